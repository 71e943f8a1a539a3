// Holds what each import adds to a user's bundle, minified and gzipped, to its budget.
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const isAsyncHelper = (file) =>
  file.includes("/shim/async/") && !file.endsWith("host-prototype.js");
const isExtension = (file) => file.includes("/extensions/");
const isInstaller = (file) => file.endsWith("/installer.js");
const isBeyondSync = (file) => isAsyncHelper(file) || isExtension(file);

const imports = [
  { code: 'import "iterwise/auto/helpers"', budget: 4_500, isUnwanted: isBeyondSync },
  { code: 'import "iterwise/auto/standard"', isUnwanted: isBeyondSync },
  { code: 'import "iterwise/auto"', budget: 11_000, isUnwanted: isExtension },
  {
    code: 'export { Iterator } from "iterwise"',
    isUnwanted: (file) => isExtension(file) || isInstaller(file),
  },
  {
    code: 'export { takeWhile } from "iterwise/extensions"',
    budget: 1_500,
    isUnwanted: isAsyncHelper,
  },
  { code: 'export { from } from "iterwise/extensions"', isUnwanted: isInstaller },
];

let failed = 0;
for (const { code, budget = Infinity, isUnwanted } of imports) {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents: code, resolveDir: "." },
    bundle: true,
    format: "esm",
    minify: true,
    metafile: true,
    tsconfigRaw: "{}",
    write: false,
  });
  const bytes = gzipSync(outputFiles[0].contents).length;
  const problems = Object.entries(Object.values(metafile.outputs)[0].inputs)
    .filter(([file, { bytesInOutput }]) => bytesInOutput > 0 && isUnwanted(file))
    .map(([file]) => `it carries ${file}`);
  if (bytes > budget) problems.push(`it is over its budget of ${budget}`);
  console.log(`${String(bytes).padStart(6)} bytes  ${code}`);
  for (const problem of problems) console.log(`  FAIL: ${problem}`);
  if (problems.length > 0) failed++;
}
console.log(`${imports.length - failed} passed, ${failed} failed`);
process.exitCode = failed === 0 ? 0 : 1;
