// Times one contender in a process of its own: node worker.mjs SUITE CONTENDER MODE WORKLOAD...
import { createHash } from "node:crypto";

const [suiteName, contenderName, mode, ...names] = process.argv.slice(2);
const { default: suite } = await import(`./suites/${suiteName}.mjs`);
const workloads = await suite.contenders[contenderName].load();
if (mode === "mixed") await suite.mix(contenderName);

const budgetMs = 350;
const fewestRuns = 5;

/** The best of repeated runs: noise only ever adds time, and the first runs warm the compiler up. */
async function measure(workload) {
  let best = Infinity;
  let result;
  const deadline = performance.now() + budgetMs;
  for (let run = 0; run < fewestRuns || performance.now() < deadline; run++) {
    const start = performance.now();
    result = await workload();
    best = Math.min(best, performance.now() - start);
  }
  const text = JSON.stringify(result, (_, value) => (value instanceof Set ? [...value] : value));
  return { ms: best, digest: createHash("sha1").update(text).digest("hex") };
}

const timings = {};
for (const name of names) {
  if (name in workloads) timings[name] = await measure(workloads[name]);
}
console.log(JSON.stringify(timings));
