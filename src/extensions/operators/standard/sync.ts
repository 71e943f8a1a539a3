// The standard methods, with the standard's meaning and coercion.

import { DONE } from "../../../shim/done.js";
import { allowsPartial, requireSize } from "../../../shim/sync/chunking.js";
import type { Guard, Mapper, OneShot, Predicate, Reducer, Source } from "../../contract/types.js";
import { Tail } from "../../gathering/tail.js";
import { lazy } from "../../sync/operator.js";
import { follow } from "../../sync/reader.js";
import { fold, loopStep } from "../../sync/loop-operator.js";
import {
  dropLoop,
  everyLoop,
  filterLoop,
  findLoop,
  flatMapLoop,
  forEachLoop,
  includesLoop,
  joinLoop,
  mapLoop,
  reduceLoop,
  someLoop,
  takeLoop,
  toArrayLoop,
} from "./loops.js";

/**
 * Gives what `mapper` returns for each value.
 * @example
 * from([1, 2, 3]).map((n) => n * 10).toArray(); // => [10, 20, 30]
 */
export const map: <T, U>(source: Source<T>, mapper: Mapper<T, U>) => OneShot<U> = loopStep<
  typeof map
>("map", mapLoop);

/**
 * Gives the values that pass `predicate`, which means that it returns something truthy for them.
 * @example
 * from([1, 2, 3, 4]).filter((n) => n % 2 === 0).toArray(); // => [2, 4]
 */
export const filter: {
  <T, S extends T>(source: Source<T>, predicate: Guard<T, S>): OneShot<S>;
  <T>(source: Source<T>, predicate: Predicate<T>): OneShot<T>;
} = loopStep<typeof filter>("filter", filterLoop);

/**
 * Gives the first `limit` values, and then closes the source without pulling another.
 * @example
 * from([1, 2, 3]).take(2).toArray(); // => [1, 2]
 */
export const take: <T>(source: Source<T>, limit: number) => OneShot<T> = loopStep<typeof take>(
  "take",
  takeLoop,
);

/**
 * Skips the first `limit` values, and gives the rest.
 * @example
 * from([1, 2, 3]).drop(2).toArray(); // => [3]
 */
export const drop: typeof take = loopStep<typeof drop>("drop", dropLoop);

/**
 * Calls `mapper` for each value, and gives all the values of the iterable or iterator that it
 * returns. Unlike the array method, it throws a TypeError for any other result, and for a string.
 * @example
 * from([1, 2]).flatMap((n) => [n, -n]).toArray(); // => [1, -1, 2, -2]
 */
export const flatMap: <T, U>(
  source: Source<T>,
  mapper: Mapper<T, (Iterable<U> | Iterator<U, unknown, undefined>) & object>,
) => OneShot<U> = loopStep<typeof flatMap>("flatMap", flatMapLoop);

/**
 * Cuts the source into arrays of `size` values. The last array may be shorter.
 * @keeps one chunk
 * @example
 * from([1, 2, 3, 4, 5]).chunks(2).toArray(); // => [[1, 2], [3, 4], [5]]
 */
export const chunks: <T>(source: Source<T>, size: number) => OneShot<T[]> = lazy<typeof chunks>(
  "chunks",
  (caller, size) => {
    const length = requireSize(caller, "size", size);
    return (source) =>
      follow(source, () => {
        const chunk: unknown[] = [];
        while (chunk.length < length) {
          const value = source.pull();
          if (source.ended) break;
          chunk.push(value);
        }
        return chunk.length > 0 ? chunk : DONE;
      });
  },
);

/**
 * Gives each run of `size` neighbouring values as a new array, moving on by one value at a time.
 * `undersized` says what to do if the whole source is shorter than `size`: `"only-full"`, the
 * default, gives nothing, and `"allow-partial"` gives its values as one short window. To move by
 * more than one value, use `slidingWindows`.
 * @keeps the window
 * @example
 * from([1, 2, 3, 4]).windows(3).toArray(); // => [[1, 2, 3], [2, 3, 4]]
 */
