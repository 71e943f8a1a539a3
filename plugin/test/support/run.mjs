// Runs a module's text as it was written and as it is compiled.
import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { expect } from "chai";
import { transformSync } from "esbuild";
import { temporaryFolder } from "../../../test/support/packed.mjs";
import { compile } from "./compile.mjs";

const folder = temporaryFolder();
mkdirSync(join(folder, "node_modules"));
const root = fileURLToPath(new URL("../../..", import.meta.url));
symlinkSync(root, join(folder, "node_modules/iterwise"), "junction");
let count = 0;

export async function defaultExportOf(code, filename = "module.js") {
  const loader = filename.split(".").at(-1);
  const file = join(folder, `${count++}.mjs`);
  writeFileSync(
    file,
    loader === "js" ? code : transformSync(code, { loader, target: "es2022" }).code,
  );
  return (await import(pathToFileURL(file))).default;
}

/** Checks that a module exports `expected` with and without compiling, and gives the compiler's result. */
export async function compileAndRun(code, expected, filename = "module.js") {
  const result = compile(code, filename);
  expect(await defaultExportOf(code, filename), "as written").to.eql(expected);
  expect(await defaultExportOf(result.code, filename), result.code).to.eql(expected);
  return result;
}

export const compiledCount = ({ report }) => report.filter(({ reason }) => !reason).length;
