// Operators that add values before, between or after those of the source.

import type { Callback } from "../../../shim/checks.js";
import { DONE } from "../../../shim/done.js";
import { requireCallback, requireCount } from "../../contract/arguments.js";
import { everyArgument } from "../../contract/definition.js";
import type { OneShot, Source, ValueOf } from "../../contract/types.js";
import { Input } from "../../sync/input.js";
import { Kind } from "../../sync/kind.js";
import { openSource } from "../../sync/open.js";
import { lazy } from "../../sync/operator.js";
import { step } from "../../sync/plan-operator.js";
import { Plan } from "../../sync/plan.js";
import { closeAfter, follow, produce, type Reader } from "../../sync/reader.js";

/**
 * Gives the values of the source, and then `values`. An array among those stays one value; to add
 * its members, use `concat`.
 * @example
 * from([1, 2]).append(3, 4).toArray(); // => [1, 2, 3, 4]
 */
export const append: <T, U extends unknown[]>(
  source: Source<T>,
  ...values: U
) => OneShot<T | U[number]> = step<typeof append>(
  "append",
  (caller, ...values) =>
    (plan) =>
      new Plan(plan, Kind.Append, caller, undefined, [new Input(caller, "values", values)]),
);

/**
 * Gives `values`, and then the values of the source.
 * @example
 * from([3, 4]).prepend(1, 2).toArray(); // => [1, 2, 3, 4]
 */
export const prepend: typeof append = step<typeof prepend>(
  "prepend",
  (caller, ...values) =>
    (plan) =>
      new Plan(plan, Kind.Prepend, caller, undefined, [new Input(caller, "values", values)]),
);

/**
 * Gives the values of the source, and then those of each of the `others`, which is opened only when
 * its turn comes. A string counts as a source of characters. To add single values, use `append`.
 * @example
 * from([1]).concat([2, 3], new Set([4])).toArray(); // => [1, 2, 3, 4]
 */
export const concat: <T, Others extends Source<unknown>[]>(
  source: Source<T>,
  ...others: Others
) => OneShot<T | ValueOf<Others[number]>> = step<typeof concat>(
  "concat",
  (caller) => (plan, others) => new Plan(plan, Kind.Append, caller, undefined, others),
  { sources: everyArgument },
);

function padReader(source: Reader, length: number, fill: unknown): Reader {
  let count = 0;
  return follow(source, () => {
    const value = source.pull();
    return count++ < length && source.ended ? fill : value;
  });
}

/**
 * Gives the values of the source, or just `value` if the source has none.
 * @example
 * from([]).defaultIfEmpty("none").toArray(); // => ["none"]
 */
export const defaultIfEmpty: <T, U>(source: Source<T>, value: U) => OneShot<T | U> = lazy<
  typeof defaultIfEmpty
>("defaultIfEmpty", (_, value) => (source) => padReader(source, 1, value));

/**
 * Gives the values of the source, and then repeats `fill` until there have been `length` values in
 * all. A longer source is not cut short.
 * @example
 * from([1, 2]).padEnd(4, 0).toArray(); // => [1, 2, 0, 0]
 */
export const padEnd: <T, U>(source: Source<T>, length: number, fill: U) => OneShot<T | U> = lazy<
  typeof padEnd
>("padEnd", (caller, length, fill) => {
  const count = requireCount(caller, "length", length);
  return (source) => padReader(source, count, fill);
});

/**
 * Passes the values on until the source throws. It then calls `handler` with the error, and goes on
 * with the values of the source that `handler` returns. An error from that second source is not
 * caught.
 * @example
 * from(["1", "{", "3"]).map((text) => JSON.parse(text)).catchError(() => [0]).toArray(); // => [1, 0]
 */
export const catchError: <T, U = never>(
  source: Source<T>,
  handler: (error: unknown) => Source<U>,
) => OneShot<T | U> = lazy<typeof catchError>("catchError", (caller, handler) => {
  const recover = requireCallback(caller, "handler", handler);
  return (source) => {
    let fallback: Reader | undefined;
    const next = (): unknown => {
      if (fallback) return fallback.pull();
      try {
        return source.pull();
      } catch (error) {
        fallback = openSource(caller, "the result of handler", recover(closeAfter(source, error)));
        return fallback.pull();
      }
    };
    return produce(next, () => [fallback ?? source]);
  };
});

function intersperseReader(source: Reader, between: Callback): Reader {
  let held: unknown;
  let isHeldDue = false;
  let isFirst = true;
  return follow(source, () => {
    if (isHeldDue) {
      isHeldDue = false;
      return held;
    }
    const left = held;
    held = source.pull();
    if (source.ended) return DONE;
    isHeldDue = !isFirst;
    isFirst = false;
    return isHeldDue ? between(left, held) : held;
  });
}

/**
 * Puts `separator` between each two values.
 * @keeps one value
 * @example
 * from([1, 2, 3]).intersperse(0).toArray(); // => [1, 0, 2, 0, 3]
 */
export const intersperse: <T, U>(source: Source<T>, separator: U) => OneShot<T | U> = lazy<
  typeof intersperse
>("intersperse", (_, separator) => (source) => intersperseReader(source, () => separator));

/**
 * Calls `separator` with each two neighbouring values, and puts what it returns between them.
 * @keeps one value
 * @example
 * from([0, 10, 20]).intersperseWith((left, right) => (left + right) / 2).toArray(); // => [0, 5, 10, 15, 20]
 */
export const intersperseWith: <T, U>(
  source: Source<T>,
  separator: (left: T, right: T) => U,
) => OneShot<T | U> = lazy<typeof intersperseWith>("intersperseWith", (caller, separator) => {
  const between = requireCallback(caller, "separator", separator);
  return (source) => intersperseReader(source, between);
});

/**
 * Gives all the values `times` times over, or without end by default. It reads the source only
 * once, and ends at once if that is empty.
 * @keeps all
 * @example
 * from([1, 2]).cycle().take(5).toArray(); // => [1, 2, 1, 2, 1]
 */
export const cycle: <T>(source: Source<T>, times?: number) => OneShot<T> = lazy<typeof cycle>(
  "cycle",
  (caller, times = Infinity) => {
    const rounds = requireCount(caller, "times", times);
    return (source) => {
      const values: unknown[] = [];
      let replayed = 0;
      return follow(source, () => {
        if (rounds === 0) return DONE;
        const value = source.pull();
        if (!source.ended) {
          if (rounds > 1) values.push(value);
          return value;
        }
        const hasMore = values.length > 0 && replayed < values.length * (rounds - 1);
        return hasMore ? values[replayed++ % values.length] : DONE;
      });
    };
  },
);
