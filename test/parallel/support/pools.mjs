import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { range } from "iterwise/extensions";
import { createPool } from "iterwise/parallel";

export const workerUrl = (name = "jobs.mjs") => new URL(`../workers/${name}`, import.meta.url);

/** Gives a maker of pools, which are closed after each test of the suite. */
export function poolsForEachTest() {
  const pools = [];
  afterEach(() => Promise.all(pools.splice(0).map((pool) => pool.close())));
  return (threads = 2, worker = workerUrl()) => {
    pools.push(createPool(worker, { threads }));
    return pools.at(-1);
  };
}

/** A function for `createPool`, which keeps the Node workers that it has made in `made`. */
export function workerMaker(name, options) {
  const made = [];
  function make() {
    made.push(new Worker(workerUrl(name), options));
    return made.at(-1);
  }
  return Object.assign(make, { made });
}

/** A pool that the tests of the suite share. */
export function sharedPool(threads = 2) {
  const pool = createPool(workerUrl(), { threads });
  after(() => pool.close());
  return pool;
}

export const rejectionOf = (promise) =>
  promise.then(
    (value) => Promise.reject(new Error(`It gave ${String(value)}, and no error`)),
    (error) => error,
  );

export async function until(condition) {
  while (!condition()) await sleep(2);
}

export const sharedCounter = () => new Int32Array(new SharedArrayBuffer(4));

/** The workers' ids, once `count` of them have been at work at the same time. */
export function meet(pool, count) {
  const context = { arrivals: sharedCounter(), count };
  return pool.from(range(count), { context }).map(pool.jobs.meet).toArray();
}

/** An endless iterator over `valueAt(0)`, `valueAt(1)` and so on, which counts its calls. */
export function watched(valueAt = (index) => index, { isAsync = false } = {}) {
  const answer = (result) => (isAsync ? Promise.resolve(result) : result);
  const source = {
    pulls: 0,
    closes: 0,
    next: () => answer({ done: false, value: valueAt(source.pulls++) }),
    return() {
      source.closes++;
      return answer({ done: true, value: undefined });
    },
    [isAsync ? Symbol.asyncIterator : Symbol.iterator]: () => source,
  };
  return source;
}

export async function messagesUntilExit(worker) {
  const messages = [];
  worker.on("message", (message) => messages.push(message));
  await once(worker, "exit");
  return messages;
}
