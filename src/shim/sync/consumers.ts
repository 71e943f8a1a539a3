// The loops of the standard consumers. Each has its own, so that each callback has its own call site.

import type { Callback } from "../checks.js";
import { append } from "../operations.js";
import { closeAfterError, isDone, iteratorClose, pull, type Stage } from "./stage.js";

/** https://tc39.es/ecma262/#sec-iterator.prototype.reduce */
export function reduceStage(
  caller: string,
  source: Stage,
  reducer: Callback,
  hasSeed: boolean,
  seed: unknown,
): unknown {
  let total = hasSeed ? seed : pull(source);
  if (isDone(total)) throw new TypeError(`${caller}: there are no values, and no initial value`);
  for (let index = hasSeed ? 0 : 1; ; index++) {
    const value = pull(source);
    if (isDone(value)) return total;
    try {
      total = reducer(total, value, index);
    } catch (error) {
      throw closeAfterError(source, error);
    }
  }
}

/** https://tc39.es/ecma262/#sec-iterator.prototype.toarray */
export function collectStage(source: Stage): unknown[] {
  const values: unknown[] = [];
  for (;;) {
    const value = pull(source);
    if (isDone(value)) return values;
    append(values, value);
  }
}

/** https://tc39.es/ecma262/#sec-iterator.prototype.foreach */
export function visitStage(source: Stage, procedure: Callback): void {
  for (let index = 0; ; index++) {
    const value = pull(source);
    if (isDone(value)) return;
    try {
      procedure(value, index);
    } catch (error) {
      throw closeAfterError(source, error);
    }
  }
}

/**
 * The first value for which the predicate's truth is `wanted`, or `DONE`: the loop of `some`, `every`
 * and https://tc39.es/ecma262/#sec-iterator.prototype.find
 */
export function searchStage(source: Stage, predicate: Callback, wanted: boolean): unknown {
  for (let index = 0; ; index++) {
    const value = pull(source);
    if (isDone(value)) return value;
    try {
      if (!predicate(value, index) === wanted) continue;
    } catch (error) {
      throw closeAfterError(source, error);
    }
    iteratorClose(source);
    return value;
  }
}
