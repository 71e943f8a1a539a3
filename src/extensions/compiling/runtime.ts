// What the loops that the bundler plugin prints need besides the operators. A loop over one source
// uses none of the engine, so that it adds little to a bundle.

import { DONE } from "../../shim/done.js";
import { isPlainCollection } from "../sync/array-reader.js";
import { iteratorOfSource, requireSource } from "../sync/input.js";
import type { Kind } from "../sync/kind.js";
import { isOneShot, IteratorReader, valuesOf } from "../sync/open.js";
import { type Plan, planBehind } from "../sync/plan.js";
import { close, closeAfter, followAll, type Reader } from "../sync/reader.js";

export { DONE, requireSource };
export { withAdviceForNearMisses } from "../contract/advice.js";
export { applySelector } from "../contract/arguments.js";
export { isPlainArray } from "../sync/array-reader.js";
export { applyMethod, startIterator, planOfSource, planOver } from "../sync/plan-operator.js";
export { abandonCall, neededBy } from "../sync/plan.js";
export { open } from "../sync/start.js";

/** Checks a source, and tells whether it is a Query. One of those runs the chain by its own methods. */
export function isQuery(caller: string, source: unknown): boolean {
  requireSource(caller, "source", source);
  return planBehind(source) !== undefined;
}

/** The built-in iterator of a Set or a Map, which needs no reader, as it has nothing to close. */
export const membersOf = (source: unknown): Iterator<unknown> | undefined =>
  isPlainCollection(source) ? source[Symbol.iterator]() : undefined;

export function readSource(caller: string, source: unknown): Reader {
  return new IteratorReader(iteratorOfSource(caller, "source", source, valuesOf(source)));
}

export function readInner({ caller, argument: open }: Plan<Kind.Expand>, inner: unknown): Reader {
  return new IteratorReader(open(caller, inner));
}

/** Closes what `readSource` gave, unless it has ended. */
export function leave(reader: Reader): void {
  if (reader.ended) return;
  reader.ended = true;
  reader.finish();
}

/** Closes a source on the way to throwing an error. It has no reader if it was never opened. */
export function giveUp(source: unknown, reader?: Reader): void {
  try {
    if (reader) leave(reader);
    else if (isOneShot(source)) (source as Iterator<unknown>).return!();
  } catch {
    // The first error wins.
  }
}

const together = (readers: (Reader | undefined)[]): Reader =>
  followAll(readers as Reader[], () => DONE);

/** Closes readers of any kind, in order. */
export function leaveAll(...readers: (Reader | undefined)[]): void {
  if (readers.some((reader) => reader?.ended === false)) close(together(readers));
}

/** Closes readers of any kind after `error`, and returns what to throw. */
export function giveUpAll(error: unknown, ...readers: (Reader | undefined)[]): unknown {
  return closeAfter(together(readers), error);
}

/**
 * What a `for...of` reads. No other code can reach it, so it needs no guards. `next` is an own
 * property, which lets an engine inline each loop's function where it is read.
 */
export class Iteration {
  declare readonly next: () => IteratorResult<unknown>;
  declare private readonly close: (() => void) | undefined;

  constructor(next: () => IteratorResult<unknown>, onReturn?: () => void) {
    this.next = next;
    this.close = onReturn;
  }

  [Symbol.iterator](): this {
    return this;
  }

  return(): IteratorResult<unknown> {
    this.close?.();
    return { value: undefined, done: true };
  }
}
