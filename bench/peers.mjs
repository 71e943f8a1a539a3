// Installs the libraries and the Node that the benchmarks compare with.
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { installTools } from "../scripts/install-tools.mjs";

export const benchFolder = fileURLToPath(new URL(".", import.meta.url));

export function installPeers() {
  installTools(benchFolder, "--ignore-scripts --no-bin-links");
}

/** The Node to run a contender on: this one, or Node 26. Undefined where that is not to be had. */
export function nodeFor({ needsNode26 }) {
  if (!needsNode26) return process.execPath;
  return [process.env.NODE26, `${benchFolder}node_modules/node26/bin/node`].find(
    (path) => path && existsSync(path),
  );
}
