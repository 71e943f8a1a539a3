import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import * as esbuild from "esbuild";
import { requireTool, toolFolder } from "./project.mjs";

/** Each makes a minified, tree-shaken script for browsers, with its default production settings. */
export const bundlers = {
  async esbuild(entry) {
    const options = { entryPoints: [entry], bundle: true, minify: true, write: false };
    return (await esbuild.build(options)).outputFiles[0].text;
  },
  async Vite(entry, project) {
    const vite = await import(pathToFileURL(`${toolFolder("vite")}/dist/node/index.js`));
    const { output } = await vite.build({
      root: project.folder,
      configFile: false,
      logLevel: "error",
      build: { write: false, rolldownOptions: { input: entry } },
    });
    return output[0].code;
  },
  async webpack(entry, project) {
    const stats = await promisify(requireTool("webpack"))({
      mode: "production",
      context: project.folder,
      entry,
      output: { path: project.path("webpack") },
    });
    if (stats.hasErrors()) throw new Error(stats.toString("errors-only"));
    return project.read("webpack/main.js");
  },
};
