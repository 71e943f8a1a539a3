// Prints what typical imports add to a user's bundle, minified and gzipped. It fails when one has
// grown by over a tenth, or carries code that it should not. With --write, it commits to new figures.
import { readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { bundle, isAsync, sourcesCarriedBy } from "./bundle.mjs";

const under = (folder) => (source) => source.startsWith(`src/${folder}/`);
const isExtension = under("extensions");
const isInstaller = under("installing");
const isCompiler = under("extensions/compiling");
const isParallel = under("extensions/parallel");
const isOptIn = (source) => isInstaller(source) || isCompiler(source) || isParallel(source);
const isOutside = (family) => (source) =>
  under("extensions/operators")(source) && !under(`extensions/operators/${family}`)(source);

const named = (names, entry, ...unwanted) => ({
  code: `export { ${names} } from "iterwise${entry}"`,
  unwanted,
});
const patching = (entry, ...unwanted) => ({ code: `import "iterwise/${entry}"`, unwanted });
const forTable = "count, drop, filter, groupBy, map, orderBy, sum, take, toArray";

const imports = [
  patching("auto/helpers", isAsync, isExtension),
  patching("auto/standard", isAsync, isExtension),
  patching("auto", isExtension),
  named("Iterator", "", isExtension, isInstaller),
  named("map", "/extensions", isAsync, isOptIn, isOutside("standard")),
  named("groupBy", "/extensions", isAsync, isOptIn, isOutside("grouping")),
  named("orderBy", "/extensions", isAsync, isOptIn, isOutside("sorting")),
  named(forTable, "/extensions", isAsync, isOptIn),
  named("lines", "/extensions/async", isOptIn, isOutside("text")),
  named("from", "/extensions/sync", isAsync, isOptIn),
  named("from", "/extensions", isOptIn),
  named("fromAsync", "/extensions/async", isOptIn),
  named("createPool", "/parallel", isInstaller, isCompiler),
].map((each) => ({ ...each, bytes: gzipSync(bundle(each.code)).length }));

const figuresFile = new URL("sizes.json", import.meta.url);
if (process.argv.includes("--write")) {
  const figures = Object.fromEntries(imports.map(({ code, bytes }) => [code, bytes]));
  writeFileSync(figuresFile, `${JSON.stringify(figures, null, 2)}\n`);
}
const committed = JSON.parse(readFileSync(figuresFile, "utf8"));

function problemsOf({ code, bytes, unwanted }) {
  const sources = sourcesCarriedBy(code);
  const problems = sources
    .filter((source) => unwanted.some((isUnwanted) => isUnwanted(source)))
    .map((source) => `it carries ${source}`);
  if (sources.length === 0) problems.push("its source map leads to none of the sources");
  if (!(bytes <= committed[code] * 1.1)) {
    problems.push(
      `it was ${committed[code]} bytes. If it must grow, run \`npm run size -- --write\`, and say why in the commit`,
    );
  }
  return problems;
}

let failed = 0;
for (const each of imports) {
  const problems = problemsOf(each);
  console.log(`${String(each.bytes).padStart(6)} bytes  ${each.code}`);
  for (const problem of problems) console.log(`  FAIL: ${problem}`);
  if (problems.length > 0) failed++;
}
console.log(`${imports.length - failed} passed, ${failed} failed`);
process.exitCode = failed === 0 ? 0 : 1;
