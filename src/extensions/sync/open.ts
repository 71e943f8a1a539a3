// Opens sources. Every function imports this, so it stays small.

import { badValue } from "../../shim/checks.js";
import { stageBehind } from "../../shim/sync/helper.js";
import { createRecord, type Stage } from "../../shim/sync/stage.js";

/** What is looked for on a value that may be a source. */
export type Candidate =
  | {
      [Symbol.iterator]?: () => Candidate;
      [Symbol.asyncIterator]?: unknown;
      next?: unknown;
      return?(): unknown;
      length?: number;
    }
  | undefined;

export function notASource(caller: string, name: string, value: unknown): Error {
  return badValue(caller, `${name} must be iterable`, value);
}

/** Calls a source that is a function, for the values of this run. */
export function valuesOf(source: unknown): Candidate {
  const isFactory = typeof source === "function" && !(source as Candidate)![Symbol.iterator];
  return isFactory ? (source as () => Candidate)() : source!;
}

/** The iterator of an iterable, an iterator or an array-like. */
export function iteratorOf(caller: string, name: string, values: Candidate): object {
  // An async iterator has a `next` too, but its promises would read as `undefined` without end.
  let iterator =
    values?.[Symbol.iterator]?.call?.(values) ??
    (values?.[Symbol.asyncIterator] ? undefined : values);
  if (!iterator?.next && typeof values === "object" && (values?.length as number) >= 0) {
    iterator = [].values.call(values) as object;
  }
  if (typeof iterator?.next === "function") return iterator;
  throw notASource(caller, name, values);
}

export function stageOf(iterator: object): Stage {
  const { next } = iterator as { next: unknown };
  return stageBehind(iterator, next) ?? createRecord(iterator, next);
}

export function openSource(caller: string, name: string, source: unknown): Stage {
  return stageOf(iteratorOf(caller, name, valuesOf(source)));
}

/** Closes a value if it is a one-shot source, on the way to throwing another error. */
export function abandon(value: unknown): void {
  try {
    if ((value as Candidate)!.next) (value as Candidate)!.return!();
  } catch {
    // It has no `return`, or that threw. The first error wins.
  }
}
