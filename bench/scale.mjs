// node bench/scale.mjs: how time and memory grow with the input. Each run has its own process and a small heap.
import { table } from "./report.mjs";
import { runAlone } from "./run-alone.mjs";
import { jobs } from "./sync/scaling.mjs";

const [jobName, count] = process.argv.slice(2);

// One disturbed run would look like a job that grows faster than its input.
function bestOfThree(...job) {
  const runs = Array.from({ length: 3 }, () => runAlone(import.meta.url, ...job));
  return runs.sort((a, b) => a.ms - b.ms)[0];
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
