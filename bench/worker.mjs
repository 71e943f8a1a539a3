// Holds one contender in a process of its own, and times a workload whenever it is sent its name.
import { createHash } from "node:crypto";

const [suiteUrl, contenderName, mode] = process.argv.slice(2);
const { default: suite } = await import(suiteUrl);
const workloads = await suite.contenders[contenderName].load();
if (mode === "mixed") await suite.mix(contenderName);

function digest(result) {
  const text = JSON.stringify(result, (_, value) => (value instanceof Set ? [...value] : value));
  return createHash("sha1").update(text).digest("hex");
}

/** Repeats a workload for about `ms`, and gives the mean time of a run. */
async function repeat(workload, ms) {
  const start = performance.now();
  let runs = 0;
  let result;
  do {
    result = await workload();
    runs++;
  } while (performance.now() - start < ms);
  return { time: (performance.now() - start) / runs, result };
}

process.on("message", async ({ name, ms, wantsDigest }) => {
  const { time, result } = await repeat(workloads[name], ms);
  process.send({ time, digest: wantsDigest && digest(result) });
});
process.send(Object.keys(workloads));
