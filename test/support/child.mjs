import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../..", import.meta.url));

/**
 * Runs `snippet` in a fresh Node process, where it may change globals and import "iterwise".
 * It is sent as text, so it sees nothing of its surroundings but `input`, and may be async.
 * `input` and the result travel as JSON. Throws if the process fails.
 *
 * @returns `{ result, stderr }`
 */
export function runChild(snippet, { input, flags = [] } = {}) {
  const program = `
    import { writeSync } from "node:fs";
    const result = await (${snippet})(${JSON.stringify(input)});
    writeSync(1, JSON.stringify({ result }));`;
  const { status, stdout, stderr, error } = spawnSync(
    process.execPath,
    [...flags, "--input-type=module"],
    { cwd: root, input: program, encoding: "utf8" },
  );
  if (status !== 0) throw new Error(`The child process failed:\n${stderr}`, { cause: error });
  return { result: JSON.parse(stdout).result, stderr };
}

/** The result alone of `runChild`. */
export const inChild = (snippet, options) => runChild(snippet, options).result;
