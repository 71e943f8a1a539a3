// Makes a fresh clone ready to run: installs the tools if they are missing, and builds.
import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const { devDependencies } = JSON.parse(readFileSync("package.json", "utf8"));
if (Object.keys(devDependencies).some((name) => !existsSync(`node_modules/${name}`))) {
  console.log("Installing the development tools. This is needed only once.");
  execSync("npm ci --include=dev --ignore-scripts --no-audit --no-fund", { stdio: "inherit" });
}
console.log("Building the package into dist/");
await import("../esbuild.mjs");
