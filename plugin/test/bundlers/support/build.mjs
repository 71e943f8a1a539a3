// Copied into a project, where it builds an entry to out/main.mjs as a user's configuration would.
import { resolve } from "node:path";

const { bundler, entry, options, minify } = JSON.parse(process.argv[2]);
const { default: iterwise } = await import(`unplugin-iterwise/${bundler}`);
// It comes first in every list of plugins, since the order is to make no difference.
const ours = options === null ? [] : [iterwise(options)];
const hasComponents = entry.startsWith("components/");

const warn = (message) => console.error(`warning: ${message.replaceAll("\n", " ")}`);
const input = resolve(entry);
const output = { dir: "out", entryFileNames: "main.mjs", sourcemap: true };
const onwarn = ({ message, plugin }) => plugin === "iterwise" && warn(message);

async function buildLikeWebpack(webpack, typeScriptRule) {
  const { VueLoaderPlugin } = hasComponents ? await import("vue-loader") : {};
  const compiler = webpack({
    mode: "production",
    target: "node20",
    entry: input,
    devtool: "source-map",
    optimization: { minimize: minify },
    experiments: { outputModule: true },
    externals: [/^(vue|svelte)(\/|$)/],
    output: {
      path: resolve("out"),
      filename: "main.mjs",
      module: true,
      assetModuleFilename: "[name][ext]",
    },
    module: {
      rules: [
        { test: /\.ts$/, ...typeScriptRule },
        { test: /\.vue$/, loader: "vue-loader" },
        {
          test: /\.svelte$/,
          loader: "svelte-loader",
          options: { compilerOptions: { generate: "server" } },
        },
      ],
    },
    plugins: [...ours, ...(hasComponents ? [new VueLoaderPlugin()] : [])],
  });
  const stats = await new Promise((fulfil, reject) => {
    compiler.run((error, result) => (error ? reject(error) : fulfil(result)));
  });
  const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true });
  for (const { message } of warnings) warn(message);
  if (errors.length > 0) throw new Error(errors.map(({ message }) => message).join("\n"));
}

const builds = {
  async vite() {
    const { build } = await import("vite");
    const frameworks = hasComponents
      ? [
          (await import("@vitejs/plugin-vue")).default(),
          (await import("@sveltejs/vite-plugin-svelte")).svelte(),
        ]
      : [];
    await build({
      logLevel: "error",
      plugins: [...ours, ...frameworks],
      ssr: { noExternal: ["iterwise"], external: ["vue", "svelte"] },
      build: {
        ssr: input,
        minify,
        // With no source maps to help it, the report must still find a component's lines.
        sourcemap: !hasComponents,
        outDir: "out",
        rolldownOptions: { onwarn, output: { entryFileNames: "main.mjs" } },
      },
    });
  },

  async rollup() {
    const { rollup } = await import("rollup");
    const { nodeResolve } = await import("@rollup/plugin-node-resolve");
    const { transform } = await import("esbuild");
    const typeScript = {
      name: "typescript",
      transform: (code, id) =>
        id.endsWith(".ts") ? transform(code, { loader: "ts", sourcemap: true }) : null,
    };
    const bundle = await rollup({ input, onwarn, plugins: [...ours, nodeResolve(), typeScript] });
    await bundle.write(output);
  },

  async rolldown() {
    const { build } = await import("rolldown");
    await build({ input, onwarn, plugins: ours, output: { ...output, minify } });
  },

  async esbuild() {
    const { build } = await import("esbuild");
    const { warnings } = await build({
      entryPoints: [input],
      outfile: "out/main.mjs",
      bundle: true,
      format: "esm",
      sourcemap: true,
      minify,
      loader: { ".js": "jsx", ".text.js": "text" },
      logLevel: "error",
      plugins: ours,
    });
    for (const { text } of warnings) warn(text);
  },

  // This loader checks the types of what it is given, so it must not be given compiled chains.
  async webpack() {
    const rule = {
      loader: "ts-loader",
      options: { appendTsSuffixTo: [/\.vue$/], onlyCompileBundledFiles: true },
    };
    await buildLikeWebpack((await import("webpack")).default, rule);
  },

  async rspack() {
    const options = { jsc: { parser: { syntax: "typescript" }, target: "es2022" } };
    await buildLikeWebpack((await import("@rspack/core")).rspack, {
      loader: "builtin:swc-loader",
      options,
    });
  },
};

await builds[bundler]();
