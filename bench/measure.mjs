// Times contenders side by side. Each has its own process, and they take short turns, so that a
// noisy spell of the machine slows them all alike.
import { fork } from "node:child_process";
import { benchFolder, nodeFor } from "./peers.mjs";

const warmUpMs = 150;
const turnMs = 15;
const turns = 9;
// A run this long evens out the noise by itself, and is not repeated.
const slowMs = 1000;

async function startWorker(suiteUrl, name, contender, mode) {
  const child = fork(`${benchFolder}worker.mjs`, [suiteUrl, name, mode], {
    execPath: nodeFor(contender),
  });
  let waiting;
  const reply = () => new Promise((resolve, reject) => (waiting = { resolve, reject }));
  child.on("message", (message) => waiting.resolve(message));
  child.on("exit", () => waiting.reject(new Error(`The process of ${name} ended early`)));
  return {
    name,
    workloads: await reply(),
    ask(message) {
      child.send(message);
      return reply();
    },
    stop: () => child.kill(),
  };
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Each worker's median time on one workload, after checking that their results agree. */
async function race(workers, name) {
  let expected;
  const times = workers.map(() => []);
  for (const [index, worker] of workers.entries()) {
    const { digest, time } = await worker.ask({ name, ms: warmUpMs, wantsDigest: true });
    if (time > slowMs) times[index].push(time);
    expected ??= digest;
    if (digest !== expected) {
      throw new Error(`${worker.name} and ${workers[0].name} disagree on "${name}"`);
    }
  }
  for (let turn = 0; turn < turns; turn++) {
    for (const [index, worker] of workers.entries()) {
      if (times[index][0] > slowMs) continue;
      times[index].push((await worker.ask({ name, ms: turnMs })).time);
    }
  }
  return workers.map((worker, index) => [worker.name, median(times[index])]);
}

/** { workload: { contender: milliseconds } }, each the best of `rounds` fresh processes. */
export async function measure(suiteUrl, { mode, workloads, contenders, rounds }) {
  const { default: suite } = await import(suiteUrl);
  // Plain workloads get processes of their own, or the earlier ones would make the later ones mixed.
  const batches = mode === "plain" ? workloads.map((name) => [name]) : [workloads];
  const timings = Object.fromEntries(workloads.map((name) => [name, {}]));
  for (let round = 0; round < rounds; round++) {
    for (const batch of batches) {
      const workers = await Promise.all(
        contenders.map((name) => startWorker(suiteUrl, name, suite.contenders[name], mode)),
      );
      try {
        for (const name of batch) {
          const entrants = workers.filter((worker) => worker.workloads.includes(name));
          for (const [contender, time] of await race(entrants, name)) {
            timings[name][contender] = Math.min(time, timings[name][contender] ?? Infinity);
          }
        }
      } finally {
        for (const worker of workers) worker.stop();
      }
    }
  }
  return timings;
}
