// The page that shows a file or a folder to which the manual links, such as an example program.
import { readdirSync, statSync } from "node:fs";
import { posix } from "node:path";
import { read, root } from "../../scripts/manual/contents.mjs";
import { fenced, frontMatter } from "./markdown.mjs";

const LANGUAGES = { mjs: "js", js: "js", ts: "ts", json: "json", html: "html", css: "css" };
const NOT_SHOWN = /^(\.|node_modules$|dist$|package-lock\.json$)|\.png$/;

function filesUnder(path) {
  if (!statSync(new URL(path, root)).isDirectory()) return [path];
  return readdirSync(new URL(path, root))
    .filter((name) => !NOT_SHOWN.test(name))
    .flatMap((name) => filesUnder(`${path}/${name}`));
}

export function filePage(path) {
  const parts = filesUnder(path).flatMap((file) => [
    file === path ? "" : `## ${posix.relative(path, file)}`,
    fenced(LANGUAGES[posix.extname(file).slice(1)] ?? "text", read(file)),
  ]);
  const settings = frontMatter({ search: false, run: false, prev: false, next: false });
  return [settings, `# ${path}`, ...parts].join("\n\n");
}
