// Operators that join a chain to the program around it.

import { lazy, object } from "../../async/operator.js";
import type {
  AbortSignalLike,
  AsyncOneShot,
  AsyncSource,
  HostReadableStream,
} from "../../contract/async-types.js";
import { requireReadableStream, streamOf } from "./readable-stream.js";
import { requireEndSignal, untilStage } from "./until.js";

/**
 * The values until the signal aborts or the promise fulfils. Then it closes the source and ends with
 * no error, so what follows it finishes its work: put it early in a chain to shut down without loss. A
 * rejection fails the run. With `undefined`, it passes the values through.
 * @example
 * const stop = new AbortController();
 * await fromAsync([1, 2, 3]).until(stop.signal).tap(() => stop.abort()).chunks(2).toArray(); // => [[1]]
 */
export const until: <T>(
  source: AsyncSource<T>,
  signalOrPromise: AbortSignalLike | PromiseLike<unknown> | undefined,
) => AsyncOneShot<T> = lazy<typeof until>("until", (caller, ...args) => {
  if (args[0] === undefined && args.length > 0) return (source) => source;
  const signal = requireEndSignal(caller, args[0]);
  return (source) => untilStage(source, signal);
});

/**
 * A web stream that pulls a value for each read. Cancelling it closes the source, with the reason.
 * @example
 * await fromAsync([1, 2]).toReadableStream().getReader().read(); // => { value: 1, done: false }
 */
export const toReadableStream: <T>(source: AsyncSource<T>) => HostReadableStream<T> = object<
  typeof toReadableStream
>("toReadableStream", (caller) => {
  requireReadableStream(caller);
  return streamOf;
});
