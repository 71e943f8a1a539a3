// Runs the generator on a copy of the sources, which a test has added to.
import { spawnSync } from "node:child_process";
import {
  appendFileSync,
  cpSync,
  mkdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { temporaryFolder } from "../support/packed.mjs";

const root = fileURLToPath(new URL("../..", import.meta.url));
const settings = ["package.json", "tsconfig.json", ".oxfmtrc.json", ".mocharc.json", "esbuild.mjs"];

/** `additions` has the text to append to each file under operators/. `family` joins the list of them. */
export function copyWith(additions, family) {
  const folder = temporaryFolder();
  for (const path of [
    "src",
    "scripts",
    "types",
    "docs",
    "test/unit",
    "test/support",
    ...settings,
  ]) {
    cpSync(join(root, path), join(folder, path), { recursive: true });
  }
  symlinkSync(join(root, "node_modules"), join(folder, "node_modules"), "junction");
  const operators = join(folder, "src/extensions/operators");
  for (const [path, text] of Object.entries(additions)) {
    mkdirSync(dirname(join(operators, path)), { recursive: true });
    appendFileSync(join(operators, path), `\n${text}\n`);
  }
  const edit = (path, change) =>
    writeFileSync(join(folder, path), change(readFileSync(join(folder, path), "utf8")));
  if (family) {
    edit("src/extensions/operators/families.json", (list) =>
      JSON.stringify(JSON.parse(list).toSpliced(1, 0, family)),
    );
  }
  return {
    edit,
    node: (...args) => spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8" }),
    read: (path) => readFileSync(join(folder, path), "utf8").replaceAll(/\s+/g, " "),
  };
}
