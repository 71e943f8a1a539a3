// The plugin's transform without a bundler, built from the source each time that this is loaded.
import { mkdirSync, rmSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import { buildSync } from "esbuild";

const plugin = fileURLToPath(new URL("../..", import.meta.url));
// Inside the package, where its dependencies can be found.
const outfile = `${plugin}.cache/transform-${process.pid}.mjs`;

mkdirSync(`${plugin}.cache`, { recursive: true });
buildSync({
  stdin: {
    contents: `export { transform } from "./src/transforming/transform.ts";
      export { parse } from "./src/bundling/parse.ts";`,
    resolveDir: plugin,
  },
  bundle: true,
  format: "esm",
  packages: "external",
  platform: "node",
  outfile,
});
export const { transform, parse } = await import(pathToFileURL(outfile));
rmSync(outfile);

/** @returns `{ code, map, report }` */
export const compile = (code, filename = "module.js") => transform(code, filename, parse);
