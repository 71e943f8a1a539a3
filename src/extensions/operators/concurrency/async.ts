// Operators that have several things in flight.

import { bufferedAsyncStage } from "../../../shim/async/buffered.js";
import { requireSize } from "../../../shim/sync/chunking.js";
import { lazy } from "../../async/operator.js";
import { optionalPolicy } from "../../async/retry-policy.js";
import {
  optionalCallback,
  optionalKey,
  optionOf,
  requireCallback,
  requireCount,
} from "../../contract/arguments.js";
import { requireBoolean, requireOptions } from "../../contract/async-arguments.js";
import type { ConcurrencyOptions, MergeMapOptions } from "../../contract/async-options.js";
import type {
  AsyncOneShot,
  AsyncSource,
  AsyncValueOf,
  HostAbortSignal,
  PromisedValues,
} from "../../contract/async-types.js";
import { everyArgument } from "../../contract/definition.js";
import { combineLatestStage } from "./combine-latest.js";
import { mapConcurrentStage } from "./map-concurrent.js";
import { invokerOf } from "./mapper-call.js";
import { mergeMapStage, mergeStage } from "./merge.js";

/**
 * Reads ahead, with at most `size` pulls in flight or unread, and keeps their order.
 * @keeps `size` values
 * @example
 * await fromAsync([1, 2, 3]).map(async (n) => n * 2).buffered(2).toArray(); // => [2, 4, 6]
 */
export const buffered: <T>(source: AsyncSource<T>, size: number) => AsyncOneShot<T> = lazy<
  typeof buffered
>("buffered", (caller, size) => {
  const length = requireSize(caller, "size", size);
  return (source) => bufferedAsyncStage(source, length);
});

/**
 * The result of `mapper` for each value, with at most `concurrency` values pulled and not yet
 * delivered. A call's signal aborts when the consumer leaves or another call fails, and never once
 * its result is delivered. The first failure in time is the one reported, unless `onError` handles it.
 * @keeps `concurrency` values
 * @example
 * await fromAsync([1, 2, 3]).mapConcurrent(async (n) => n * 2, { concurrency: 2 }).toArray(); // => [2, 4, 6]
 * await fromAsync(["1", "x"]).mapConcurrent(BigInt, { concurrency: 2, onError: (_, text) => text }).toArray(); // => [1n, "x"]
 */
export const mapConcurrent: {
  <T, U>(
    source: AsyncSource<T>,
    mapper: (value: T, index: number, signal: HostAbortSignal) => U,
    options: ConcurrencyOptions<T>,
  ): AsyncOneShot<Awaited<U>>;
  <T, U, Recovered>(
    source: AsyncSource<T>,
    mapper: (value: T, index: number, signal: HostAbortSignal) => U,
    options: ConcurrencyOptions<T, Recovered>,
  ): AsyncOneShot<Awaited<U> | Awaited<Recovered>>;
} = lazy<typeof mapConcurrent>("mapConcurrent", (caller, mapper, options) => {
  const convert = requireCallback(caller, "mapper", mapper);
  const limit = requireCount(caller, "concurrency", optionOf(caller, "concurrency", options)!, 1);
  const ordered = optionOf(caller, "ordered", options);
  const isOrdered = ordered === undefined || requireBoolean(caller, "ordered", ordered);
  const policy = optionalPolicy(caller, optionOf(caller, "retry", options));
  const onError = optionalCallback(caller, "onError", optionOf(caller, "onError", options));
  const keyOf = optionalKey(caller, "key", optionOf(caller, "key", options));
  const invoke = invokerOf(convert, policy, onError);
  return (source) => mapConcurrentStage(source, invoke, limit, isOrdered, keyOf);
});

/**
 * The values of all sources as they come, with one pull of each in flight.
 * @keeps one value a source
 * @example
 * await fromAsync([1, 2]).merge([10, 20]).order().toArray(); // => [1, 2, 10, 20]
 */
export const merge: <T, Others extends AsyncSource<unknown>[]>(
  source: AsyncSource<T>,
  ...others: Others
) => AsyncOneShot<T | AsyncValueOf<Others[number]>> = lazy<typeof merge>(
  "merge",
  () => (source, others) => mergeStage([source, ...others]),
  { sources: everyArgument },
);

/**
 * An array of each source's latest value, whenever one of them gives a value, once all have. It ends
 * when all have ended, or as soon as one ends with no value. Values that wait in the sources' own buffers
 * are taken from each source in turn, whichever came first.
 * @keeps two values a source
 * @example
 * await fromAsync(["a"]).combineLatest([1, 2]).last(); // => ["a", 2]
 */
export const combineLatest: <T, Others extends AsyncSource<unknown>[]>(
  source: AsyncSource<T>,
  ...others: Others
) => AsyncOneShot<[T, ...{ [Place in keyof Others]: AsyncValueOf<Others[Place]> }]> = lazy<
  typeof combineLatest
>("combineLatest", () => (source, others) => combineLatestStage([source, ...others]), {
  sources: everyArgument,
});

/**
 * The values of the source that `mapper` gives for each value, as they come. At most `concurrency`
 * of those are open, each with one pull in flight. A signal aborts if its source is closed before its
 * end. A string is a TypeError.
 * @keeps one value an inner source
 * @example
 * await fromAsync([1, 2]).mergeMap(async (n) => [n, n * 10], { concurrency: 2 }).order().toArray(); // => [1, 2, 10, 20]
 */
export const mergeMap: <T, U>(
  source: AsyncSource<T>,
  mapper: (value: T, index: number, signal: HostAbortSignal) => PromisedValues<U, object>,
  options: MergeMapOptions,
) => AsyncOneShot<U> = lazy<typeof mergeMap>("mergeMap", (caller, mapper, options) => {
  const expand = requireCallback(caller, "mapper", mapper);
  const { concurrency } = requireOptions(caller, "options", options, ["concurrency"]);
  if (concurrency === undefined) {
    throw new TypeError(`${caller}: concurrency must be given, as in { concurrency: 4 }`);
  }
  const limit = requireCount(caller, "concurrency", concurrency, 1);
  return (source) => mergeMapStage(caller, source, expand, limit);
});

/**
 * The values of the source that `mapper` gives for the latest value. A new value aborts the signal of
 * the one before, and closes its source. It ends when the source and the last inner one have ended.
 * @keeps one value
 * @example
 * await fromAsync(["c", "ca", "cat"]).switchMap(async (text) => [`${text}s`]).toArray(); // => ["cats"]
 */
export const switchMap: <T, U>(
  source: AsyncSource<T>,
  mapper: (value: T, index: number, signal: HostAbortSignal) => PromisedValues<U, object>,
) => AsyncOneShot<U> = lazy<typeof switchMap>("switchMap", (caller, mapper) => {
  const expand = requireCallback(caller, "mapper", mapper);
  return (source) => mergeMapStage(caller, source, expand, 1, true);
});
