// Each library does the workloads that it has operators for. All are read by the same `for await`,
// but for "filter, map, sum", which ends in the library's own consumer.
import { Readable } from "node:stream";
import {
  add,
  bucket,
  concurrency,
  double,
  fetchDouble,
  fetchUnlessAborted,
  groupOf,
  isEven,
  numbers,
  rows,
  stream,
  total,
  twice,
} from "./data.mjs";

const lengthOf = (values) => values.length;
const sumOfPair = ([left, right]) => left + right;

function queries(fromAsync) {
  return {
    "filter, map, sum": () => fromAsync(stream).filter(isEven).map(double).reduce(add, 0),
    "async map of an array": () => total(fromAsync(numbers).map(fetchDouble)),
    flatMap: () => total(fromAsync(stream).flatMap(twice)),
    distinct: () => total(fromAsync(stream).distinctBy(bucket)),
    group: () => total(fromAsync(rows).groupBy(groupOf), ([key]) => key),
    zip: () => total(fromAsync(stream).zip(stream), sumOfPair),
    merge: () => total(fromAsync(stream).merge(stream)),
    "batch by size": () => total(fromAsync(stream).batch({ size: 100 }), lengthOf),
    "concurrent, ordered": () =>
      total(fromAsync(stream).mapConcurrent(fetchDouble, { concurrency })),
    "concurrent, unordered": () =>
      total(fromAsync(stream).mapConcurrent(fetchDouble, { concurrency, ordered: false })),
    "concurrent, with a signal": () =>
      total(
        fromAsync(stream).mapConcurrent((x, _, signal) => fetchUnlessAborted(x, signal), {
          concurrency,
        }),
      ),
  };
}

export const workloads = Object.keys(queries());

export async function iterwise() {
  return queries((await import("../../dist/esm/extensions/index.js")).fromAsync);
}

export async function ix() {
  const { from, merge, reduce, zip } = await import("ix/asynciterable");
  const { buffer, distinct, filter, flatMap, groupBy, map } =
    await import("ix/asynciterable/operators");
  const piped = (...operators) => from(stream()).pipe(...operators);
  return {
    "filter, map, sum": () =>
      reduce(piped(filter(isEven), map(double)), { callback: add, seed: 0 }),
    "async map of an array": () => total(from(numbers).pipe(map(fetchDouble))),
    flatMap: () => total(piped(flatMap(twice, 1))),
    distinct: () => total(piped(distinct({ keySelector: bucket }))),
    group: () => total(from(rows()).pipe(groupBy(groupOf)), ({ key }) => key),
    zip: () => total(zip(stream(), stream()), sumOfPair),
    merge: () => total(merge(stream(), stream())),
    "batch by size": () => total(piped(buffer(100)), lengthOf),
    "concurrent, unordered": () =>
      total(piped(flatMap(async (x) => [await fetchDouble(x)], concurrency))),
  };
}

export async function iterOps() {
  const { distinct, filter, map, page, pipeAsync, reduce, spread, wait, waitRace, zip } =
    await import("iter-ops");
  const piped = (...operators) => pipeAsync(stream(), ...operators);
  return {
    "filter, map, sum": () => piped(filter(isEven), map(double), reduce(add, 0)).first,
    "async map of an array": () => total(pipeAsync(numbers, map(fetchDouble), wait())),
    flatMap: () => total(piped(map(twice), spread())),
    distinct: () => total(piped(distinct(bucket))),
    zip: () => total(piped(zip(stream())), sumOfPair),
    "batch by size": () => total(piped(page(100)), lengthOf),
    "concurrent, unordered": () => total(piped(map(fetchDouble), waitRace(concurrency))),
  };
}

export async function pMap() {
  const { pMapIterable } = await import("p-map");
  return {
    "async map of an array": () => total(pMapIterable(numbers, fetchDouble, { concurrency: 1 })),
    "concurrent, ordered": () => total(pMapIterable(stream(), fetchDouble, { concurrency })),
  };
}

export function nodeStreams() {
  const readable = () => Readable.from(stream());
  return {
    "filter, map, sum": () => readable().filter(isEven).map(double).reduce(add, 0),
    "async map of an array": () => total(Readable.from(numbers).map(fetchDouble)),
    flatMap: () => total(readable().flatMap(twice)),
    "concurrent, ordered": () => total(readable().map(fetchDouble, { concurrency })),
    // One signal serves all its calls.
    "concurrent, with a signal": () =>
      total(readable().map((x, { signal }) => fetchUnlessAborted(x, signal), { concurrency })),
  };
}
