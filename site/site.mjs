// Builds or serves the site, from a package that is built already.
import { copyFileSync, watch } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build, createServer } from "vitepress";
import { root } from "../scripts/manual/contents.mjs";
import { STAND_IN_BASE } from "./.vitepress/any-base.mjs";
import { stageAll, stageManual } from "./pages/stage.mjs";

const folder = fileURLToPath(new URL(".", import.meta.url));

export async function buildSite(outDir) {
  await stageAll();
  await build(folder, { base: STAND_IN_BASE, outDir: resolve(outDir) });
  copyFileSync(resolve(folder, ".vitepress/404.html"), resolve(outDir, "404.html"));
}

export async function serveSite() {
  await stageAll();
  const server = await createServer(folder);
  await server.listen();
  server.printUrls();
  for (const path of ["README.md", "docs", "docs/guides"]) {
    watch(new URL(path, root), () => stageManual().catch(console.error));
  }
}
