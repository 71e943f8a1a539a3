// What `flatMap` makes of its mapper's result.

import { toIterator } from "../sync/open.js";
import type { Closing } from "./exit.js";
import { asyncIteratorOf, getAsyncIteratorDirect } from "./open.js";
import { AsyncStage, failAfter } from "./stage.js";

/**
 * Values that are at hand and have nothing to close, for which a stage would cost too much. Only the
 * extensions have them: the standard helper must read an array through its iterator.
 */
export interface InnerValues {
  /** The next value, or `DONE` at the end and where the rest needs a stage after all. */
  take(): unknown;
  /** A stage for the values not yet taken, if there are any. */
  rest(): AsyncStage | undefined;
}

export type Inner = AsyncStage | InnerValues;

export function openInner(mapped: unknown): Inner {
  const caller = "AsyncIterator.prototype.flatMap";
  const asyncIterator = asyncIteratorOf(caller, mapped);
  const iterator = asyncIterator ?? toIterator(caller, "the mapper's result", mapped);
  return getAsyncIteratorDirect(caller, iterator, !asyncIterator, true);
}

/** Lets an error take its position in the output as an inner iterator would, after `closing`. */
export function failingStage(error: unknown, closing?: Closing): AsyncStage {
  return new AsyncStage((sink) => failAfter(closing, error, sink));
}
