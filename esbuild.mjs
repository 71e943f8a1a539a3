// Generates what follows from the operators, and builds dist/: the modules in both formats,
// their declarations, and the script-tag files.
import { rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { buildModules, buildScriptTagFiles } from "./scripts/build/bundles.mjs";
import { compile } from "./scripts/build/compile.mjs";
import { declareEsmEntries } from "./scripts/build/declarations.mjs";

process.chdir(fileURLToPath(new URL(".", import.meta.url)));

await import("./scripts/generate/index.mjs");
rmSync("dist", { recursive: true, force: true });
const compiled = compile();
declareEsmEntries();
await buildModules(compiled);
await buildScriptTagFiles(compiled);
