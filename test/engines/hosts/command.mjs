// Engines that are commands, and load the package from node_modules themselves.
import { spawnSync } from "node:child_process";
import { MODES } from "../project.mjs";

export const TIMEOUT = 120_000;

/** Runs a program whose last line of output is its outcome. */
export function outcomeOf(command, args, cwd) {
  const env = { ...process.env, NO_COLOR: "1", DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };
  const options = { cwd, env, encoding: "utf8", maxBuffer: Infinity, timeout: TIMEOUT };
  const { status, stdout, stderr, error } = spawnSync(command, args, options);
  const lastLine = stdout?.trim().split("\n").at(-1);
  if (status === 0 && lastLine.startsWith("{")) return JSON.parse(lastLine);
  return { crash: `${error ?? `exit status ${status}, and no outcome`}\n${stderr}` };
}

export function runCommand(project, command, args = []) {
  const ways = [
    { way: "ESM", file: "main.mjs", prelude: 'import "./suites.js";', keyword: "import" },
    { way: "CommonJS", file: "main.cjs", prelude: 'require("./suites.js");', keyword: "require" },
  ];
  return ways.flatMap(({ way, file, prelude, keyword }) =>
    MODES.map((mode) => {
      const loaders = project.loaders((name) => `${keyword}("${name}")`);
      const main = `${prelude} runMode("${mode}", ${loaders}).then(console.log);`;
      const outcome = outcomeOf(command, [...args, project.write(file, main)], project.folder);
      return { way, mode, ...outcome };
    }),
  );
}
