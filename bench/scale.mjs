// node bench/scale.mjs: how time and memory grow with the input. Each run has its own process and a small heap.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { table } from "./report.mjs";
import { jobs } from "./sync/scaling.mjs";

const [jobName, count] = process.argv.slice(2);

function runAlone(name, size, heapMb) {
  const args = [`--max-old-space-size=${heapMb}`, fileURLToPath(import.meta.url), name, size];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" }));
}

// One disturbed run would look like a job that grows faster than its input.
function bestOfThree(...job) {
  return Array.from({ length: 3 }, () => runAlone(...job)).sort((a, b) => a.ms - b.ms)[0];
}

if (jobName) {
  const start = performance.now();
  await jobs[jobName].run(Number(count));
  console.log(
    JSON.stringify({ ms: performance.now() - start, mb: process.resourceUsage().maxRSS / 1024 }),
  );
} else {
  const rows = Object.entries(jobs).map(([name, { size, heapMb }]) => {
    const [small, large] = [size / 10, size].map((values) => bestOfThree(name, values, heapMb));
    const memory = `${small.mb.toFixed(0)}, ${large.mb.toFixed(0)}`;
    return [name, size.toLocaleString("en"), `${heapMb}`, (large.ms / small.ms).toFixed(1), memory];
  });
  console.log(
    table([
      [
        "Job",
        "Values",
        "Heap limit, MB",
        "Time against a tenth",
        "Peak RSS at a tenth and in full, MB",
      ],
      ...rows,
    ]),
  );
}