export const windows: <T>(
  source: Source<T>,
  size: number,
  undersized?: "only-full" | "allow-partial",
) => OneShot<T[]> = lazy<typeof windows>("windows", (caller, size, undersized) => {
  const length = requireSize(caller, "size", size);
  const allowPartial = allowsPartial(caller, "undersized", undersized);
  return (source) => {
    const window = new Tail(length);
    return follow(source, () => {
      if (source.ended) return DONE;
      for (let count = 0; ; count++) {
        const value = source.pull();
        if (source.ended) return allowPartial && count > 0 ? window.toArray() : DONE;
        window.add(value);
        if (window.isFull) return window.toArray();
      }
    });
  };
});

/**
 * Combines the values into one result. `reducer` gets the total so far and the next value, and
 * returns the new total. The total starts as `seed`. Without a seed it starts as the first value,
 * and an empty source is a TypeError.
 * @example
 * from([1, 2, 3]).reduce((total, n) => total + n, 10); // => 16
 */
export const reduce: {
  <T>(source: Source<T>, reducer: Reducer<T, T>): T;
  <T, U>(source: Source<T>, reducer: Reducer<T, U>, seed: U): U;
} = fold<typeof reduce>("reduce", reduceLoop);

/**
 * Reads all the values into a new array.
 * @keeps all
 * @example
 * from(new Set([1, 2])).toArray(); // => [1, 2]
 */
export const toArray: <T>(source: Source<T>) => T[] = fold<typeof toArray>("toArray", toArrayLoop);

/**
 * Reads the whole source, and calls `procedure` for each value. Returning `false` does not stop it;
 * to stop early, use `some` or `every`.
 * @example
 * const seen: number[] = [];
 * from([1, 2]).forEach((n) => seen.push(n));
 * seen; // => [1, 2]
 */
export const forEach: <T>(source: Source<T>, procedure: Mapper<T, unknown>) => void = fold<
  typeof forEach
>("forEach", forEachLoop);

/**
 * Tells whether any value passes `predicate`. It stops at the first that does.
 * @example
 * from([1, 2, 3]).some((n) => n > 2); // => true
 */
export const some: <T>(source: Source<T>, predicate: Predicate<T>) => boolean = fold<typeof some>(
  "some",
  someLoop,
);

/**
 * Tells whether all the values pass `predicate`. It stops at the first that fails, and is true for
 * an empty source.
 * @example
 * from([1, 2, 3]).every((n) => n > 2); // => false
 */
export const every: typeof some = fold<typeof every>("every", everyLoop);

/**
 * Returns the first value that passes `predicate`, or `undefined` if none does.
 * @example
 * from([1, 2, 3]).find((n) => n > 1); // => 2
 */
export const find: {
  <T, S extends T>(source: Source<T>, predicate: Guard<T, S>): S | undefined;
  <T>(source: Source<T>, predicate: Predicate<T>): T | undefined;
} = fold<typeof find>("find", findLoop);

/**
 * Tells whether `value` is among the values, compared as an array's `includes` compares them. It
 * ignores the first `skipped` values, or none by default. To compare in another way, use
 * `contains`.
 * @example
 * from([1, 2, 3]).includes(2); // => true
 */
export const includes: <T>(source: Source<T>, value: NoInfer<T>, skipped?: number) => boolean =
  fold<typeof includes>("includes", includesLoop);

/**
 * Joins the values into one string, with `separator` between them, or a comma by default. `null`
 * and `undefined` become empty strings. To match the values of two sources, as LINQ's `Join` does,
 * use `innerJoin`.
 * @keeps the string
 * @example
 * from(["a", "b", "c"]).join("-"); // => "a-b-c"
 */
export const join: <T>(source: Source<T>, separator?: string) => string = fold<typeof join>(
  "join",
  joinLoop,
);
