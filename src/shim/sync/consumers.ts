// The loops of the standard consumers. Each has its own, so that each callback has its own call site.

import type { Callback } from "../checks.js";
import { append } from "../operations.js";
import { closeAfterError, type Stage } from "./stage.js";

/** https://tc39.es/ecma262/#sec-iterator.prototype.reduce */
export function reduceStage(
  caller: string,
  source: Stage,
  reducer: Callback,
  hasSeed: boolean,
  seed: unknown,
): unknown {
  let total = hasSeed ? seed : source.pull();
  if (!hasSeed && source.ended)
    throw new TypeError(`${caller}: there are no values, and no initial value`);
  for (let index = hasSeed ? 0 : 1; ; index++) {
    const value = source.pull();
    if (source.ended) return total;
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
    const value = source.pull();
    if (source.ended) return values;
    append(values, value);
  }
}

/** https://tc39.es/ecma262/#sec-iterator.prototype.foreach */
export function visitStage(source: Stage, procedure: Callback): void {
  for (let index = 0; ; index++) {
    const value = source.pull();
    if (source.ended) return;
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
    const value = source.pull();
    if (source.ended) return value;
    try {
      if (!predicate(value, index) === wanted) continue;
    } catch (error) {
      throw closeAfterError(source, error);
    }
    source.close();
    return value;
  }
}
