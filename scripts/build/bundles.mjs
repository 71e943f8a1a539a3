// Joins the compiled sources. Rollup does that part: esbuild cannot be told what to share, shares
// nothing in CommonJS, and exports there through getters, which halve the speed of a chain.
import { dirname, resolve } from "node:path";
import { transform } from "esbuild";
import { rollup } from "rollup";
import { sourceOf } from "./compile.mjs";
import { entries } from "./entries.mjs";
import { pureClasses } from "./pure-classes.mjs";
import { pureDefinitions } from "./pure-definitions.mjs";
import { assignSharedFiles } from "./shared-files.mjs";

const fromCompiled = (compiled) => ({
  name: "compiled",
  resolveId: (specifier, importer) =>
    importer ? resolve(dirname(importer), sourceOf(specifier)) : resolve(specifier),
  load: (source) => compiled.get(source),
});

const throughEsbuild = (options) => ({
  name: "esbuild",
  renderChunk: (code) => transform(code, { sourcemap: true, sourcesContent: false, ...options }),
});

const join = (compiled, input) =>
  rollup({
    input,
    external: /^node:/,
    plugins: [fromCompiled(compiled), pureClasses, pureDefinitions],
    // The spec has steps that are taken only for what they throw, which Rollup might drop.
    treeshake: false,
    onwarn({ code, message }) {
      // `iterwise/global` is empty, and sources may import each other within a file.
      if (code !== "EMPTY_BUNDLE" && code !== "CIRCULAR_DEPENDENCY") throw new Error(message);
    },
  });

const commonOutput = {
  generatedCode: { preset: "es2015", symbols: false },
  sourcemap: true,
  sourcemapExcludeSources: true,
};

// Rollup's own marker would fail where `Object.prototype` has a `get`.
const esModuleMarker =
  'Object.defineProperty(exports, "__esModule", { __proto__: null, value: true });';

const formats = [
  { format: "esm", extension: "js" },
  { format: "cjs", extension: "cjs", intro: ({ isEntry }) => (isEntry ? esModuleMarker : "") },
];

export async function buildModules(compiled) {
  const input = Object.fromEntries(entries.map(({ path, source }) => [path, source]));
  const bundle = await join(compiled, input);
  let sharedFiles;
  const write = ({ format, extension, intro }) =>
    bundle.write({
      ...commonOutput,
      format,
      intro,
      dir: `dist/${format}`,
      entryFileNames: `[name].${extension}`,
      chunkFileNames: `shared/[name].${extension}`,
      manualChunks: (id, graph) => (sharedFiles ??= assignSharedFiles(graph)).get(id),
      onlyExplicitManualChunks: true,
      hoistTransitiveImports: false,
      minifyInternalExports: false,
      // This drops the comments, which would only slow loading, and keeps the annotations.
      plugins: [throughEsbuild({ target: "es2022" })],
    });
  for (const format of formats) await write(format);
}

const scriptTagFiles = {
  "dist/iterwise.min.js": "src/auto/index.ts",
  "dist/iterwise.extensions.min.js": "src/extensions/script.ts",
};

export async function buildScriptTagFiles(compiled) {
  const script = { format: "iife", banner: '"use strict";', minify: true, target: "es2018" };
  for (const [file, source] of Object.entries(scriptTagFiles)) {
    const bundle = await join(compiled, source);
    await bundle.write({ ...commonOutput, file, plugins: [throughEsbuild(script)] });
  }
}
