// Each contender sums the results of a job over an array, on threads that it keeps between runs.
import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { from } from "../../dist/esm/extensions/index.js";
import { createPool } from "../../dist/esm/extensions/parallel/index.js";
import { work } from "./work.mjs";

const BATCHES_A_THREAD = 32;

const sumOf = async (promises) => from(await Promise.all(promises)).sum();
const shared = (length) => new Int32Array(new SharedArrayBuffer(length * 4));

export const openPool = (threads) => createPool(new URL("jobs.mjs", import.meta.url), { threads });

export async function openContenders(threads) {
  const { Piscina } = await import("piscina");
  const filename = new URL("work.mjs", import.meta.url).href;
  const piscina = new Piscina({ filename, minThreads: threads, maxThreads: threads });
  const bareUrl = new URL("bare-worker.mjs", import.meta.url);
  const workers = Array.from({ length: threads }, () => new Worker(bareUrl));
  const pool = openPool(threads);

  const contenders = {
    "Sequential Query": (job, values) => from(values).map(work[job]).sum(),
    "Bare workers"(job, values) {
      const task = { job, values: shared(values.length), cursor: shared(1) };
      task.values.set(values);
      for (const worker of workers) worker.postMessage(task);
      return sumOf(workers.map(async (worker) => (await once(worker, "message"))[0]));
    },
    "Piscina, a task a value": (job, values) =>
      sumOf(values.map((value) => piscina.run(value, { name: job }))),
    "Piscina, in batches"(job, values) {
      const batches = from(values).chunks(Math.ceil(values.length / threads / BATCHES_A_THREAD));
      return sumOf(batches.map((batch) => piscina.run({ job, batch }, { name: "sumBatch" })));
    },
    iterwise: (job, values) => pool.from(values).map(pool.jobs[job]).sum(),
  };
  const close = () =>
    Promise.all([pool.close(), piscina.destroy(), ...workers.map((worker) => worker.terminate())]);
  return { contenders, pool, close };
}
