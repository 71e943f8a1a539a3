// Operators that give one value for each value.

import { DONE } from "../../../shim/done.js";
import { requireCallback } from "../../contract/arguments.js";
import type { Guard, Mapper, OneShot, Predicate, Reducer, Source } from "../../contract/types.js";
import { lazy } from "../../sync/operator.js";
import { step } from "../../sync/plan-operator.js";
import { follow, produce, type Reader } from "../../sync/reader.js";
import { finalized } from "./finalizing.js";
import { loopStep } from "../../sync/loop-operator.js";
import { assertLoop, enumerateLoop, mapSpreadLoop, tapLoop } from "./loops.js";

/**
 * Gives an `[index, value]` pair for each value. The indexes count up from `start`, which is 0 by
 * default.
 * @example
 * from(["a", "b"]).enumerate(1).toArray(); // => [[1, "a"], [2, "b"]]
 */
export const enumerate: <T>(source: Source<T>, start?: number) => OneShot<[number, T]> = loopStep<
  typeof enumerate
>("enumerate", enumerateLoop);

/**
 * Calls `procedure` for each value as it is read, and passes the value on unchanged.
 * @example
 * const seen: number[] = [];
 * from([1, 2, 3]).tap((n) => seen.push(n)).first(); // => 1
 * seen; // => [1]
 */
export const tap: <T>(source: Source<T>, procedure: Mapper<T, unknown>) => OneShot<T> = loopStep<
  typeof tap
>("tap", tapLoop);

/**
 * Passes the values on, and throws an Error at the first that fails `predicate`. The error gives
 * the index of that value, and `message` if there is one.
 * @example
 * from([1, 2]).assert((n) => n > 0, "not positive").toArray(); // => [1, 2]
 */
export const assert: {
  <T, S extends T>(source: Source<T>, predicate: Guard<T, S>, message?: string): OneShot<S>;
  <T>(source: Source<T>, predicate: Predicate<T>, message?: string): OneShot<T>;
} = loopStep<typeof assert>("assert", assertLoop);

/**
 * Works like `map` for a source of arrays, but passes the members of each array to `mapper` as
 * separate arguments. Python calls this `starmap`.
 * @example
 * from([1, 2]).zip([10, 20]).mapSpread((a, b) => a + b).toArray(); // => [11, 22]
 */
export const mapSpread: {
  <T extends readonly unknown[], U>(source: Source<T>, mapper: (...members: T) => U): OneShot<U>;
  // Here the mapper has no say in `T`, which its parameters would make mutable, and of their number.
  <T extends readonly unknown[], U>(
    source: Source<T>,
    mapper: (...members: T extends readonly [...infer Members] ? Members : never) => U,
  ): OneShot<U>;
} = loopStep<typeof mapSpread>("mapSpread", mapSpreadLoop);

/**
 * Works like `reduce`, but gives the total after each value, and not only the last. If there is a
 * `seed`, it is the first total given. Python calls this `accumulate`.
 * @example
 * from([1, 2, 3]).scan((total, n) => total + n).toArray(); // => [1, 3, 6]
 */
export const scan: {
  <T>(source: Source<T>, reducer: Reducer<T, T>): OneShot<T>;
  <T, U>(source: Source<T>, reducer: Reducer<T, U>, seed: U): OneShot<U>;
} = lazy<typeof scan>("scan", (caller, reducer, ...seed) => {
  const fold = requireCallback(caller, "reducer", reducer);
  return (source) => {
    let total = seed[0];
    let isSeedDue = seed.length > 0;
    let index = -1;
    return follow(source, () => {
      if (isSeedDue) {
        isSeedDue = false;
        return total;
      }
      const value = source.pull();
      if (source.ended) return DONE;
      index++;
      total = index === 0 && seed.length === 0 ? value : fold(total, value, index);
      return total;
    });
  };
});

/**
 * Passes the values on, and calls `action` once when a run is over and its source has been closed,
 * as a `finally` block would. It does so whether the source ends or fails, or the reader leaves. If
 * both the run and `action` fail, the run's error is the one thrown. A Query that never runs calls
 * nothing.
 * @example
 * const log: string[] = [];
 * from([1, 2, 3]).finalize(() => log.push("over")).first(); // => 1
 * log; // => ["over"]
 */
export const finalize: <T>(source: Source<T>, action: () => unknown) => OneShot<T> = step<
  typeof finalize
>("finalize", (caller, action) => {
  const onOver = requireCallback(caller, "action", action);
  return (plan) => finalized(caller, plan, onOver);
});

/** Closes its source only if that has thrown, for the sake of what the source has open. */
function shield(source: Reader): Reader {
  let isPulling = false;
  const next = (): unknown => {
    isPulling = true;
    const value = source.pull();
    isPulling = false;
    return value;
  };
  return produce(next, () => (isPulling ? [source] : undefined));
}

/**
 * Passes the values on, but leaves the source open when the reader stops early, so that the rest
 * can be read later.
 * @example
 * const letters = (function* () { yield* "abc"; })();
 * from(letters).keepOpen().first(); // => "a"
 * from(letters).toArray(); // => ["b", "c"]
 */
export const keepOpen: <T>(source: Source<T>) => OneShot<T> = lazy<typeof keepOpen>(
  "keepOpen",
  () => shield,
  { keepsOpen: true },
);
