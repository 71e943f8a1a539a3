// node bench/async-query/scale.mjs: runs each job over a million values and over a tenth of that, in a
// process of its own with a 48 MB heap. Fails if one outgrows that, or miscounts.
import { equal } from "node:assert/strict";
import { EventEmitter } from "node:events";
import { setImmediate as nextTask } from "node:timers/promises";
import { channel, fromAsync, fromEvent, limiter } from "../../dist/esm/extensions/index.js";
import { countUp } from "../async/data.mjs";
import { table } from "../report.mjs";
import { runAlone } from "../run-alone.mjs";

const fullSize = 1e6;
const [jobName, givenSize] = process.argv.slice(2);
const size = Number(givenSize);
const heapMb = 48;
const hour = 3_600_000;
const numbers = () => fromAsync(countUp(size));
const idle = { next: () => new Promise(() => {}) };
/** A value of which a million would not fit. */
const bulky = (x) => Array(16).fill(x);

// Each gives the number of values that came through.
const jobs = {
  "merge beside an idle source": () => numbers().merge(idle).take(size).count(),
  mapConcurrent: () =>
    numbers()
      .mapConcurrent(async (x) => x, { concurrency: 16 })
      .count(),
  "mapConcurrent, unordered, with signals": () =>
    numbers()
      .mapConcurrent(async (_, __, signal) => signal.aborted, { concurrency: 16, ordered: false })
      .count(),
  "mapConcurrent past a call that is stuck": () =>
    numbers()
      .prepend(-1)
      .mapConcurrent((x) => (x < 0 ? idle.next() : x), { concurrency: 2, ordered: false })
      .take(size)
      .count(),
  "mapConcurrent, with a key for each value": () =>
    numbers()
      .mapConcurrent(async (x) => x, { concurrency: 16, key: bulky })
      .count(),
  "mapConcurrent, with three keys and onError": () =>
    numbers()
      .mapConcurrent((x) => Promise.reject(x), {
        concurrency: 16,
        key: (x) => x % 3,
        onError: bulky,
      })
      .count(),
  "a run for each value, until one promise": () => {
    const shutdown = idle.next();
    return numbers()
      .flatMap((x) => fromAsync([x]).until(shutdown))
      .take(size)
      .count();
  },
  batch: () => numbers().batch({ size: 10, maxWaitMs: hour }).sum("length"),
  "timeout and withSignal": () =>
    numbers().timeout(hour).withSignal(new AbortController().signal).count(),
  "tee, read in step": () => {
    const [left, right] = numbers().tee();
    return left.zip(right).count();
  },
  "tee with a capacity, and a slow reader": async () => {
    const [quick, slow] = numbers().map(bulky).tee(2, { capacity: 100 });
    const counts = [quick.count(), slow.tap((_, index) => index % 100 || nextTask()).count()];
    return Math.min(...(await Promise.all(counts)));
  },
  async "share, with a reader that has stalled"() {
    const shared = numbers().map(bulky).share({ overflow: "dropOldest" });
    void shared[Symbol.asyncIterator]().next();
    return shared.count();
  },
  "limiter, with a rate and a concurrency"() {
    const { run } = limiter({ concurrency: 4, count: 1e5, perMs: 10 });
    return numbers()
      .mapConcurrent((x) => run(async () => x), { concurrency: 16 })
      .count();
  },
  "mergeMap, with signals": () =>
    numbers()
      .mergeMap(async (_, __, signal) => [signal.aborted], { concurrency: 16 })
      .count(),
  "mergeMap beside an idle source": () =>
    numbers()
      .prepend(-1)
      .mergeMap((x) => (x < 0 ? idle : countUp(1)), { concurrency: 2 })
      .take(size)
      .count(),
  "switchMap, leaving each source while it is idle": async () => {
    let closed = 0;
    const inner = () => ({ ...idle, return: async () => (closed++, {}) });
    await numbers()
      .append(-1)
      .switchMap((x, _, signal) => (x < 0 || signal.aborted ? [] : inner()))
      .consume();
    return closed;
  },
  "switchMap of one long source": () => fromAsync([size]).switchMap(countUp).count(),
  channel() {
    const values = channel({ capacity: 16 });
    void numbers().map(bulky).forEach(values.send).then(values.close);
    return fromAsync(values).count();
  },
  fromEvent() {
    const emitter = new EventEmitter();
    const counting = fromAsync(fromEvent(emitter, "value")).take(size).count();
    void numbers().forEach((x) => (emitter.emit("value", bulky(x)), x % 1000 || nextTask()));
    return counting;
  },
  lines: () =>
    numbers()
      .map((x) => Buffer.from(`${String(x)} ${"é".repeat(50)}\r\n`))
      .lines()
      .count(),
  "the rest of a span": () =>
    numbers()
      .span(() => false)[1]
      .count(),
};

if (jobName) {
  const start = performance.now();
  equal(await jobs[jobName](), size);
  const ms = performance.now() - start;
  console.log(JSON.stringify({ ms, usedMb: process.memoryUsage().heapUsed / 2 ** 20 }));
} else {
  const rows = Object.keys(jobs).map((name) => {
    const [tenth, full] = [fullSize / 10, fullSize].map((count) =>
      runAlone(import.meta.url, name, count, heapMb),
    );
    return [name, (full.ms / tenth.ms).toFixed(1), full.usedMb.toFixed(0)];
  });
  console.log(table([["Job", "Time against a tenth", "Heap in use at its end, MB"], ...rows]));
}
