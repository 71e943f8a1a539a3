import { execSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/**
 * Installs the packages of a folder that has its own package.json, unless its lockfile is installed
 * already. Such folders keep the heavy tools out of the root install.
 */
export function installTools(folder, flags = "--ignore-scripts") {
  const lock = readFileSync(join(folder, "package-lock.json"), "utf8");
  const stamp = join(folder, "node_modules/.installed-lock");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === lock) return;
  console.log(`Installing the tools of ${folder}`);
  execSync(`npm ci --include=dev --no-audit --no-fund --loglevel=error ${flags}`, {
    cwd: folder,
    stdio: "inherit",
  });
  writeFileSync(stamp, lock);
}

const flagsByFolder = {
  // Bun and Deno are put in place by their install scripts.
  "test/engines": "",
  // Every compiler calls its command `tsc`, so none gets a link.
  "test/types": "--ignore-scripts --no-bin-links",
};

/** Installs the tools of a folder, given by its path from the root of the repository. */
export function installToolsOf(path) {
  installTools(fileURLToPath(new URL(`../${path}`, import.meta.url)), flagsByFolder[path]);
}

/** Installs the tools of a folder of test/. */
export const installTestTools = (name) => installToolsOf(`test/${name}`);
