import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

/** Runs one job of a scale benchmark in a process of its own, and gives the JSON that it prints. */
export function runAlone(scriptUrl, name, size, heapMb) {
  const args = [`--max-old-space-size=${heapMb}`, fileURLToPath(scriptUrl), name, size];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" }));
}
