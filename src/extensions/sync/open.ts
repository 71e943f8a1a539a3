// Opens sources. Every function imports this, so it stays small.

import { type Callback, describe, requireObject } from "../../shim/checks.js";
import { readerBehind } from "./one-shot.js";
import { DONE } from "../../shim/done.js";
import { type Reader } from "./reader.js";

/** What is looked for on a value that may be a source. */
export type Candidate =
  | {
      [Symbol.iterator]?: () => Candidate;
      [Symbol.asyncIterator]?: unknown;
      then?: unknown;
      next?: unknown;
      return?(): unknown;
      length?: number;
    }
  | undefined;

export function notASource(caller: string, name: string, value: unknown): Error {
  const candidate = value as Candidate;
  const got = candidate?.[Symbol.asyncIterator]
    ? "an async iterable. Use fromAsync"
    : candidate?.then
      ? "a promise. Use fromAsync"
      : describe(value);
  return new TypeError(`${caller}: ${name} must be iterable, got ${got}`);
}

export const hasNext = (value: unknown): boolean =>
  typeof (value as Candidate)?.next === "function";

/**
 * Whether a source is under way: reading uses it up, and it is closed even if it is never read.
 * An iterable with `next` but no `return` may be a collection such as jQuery's, so it does not
 * count. If it is an iterator after all, it has nothing to close, and opens as the same object twice.
 */
export function isOneShot(source: unknown): boolean {
  const candidate = source as Candidate;
  return hasNext(source) && (!candidate![Symbol.iterator] || !!candidate!.return);
}

/** Calls a source that is a function, for the values of this run. */
export function valuesOf(source: unknown): Candidate {
  const isFactory = typeof source === "function" && !(source as Candidate)![Symbol.iterator];
  return isFactory ? (source as () => Candidate)() : source!;
}

/** The iterator of an iterable, an iterator or an array-like. */
export function iteratorOf(caller: string, name: string, values: Candidate): object {
  // An async iterator has a `next` too, but its promises would read as `undefined` without end.
  const iterator =
    values?.[Symbol.iterator]?.call?.(values) ??
    (values?.[Symbol.asyncIterator] ? undefined : values);
  if (hasNext(iterator)) return iterator!;
  if (typeof values === "object" && (values?.length as number) >= 0) return [].values.call(values);
  throw notASource(caller, name, values);
}

/** Reads an iterator through its methods. */
export class IteratorReader implements Reader {
  ended = false;
  isRunning = false;
  isShared = false;
  declare readonly iterator: object;
  declare private readonly next: Callback;

  constructor(iterator: object, next = (iterator as { next: Callback }).next) {
    this.iterator = iterator;
    this.next = next;
  }

  pull(): unknown {
    if (this.ended) return DONE;
    // It counts as ended until it has given a value, since an iterator that throws is not closed.
    this.ended = true;
    const result = this.next.call(this.iterator) as IteratorResult<unknown>;
    if (typeof result !== "object" || !result)
      requireObject("Iterator", "the result of next", result);
    if (result.done) return DONE;
    const { value } = result;
    this.ended = false;
    return value;
  }

  finish(): undefined {
    const { iterator } = this;
    const method = (iterator as Candidate)!.return;
    if (method === undefined || method === null) return;
    requireObject("Iterator", "the result of return", method.call(iterator));
  }
}

export function readerOf(iterator: object): Reader {
  const { next } = iterator as { next: Callback };
  return readerBehind(iterator, next) ?? new IteratorReader(iterator, next);
}

export function openSource(caller: string, name: string, source: unknown): Reader {
  return readerOf(iteratorOf(caller, name, valuesOf(source)));
}

/** Closes, once each, those of the sources that are under way, on the way to throwing an error. */
export function abandon(sources: unknown[]): void {
  for (const source of new Set(sources)) {
    try {
      if (hasNext(source)) (source as Candidate)!.return!();
    } catch {
      // It has no `return`, or that threw. The first error wins.
    }
  }
}
