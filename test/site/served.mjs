// Builds the site, and serves it under a path that the build knew nothing of.
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { installToolsOf } from "../../scripts/install-tools.mjs";
import { temporaryFolder } from "../support/packed.mjs";

const BASE = "/some/deep path/bücher/";
const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

/** `SITE=site/dist` tests a site that is built already. */
async function builtFolder() {
  if (process.env.SITE) return process.env.SITE;
  for (const tools of ["site", "plugin"]) installToolsOf(tools);
  const { buildSite } = await import("../../site/site.mjs");
  const folder = temporaryFolder();
  await buildSite(folder);
  return folder;
}

/** Gives the site's `address`, its `files` as a Map from each path to its bytes, and `close`. */
export async function serveBuiltSite() {
  const folder = await builtFolder();
  const paths = readdirSync(folder, { recursive: true }).filter((path) => extname(path));
  const files = new Map(
    paths.map((path) => [path.replaceAll("\\", "/"), readFileSync(join(folder, path))]),
  );
  const server = createServer((request, response) => {
    const pathname = decodeURIComponent(new URL(request.url, "http://127.0.0.1").pathname);
    const path = pathname.slice(BASE.length) || "index.html";
    const body = pathname.startsWith(BASE) ? files.get(path) : undefined;
    if (!body)
      return response.writeHead(404, { "content-type": "text/html" }).end(files.get("404.html"));
    response.writeHead(200, { "content-type": TYPES[extname(path)] ?? "text/plain" }).end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const address = `http://127.0.0.1:${server.address().port}${encodeURI(BASE)}`;
  return { address, files, close: () => server.close() };
}
