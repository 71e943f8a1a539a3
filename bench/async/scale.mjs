// node bench/async/scale.mjs: how the async helpers' time and memory grow. Each run has its own
// process, and fails if it outgrows its heap.
import { AsyncIterator, Iterator } from "../../dist/esm/index.js";
import { table } from "../report.mjs";
import { runAlone } from "../run-alone.mjs";
import { countUp } from "./data.mjs";

const asyncNumbers = (count) => AsyncIterator.from(countUp(count));
const syncNumbers = (count) => Iterator.range(0, count).toAsync();
const drain = (iterator) => iterator.forEach(() => {});
const callAtOnce = (iterator, count) =>
  Promise.all(Array.from({ length: count }, () => iterator.next()));

const flat = (size, run) => ({ size, heapMb: 32, run });
const waiting = (chain) => ({
  size: 1e5,
  heapMb: 512,
  run: (count) => callAtOnce(chain(asyncNumbers(Infinity)), count),
});

/** The first call's predicate stays pending while the two calls behind it reject all the rest. */
function rejectBehindPending(count) {
  let release;
  const first = new Promise((resolve) => (release = resolve));
  const predicate = (x) => (x === count - 1 && release(true), x === 0 && first);
  return callAtOnce(asyncNumbers(count).filter(predicate), 3);
}

const jobs = {
  "every helper in a chain": flat(1e7, (count) =>
    drain(
      asyncNumbers(Infinity)
        .map(async (x) => x + 1)
        .buffered(8)
        .filter((x) => x % 7 > 0)
        .drop(3)
        .flatMap((x) => [x, x])
        .take(count),
    ),
  ),
  "one long inner iterator": flat(1e7, (count) =>
    drain(syncNumbers(1).flatMap(() => countUp(count))),
  ),
  "rejections, async source": flat(1e6, (count) => drain(asyncNumbers(count).filter(() => false))),
  "rejections, sync source": flat(1e6, (count) => drain(syncNumbers(count).filter(() => false))),
  "rejections behind a pending call": flat(1e6, rejectBehindPending),
  "empty inner iterators": flat(1e6, (count) => drain(asyncNumbers(count).flatMap(() => []))),
  "calls waiting on map": waiting((source) => source.map((x) => x + 1)),
  "calls waiting on filter": waiting((source) => source.filter((x) => x % 2 === 0)),
  "calls waiting on take": waiting((source) => source.take(5000)),
  "calls waiting on drop": waiting((source) => source.drop(5000)),
  "calls waiting on buffered": waiting((source) => source.buffered(8)),
};

const [jobName, count] = process.argv.slice(2);
if (jobName) {
  const start = performance.now();
  await jobs[jobName].run(Number(count));
  console.log(performance.now() - start);
} else {
  const rows = Object.entries(jobs).map(([name, { size, heapMb }]) => {
    const timeAt = (values) => runAlone(import.meta.url, name, values, heapMb);
    const growth = timeAt(size) / timeAt(size / 10);
    return [name, size.toLocaleString("en"), `${heapMb}`, growth.toFixed(1)];
  });
  console.log(table([["Job", "Size", "Heap limit, MB", "Time against a tenth"], ...rows]));
}
