// Makes a fresh clone ready to run: installs the tools if they are missing, and builds.
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";

const run = (command) => execSync(command, { stdio: "inherit" });

if (!existsSync("node_modules/esbuild"))
  run("npm ci --include=dev --ignore-scripts --no-audit --no-fund");
await import("../esbuild.mjs");
