import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";

const pathOf = (name) => fileURLToPath(new URL(`../../examples/${name}`, import.meta.url));

// The signal is one that no example handles, so a program that hangs cannot outlive its test.
const hangLimit = { timeout: 100_000, killSignal: "SIGKILL" };

/** Runs a program of examples/. Its `status` is null if it does not end by itself. */
export function runExample(name, args = [], flags = []) {
  const options = { ...hangLimit, encoding: "utf8" };
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [...flags, pathOf(name), ...args],
    options,
  );
  return { status, stdout, stderr };
}

/**
 * Starts a program of examples/. `output` grows as it prints, and `ended` gives what `runExample` does.
 */
export function startExample(name, args = [], env = {}) {
  const options = { ...hangLimit, env: { ...process.env, ...env } };
  const child = spawn(process.execPath, [pathOf(name), ...args], options);
  const output = { stdout: "", stderr: "" };
  for (const stream of Object.keys(output)) {
    child[stream].setEncoding("utf8").on("data", (text) => (output[stream] += text));
  }
  const ended = once(child, "close").then(([status]) => ({ status, ...output }));
  return { output, ended, kill: (signal) => child.kill(signal) };
}
