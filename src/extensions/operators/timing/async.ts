// Operators that answer to a clock or a signal.

import { badValue } from "../../../shim/checks.js";
import { requireSignal } from "../../async/abort.js";
import { lazy } from "../../async/operator.js";
import { optionOf, requireCallback, requireCount } from "../../contract/arguments.js";
import {
  requireBoolean,
  requireDuration,
  requireFiniteDuration,
  requireOptions,
} from "../../contract/async-arguments.js";
import type {
  BatchOptions,
  DebounceOptions,
  RateLimitOptions,
  ThrottleOptions,
} from "../../contract/async-options.js";
import type { AbortSignalLike, AsyncOneShot, AsyncSource } from "../../contract/async-types.js";
import { batchStage, optionalWeighing } from "./batch.js";
import { signalStage, timeoutStage } from "./interrupt.js";
import { keepAliveStage } from "./keep-alive.js";
import { rateLimitStage } from "./rate-limit.js";
import { requireRate } from "./rate-window.js";
import { debounceStage, throttleStage } from "./thinning.js";

/**
 * Arrays, each given when it has `size` values, `maxWaitMs` after its first, or before the value that
 * would take it over `maxWeight`. One of the three is needed. A part batch is given before an error.
 * @keeps one batch
 * @example
 * await fromAsync([1, 2, 3]).batch({ size: 2, maxWaitMs: 1000 }).toArray(); // => [[1, 2], [3]]
 * await fromAsync(["a", "bc", "def"]).batch({ weight: "length", maxWeight: 3 }).toArray(); // => [["a", "bc"], ["def"]]
 */
export const batch: <T>(source: AsyncSource<T>, options: BatchOptions<T>) => AsyncOneShot<T[]> =
  lazy<typeof batch>("batch", (caller, options) => {
    const size = optionOf(caller, "size", options);
    const maxWaitMs = optionOf(caller, "maxWaitMs", options);
    const weighing = optionalWeighing(caller, options);
    if (size === undefined && maxWaitMs === undefined && !weighing) {
      throw new TypeError(`${caller}: size or maxWaitMs is needed, or weight and maxWeight`);
    }
    const length = size === undefined ? Infinity : requireCount(caller, "size", size, 1);
    const ms = maxWaitMs === undefined ? Infinity : requireDuration(caller, "maxWaitMs", maxWaitMs);
    return (source) => batchStage(source, length, ms, weighing);
  });

/**
 * Every value, and also the awaited result of `make()` whenever the reader has waited `ms` for one. It
 * ends with the source.
 * @keeps one value
 * @example
 * const slow = fromAsync(interval(1000)).keepAlive(5, () => "ping");
 * await slow.take(2).toArray(); // => ["ping", "ping"]
 */
export const keepAlive: <T, Heartbeat>(
  source: AsyncSource<T>,
  ms: number,
  make: () => Heartbeat,
) => AsyncOneShot<T | Awaited<Heartbeat>> = lazy<typeof keepAlive>(
  "keepAlive",
  (caller, ms, make) => {
    const silenceMs = requireDuration(caller, "ms", ms);
    if (silenceMs === 0) throw badValue(caller, "ms must be more than 0", ms, RangeError);
    const makeHeartbeat = requireCallback(caller, "make", make);
    return (source) => keepAliveStage(source, silenceMs, makeHeartbeat);
  },
);

/**
 * Closes the source and fails with an error named `TimeoutError` when a pull takes over `ms`.
 * @example
 * await fromAsync(interval(1000)).timeout(5).catchError((error) => [(error as Error).name]).toArray(); // => ["TimeoutError"]
 */
export const timeout: <T>(source: AsyncSource<T>, ms: number) => AsyncOneShot<T> = lazy<
  typeof timeout
>("timeout", (caller, ms) => {
  const limit = requireDuration(caller, "ms", ms);
  return (source) => timeoutStage(caller, source, limit);
});

/**
 * When the signal aborts, closes the source and fails at once with the signal's reason. With
 * `undefined`, it passes the values through.
 * @example
 * await fromAsync([1]).withSignal(AbortSignal.abort("stop")).catchError((reason) => [reason]).toArray(); // => ["stop"]
 */
export const withSignal: <T>(
  source: AsyncSource<T>,
  signal: AbortSignalLike | undefined,
) => AsyncOneShot<T> = lazy<typeof withSignal>("withSignal", (caller, ...args) => {
  if (args[0] === undefined && args.length > 0) return (source) => source;
  const signal = requireSignal(caller, args[0]);
  return (source) => signalStage(source, signal);
});

/**
 * Every value, but no more than `count` of them in any `perMs`. Each run has a limit of its own. To
 * share one, or to limit retries too, use a `limiter`.
 * @keeps one value, and `count` timers
 * @example
 * await fromAsync([1, 2, 3]).rateLimit({ count: 2, perMs: 5 }).toArray(); // => [1, 2, 3]
 */
export const rateLimit: <T>(source: AsyncSource<T>, options: RateLimitOptions) => AsyncOneShot<T> =
  lazy<typeof rateLimit>("rateLimit", (caller, options) => {
    const rate = requireRate(
      caller,
      requireOptions(caller, "options", options, ["count", "perMs"]),
    );
    return (source) => (rate.count === Infinity ? source : rateLimitStage(source, rate));
  });

/**
 * Each value after which `ms` pass without another. The last one is given at once when the source
 * ends, or before its error.
 * @keeps up to 17 values for a busy reader
 * @example
 * await fromAsync(["c", "ca", "cat"]).debounce(1000).toArray(); // => ["cat"]
 */
export const debounce: <T>(
  source: AsyncSource<T>,
  ms: number,
  options?: DebounceOptions,
) => AsyncOneShot<T> = lazy<typeof debounce>("debounce", (caller, ms, options) => {
  const quietMs = requireFiniteDuration(caller, "ms", ms);
  const { maxWaitMs = Infinity } = requireOptions(caller, "options", options, ["maxWaitMs"]);
  const longestMs = requireDuration(caller, "maxWaitMs", maxWaitMs);
  return (source) => debounceStage(source, quietMs, longestMs);
});

/**
 * A value, and then none for `ms`: those that come in that time are dropped.
 * @keeps up to 17 values for a busy reader
 * @example
 * await fromAsync([1, 2, 3]).throttle(1000).toArray(); // => [1]
 * await fromAsync([1, 2, 3]).throttle(1000, { trailing: true }).toArray(); // => [1, 3]
 */
export const throttle: <T>(
  source: AsyncSource<T>,
  ms: number,
  options?: ThrottleOptions,
) => AsyncOneShot<T> = lazy<typeof throttle>("throttle", (caller, ms, options) => {
  const restMs = requireFiniteDuration(caller, "ms", ms);
  const { trailing = false } = requireOptions(caller, "options", options, ["trailing"]);
  const isTrailing = requireBoolean(caller, "trailing", trailing);
  return (source) => (restMs === 0 ? source : throttleStage(source, restMs, isTrailing));
});
