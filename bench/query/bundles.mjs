// Bundles a contender. That is how the plugin gets to compile its queries, and how a browser's
// worker gets to load packages.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const pathTo = (relative) => fileURLToPath(new URL(relative, import.meta.url));

let builtPlugin;

async function buildPlugin() {
  execFileSync(process.execPath, [pathTo("../../plugin/build.mjs")], { stdio: "inherit" });
  const { default: iterwise } = await import("../../plugin/dist/esbuild.js");
  return iterwise;
}

/** The path from this folder of the module to load for a file of contenders/. */
export async function moduleOf(file, { withPlugin, needsBundle }) {
  if (!withPlugin && !needsBundle) return `contenders/${file}`;
  const bundle = `.cache/${withPlugin ? "compiled-" : ""}${file}`;
  await build({
    entryPoints: [pathTo(`contenders/${file}`)],
    outfile: pathTo(bundle),
    bundle: true,
    format: "esm",
    target: "es2022",
    plugins: withPlugin ? [(await (builtPlugin ??= buildPlugin()))()] : [],
    logLevel: "warning",
  });
  return bundle;
}
