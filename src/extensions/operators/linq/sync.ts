// LINQ's names. They are methods alone: as functions, they would only crowd the imports.

import { bodyOf } from "../../contract/definition.js";
import type {
  KeyTo,
  OneShot,
  Predicate,
  Reducer,
  Selected,
  Source,
  ValueOf,
} from "../../contract/types.js";
import { lazy } from "../../sync/operator.js";
import { dropLast, dropWhile } from "../slicing/sync.js";
import { drop, every, filter, map } from "../standard/sync.js";
import { fold, loopStep } from "../../sync/loop-operator.js";
import { aggregateLoop, anyLoop, selectManyLoop } from "./loops.js";
import { dropLoop, everyLoop, filterLoop, mapLoop } from "../standard/loops.js";
import { dropWhileLoop } from "../slicing/loops.js";

/**
 * Gives the values that pass `predicate`. This is LINQ's name for `filter`.
 * @example
 * from([1, 2, 3]).where((n) => n > 1).toArray(); // => [2, 3]
 */
export const where: typeof filter = loopStep<typeof where>("where", filterLoop);

/**
 * Gives what `mapper` returns for each value. This is LINQ's name for `map`.
 * @example
 * from([{ name: "Ada" }]).select((person) => person.name).toArray(); // => ["Ada"]
 */
export const select: typeof map = loopStep<typeof select>("select", mapLoop);

/**
 * Skips the first `limit` values, and gives the rest. This is LINQ's name for `drop`.
 * @example
 * from([1, 2, 3]).skip(2).toArray(); // => [3]
 */
export const skip: typeof drop = loopStep<typeof skip>("skip", dropLoop);

/**
 * Skips values for as long as they pass `predicate`. This is LINQ's name for `dropWhile`.
 * @example
 * from([1, 2, 3, 1]).skipWhile((n) => n < 3).toArray(); // => [3, 1]
 */
export const skipWhile: typeof dropWhile = loopStep<typeof skipWhile>("skipWhile", dropWhileLoop);

/**
 * Gives all but the last `count` values. This is LINQ's name for `dropLast`.
 * @keeps `count` values
 * @example
 * from([1, 2, 3]).skipLast(1).toArray(); // => [1, 2]
 */
export const skipLast: typeof dropLast = lazy<typeof skipLast>("skipLast", bodyOf(dropLast));

/**
 * Tells whether all the values pass `predicate`. This is LINQ's name for `every`.
 * @example
 * from([1, 2, 3]).all((n) => n > 0); // => true
 */
export const all: typeof every = fold<typeof all>("all", everyLoop);

/**
 * Tells whether any value passes `predicate`, as `some` does. Without a predicate, it tells whether
 * there is any value at all.
 * @example
 * from([0]).any(); // => true
 */
export const any: <T>(source: Source<T>, predicate?: Predicate<T>) => boolean = fold<typeof any>(
  "any",
  anyLoop,
);

/**
 * Gives the children of each value. `select` is a function that returns them, or the name of the
 * property that holds them. With `result`, it gives what `result(value, child)` returns for each
 * child.
 * @example
 * from([{ tags: ["a", "b"] }, { tags: ["c"] }]).selectMany("tags").toArray(); // => ["a", "b", "c"]
 */
export const selectMany: {
  <T, K extends KeyTo<T, Source<unknown>>>(
    source: Source<T>,
    select: K,
  ): OneShot<ValueOf<Selected<T, K>>>;
  <T, K extends KeyTo<T, Source<unknown>>, Result>(
    source: Source<T>,
    select: K,
    result: (value: T, child: ValueOf<Selected<T, K>>) => Result,
  ): OneShot<Result>;
} = loopStep<typeof selectMany>("selectMany", selectManyLoop);

/**
 * Combines the values into one result, as `reduce` does, but takes the seed before the reducer.
 * @example
 * from([1, 2, 3]).aggregate(10, (total, n) => total + n); // => 16
 */
export const aggregate: {
  <T>(source: Source<T>, reducer: Reducer<T, T>): T;
  <T, U>(source: Source<T>, seed: U, reducer: Reducer<T, U>): U;
} = fold<typeof aggregate>("aggregate", aggregateLoop);
