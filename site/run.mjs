// node site/run.mjs dev|build: installs and builds what the site needs, and serves or writes it.
import { fileURLToPath } from "node:url";
import { installToolsOf } from "../scripts/install-tools.mjs";

const command = process.argv[2];
if (command !== "dev" && command !== "build") {
  console.error("Usage: node site/run.mjs dev|build");
  process.exit(2);
}

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
await import("../scripts/set-up.mjs");
installToolsOf("site");
// The playground bundles the plugin's source, with its dependencies.
installToolsOf("plugin");

// This needs the tools, so it cannot be imported before they are installed.
const { buildSite, serveSite } = await import("./site.mjs");
if (command === "dev") {
  await serveSite();
} else {
  await buildSite("site/dist");
  console.log("The site is in site/dist. Serve that folder under any path that ends in a slash.");
}
