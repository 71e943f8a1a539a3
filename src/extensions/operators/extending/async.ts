// Operators that add values before, between or after those of the source.

import type { AsyncStage } from "../../../shim/async/stage.js";
import type { Callback } from "../../../shim/checks.js";
import { DONE } from "../../../shim/done.js";
import { lazy } from "../../async/operator.js";
import { innerStage, valuesStage } from "../../async/sources/run.js";
import { concatenate } from "../../async/stages/concatenate.js";
import { give, giveAll, routine } from "../../async/stages/routine.js";
import { requireCallback, requireCount } from "../../contract/arguments.js";
import type { AsyncOneShot, AsyncSource, Awaitable } from "../../contract/async-types.js";
import type { Twin } from "../../contract/bodies.js";
import { everyArgument } from "../../contract/definition.js";
import type * as sync from "./sync.js";

export const append: Twin<typeof sync.append> = lazy(
  "append",
  (_, ...values) =>
    (source) =>
      concatenate([source, valuesStage(values)]),
);

export const prepend: Twin<typeof sync.prepend> = lazy(
  "prepend",
  (_, ...values) =>
    (source) =>
      concatenate([valuesStage(values), source]),
);

export const concat: Twin<typeof sync.concat> = lazy(
  "concat",
  () => (source, others) => concatenate([source, ...others]),
  { sources: everyArgument },
);

function padStage(source: AsyncStage, length: number, fill: unknown): AsyncStage {
  return routine([source], function* () {
    let count = 0;
    for (let value; (value = yield source) !== DONE; count++) yield give(value);
    for (; count < length; count++) yield give(yield fill);
  });
}

export const defaultIfEmpty: <T, U>(
  source: AsyncSource<T>,
  value: Awaitable<U>,
) => AsyncOneShot<T | U> = lazy<typeof defaultIfEmpty>(
  "defaultIfEmpty",
  (_, value) => (source) => padStage(source, 1, value),
);

export const padEnd: <T, U>(
  source: AsyncSource<T>,
  length: number,
  fill: Awaitable<U>,
) => AsyncOneShot<T | U> = lazy<typeof padEnd>("padEnd", (caller, length, fill) => {
  const count = requireCount(caller, "length", length);
  return (source) => padStage(source, count, fill);
});

export const catchError: Twin<typeof sync.catchError> = lazy("catchError", (caller, handler) => {
  const recover = requireCallback(caller, "handler", handler);
  return (source) =>
    routine([source], function* (path) {
      try {
        yield* giveAll(source);
      } catch (error) {
        yield* giveAll(path.enter(innerStage(caller, "the result of handler", recover(error))));
      }
    });
});

function intersperseStage(source: AsyncStage, separator: unknown, between?: Callback): AsyncStage {
  return routine([source], function* () {
    for (let left: unknown = DONE, right; (right = yield source) !== DONE; left = right) {
      if (left !== DONE) yield give(yield between ? between(left, right) : separator);
      yield give(right);
    }
  });
}

export const intersperse: <T, U>(
  source: AsyncSource<T>,
  separator: Awaitable<U>,
) => AsyncOneShot<T | U> = lazy<typeof intersperse>(
  "intersperse",
  (_, separator) => (source) => intersperseStage(source, separator),
);

export const intersperseWith: Twin<typeof sync.intersperseWith> = lazy(
  "intersperseWith",
  (caller, separator) => {
    const between = requireCallback(caller, "separator", separator);
    return (source) => intersperseStage(source, undefined, between);
  },
);

export const cycle: Twin<typeof sync.cycle> = lazy("cycle", (caller, times = Infinity) => {
  const rounds = requireCount(caller, "times", times);
  return (source) =>
    routine([source], function* () {
      const values: unknown[] = [];
      for (let value; rounds > 0 && (value = yield source) !== DONE;) {
        if (rounds > 1) values.push(value);
        yield give(value);
      }
      for (let round = 1; round < rounds && values.length > 0; round++) {
        for (const value of values) yield give(value);
      }
    });
});
