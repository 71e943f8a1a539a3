// The compilers that users may have. All but the newest are installed here, on first use.
import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const here = fileURLToPath(new URL(".", import.meta.url));
const readJson = (file) => JSON.parse(readFileSync(join(here, file), "utf8"));

function isInstalled() {
  const { packages } = readJson("package-lock.json");
  return Object.keys(packages[""].devDependencies).every((name) => {
    const manifest = `node_modules/${name}/package.json`;
    if (!existsSync(join(here, manifest))) return false;
    return readJson(manifest).version === packages[`node_modules/${name}`].version;
  });
}

/** The folder of one of the packages in this folder's package.json. */
export function packageFolder(name) {
  // Every compiler calls its command `tsc`, so none gets a link.
  if (!isInstalled()) execSync("npm ci --no-bin-links --ignore-scripts", { cwd: here });
  return join(here, "node_modules", name);
}

/** The path of `tsc` for a version such as "5.6", or for "newest": the one that builds the package. */
export function tscPath(version) {
  if (version === "newest") return join(here, "../../node_modules/typescript/bin/tsc");
  return join(packageFolder(`typescript-${version}`), "bin/tsc");
}

/** The compiler API of the last version to be written in JavaScript. */
export function compilerApi() {
  return createRequire(import.meta.url)(packageFolder("typescript-6.0"));
}
