// Writes the files from which VitePress makes the site. They come from the manual, the operators'
// doc comments and the built package, and are never committed.
import * as fs from "node:fs";
import { sections } from "../../scripts/generate/reference.mjs";
import { read, readContents, root } from "../../scripts/manual/contents.mjs";
import { recordTimelines, timelinesPage } from "../../scripts/manual/timelines.mjs";
import { filePage } from "./files.mjs";
import { homePage } from "./home.mjs";
import { timelineTag } from "./markdown.mjs";
import { operatorIndex, operatorText } from "./operators.mjs";
import { isManual, operatorPage, pageOf, withSiteLinks } from "./routes.mjs";

const staged = new URL("site/.cache/pages/", root);
const timelines = await recordTimelines();

/** A page that is unchanged is not written, so that the dev server reloads only the others. */
function write(page, text) {
  const url = new URL(page, staged);
  if (fs.existsSync(url) && fs.readFileSync(url, "utf8") === text) return;
  fs.mkdirSync(new URL(".", url), { recursive: true });
  fs.writeFileSync(url, text);
}

const copy = (path, to, options) =>
  fs.cpSync(new URL(path, root), new URL(to, staged), { recursive: true, ...options });

function textOf(file) {
  if (file === "README.md") return homePage();
  if (file === "docs/operators.md") return operatorIndex();
  if (file === "docs/timelines.md") return timelinesPage(timelines, timelineTag);
  return read(file);
}

function sidebar() {
  const item = (text, page) => ({ text, link: `/${page.replace(/\.md$/, "")}` });
  const manual = readContents().sections.map(({ title, pages }) => ({
    text: title,
    items: pages.map((page) => item(page.title, pageOf(page.file))),
  }));
  const operators = sections.map(({ title, entries }) => ({
    text: title,
    collapsed: true,
    items: entries.map(({ name }) => item(name, operatorPage(name))),
  }));
  return {
    "/operators": [{ ...item("Operators", "operators.md"), items: operators }],
    "/": manual,
  };
}

/** Stages the README and all that it leads to. */
export async function stageManual() {
  const linked = new Set(["README.md", "docs/README.md"]);
  const stage = (file, page, text) => write(page, withSiteLinks(text, { file, page, linked }));

  stage("site/playground/page.md", "playground.md", read("site/playground/page.md"));
  for (const entry of sections.flatMap(({ entries }) => entries)) {
    const text = await operatorText(entry, timelines.get(entry.name));
    stage("docs/operators.md", operatorPage(entry.name), text);
  }
  // The set grows while it is read, as each page adds the files that it links to.
  for (const file of linked) {
    if (!isManual(file)) write(pageOf(file), filePage(file));
    else if (file.endsWith(".md")) stage(file, pageOf(file), textOf(file));
    else copy(file, pageOf(file));
  }
  write("sidebar.json", JSON.stringify(sidebar()));
}

export async function stageAll() {
  fs.rmSync(staged, { recursive: true, force: true });
  await stageManual();
  // The examples import these files as they are, with no bundler in between.
  copy("dist/esm", "public/iterwise/dist/esm", { filter: (path) => !/\.(ts|map)$/.test(path) });
  copy("package.json", "public/iterwise/package.json");
}
