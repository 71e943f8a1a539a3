import { execSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/**
 * Installs the packages of a folder that has its own package.json, unless its lockfile is installed
 * already. Such folders keep the heavy tools out of the root install.
 */
export function installTools(folder, flags) {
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
