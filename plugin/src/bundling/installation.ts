// Compiled code calls `iterwise/internal`, which fits only the version that the plugin was built with.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import manifest from "../../package.json" with { type: "json" };

const neededVersion = manifest.peerDependencies.iterwise;

/** The copy of iterwise that a folder's files import, or why compiled code cannot use it. */
export type Installation =
  | { readonly fits: true; readonly folder: string }
  | { readonly fits: false; readonly problem: string };

export function installationFor(folder: string): Installation {
  let file: string;
  let installed: { version?: string; exports?: Record<string, unknown> };
  try {
    file = createRequire(join(resolve(folder), "index.js")).resolve("iterwise/package.json");
    installed = JSON.parse(readFileSync(file, "utf8"));
  } catch {
    return { fits: false, problem: `iterwise is not in node_modules. Install ${neededVersion}` };
  }
  if (installed.version !== neededVersion) {
    const problem = `iterwise ${installed.version} is installed, and this plugin needs ${neededVersion}. Install the same version of both`;
    return { fits: false, problem };
  }
  if (installed.exports?.["./internal"] === undefined) {
    return { fits: false, problem: "the installed iterwise has no iterwise/internal. Update it" };
  }
  return { fits: true, folder: dirname(file) };
}
