// Builds dist/. With --set-up it first readies the repository, which may be a fresh clone.
import { execFileSync } from "node:child_process";
import { copyFileSync, existsSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { installTools } from "../scripts/install-tools.mjs";

process.chdir(fileURLToPath(new URL(".", import.meta.url)));

const pluginTypes = {
  vite: "RollupPlugin",
  rollup: "RollupPlugin",
  rolldown: "RollupPlugin",
  esbuild: "EsbuildPlugin",
  webpack: "WebpackPlugin",
  rspack: "WebpackPlugin",
};

const node = (args, cwd) => execFileSync(process.execPath, args, { cwd, stdio: "inherit" });

function setUp() {
  // `npm pack --dry-run` passes its flag on, and the installs would do nothing.
  delete process.env.npm_config_dry_run;
  if (process.argv.includes("--set-up") || !existsSync("../dist")) {
    node(["scripts/set-up.mjs"], "..");
  }
  installTools(process.cwd(), "--ignore-scripts");
}

// What the plugin knows of iterwise is copied in, so it loads whichever version is installed.
async function bundle() {
  const { build } = await import("esbuild");
  await build({
    entryPoints: readdirSync("src")
      .filter((name) => name.endsWith(".ts"))
      .map((name) => `src/${name}`),
    outdir: "dist",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "neutral",
    target: "es2022",
    external: ["node:*", "magic-string", "oxc-parser", "picomatch", "unplugin"],
    logLevel: "warning",
  });
}

// The dependencies are ES modules, which every Node that they run on can `require`.
function writeEntryFiles(bundler, type) {
  const write = (extension, ...lines) =>
    writeFileSync(`dist/${bundler}.${extension}`, `${lines.join("\n")}\n`);
  const declaration = [
    `import type { Options, ${type} } from "./types.cjs";`,
    "/** Compiles iterwise's closed chains to loops. */",
    `declare function iterwise(options?: Options): ${type};`,
  ];
  write("d.ts", ...declaration, "export { iterwise as default, type Options };");
  write(
    "d.cts",
    ...declaration,
    "declare namespace iterwise {",
    "  export { iterwise as default, type Options };",
    "}",
    "export = iterwise;",
  );
  write(
    "cjs",
    `module.exports = require("./${bundler}.js").default;`,
    "module.exports.default = module.exports;",
  );
}

setUp();
node(["../node_modules/typescript/bin/tsc"]);
rmSync("dist", { recursive: true, force: true });
await bundle();
copyFileSync("src/types.d.cts", "dist/types.d.cts");
for (const [bundler, type] of Object.entries(pluginTypes)) writeEntryFiles(bundler, type);
