// Operators that change the order. Sorting is stable, and calls each key once a value.

import { DONE } from "../../../shim/done.js";
import { pickerOf, requireCount } from "../../contract/arguments.js";
import type {
  Key,
  OneShot,
  Ordered,
  RandomOptions,
  Selected,
  Source,
} from "../../contract/types.js";
import { gathered } from "../../sync/array-reader.js";
import { lazy } from "../../sync/operator.js";
import { follow } from "../../sync/reader.js";
import { feed } from "../../sync/sinks.js";
import { refinesOrdering, startsOrdering } from "./levels.js";
import { Reservoir } from "./random.js";
import type { NullsOption, SortLevel, SortOptions } from "./types.js";
import { gathering } from "../../sync/loop-operator.js";
import {
  orderByDescendingLoop,
  orderByLoop,
  orderDescendingLoop,
  orderLoop,
  reverseLoop,
  shuffleLoop,
  thenByDescendingLoop,
  thenByLoop,
} from "./loops.js";

/**
 * Sorts the values, smallest first. Values that tie stay in the order they came.
 * @keeps all, or as `orderBy`
 * @example
 * from([10, 9, 1]).order().toArray(); // => [1, 9, 10]
 */
export const order: <T, Nulls extends NullsOption = NullsOption>(
  source: Source<T>,
  options?: SortOptions<NoInfer<T>, Nulls>,
) => Ordered<T> = gathering<typeof order>("order", orderLoop, startsOrdering);

/**
 * Sorts the values, greatest first. Values that tie stay in the order they came.
 * @keeps all, or as `orderBy`
 * @example
 * from([9, 10, 1]).orderDescending().toArray(); // => [10, 9, 1]
 */
export const orderDescending: typeof order = gathering<typeof orderDescending>(
  "orderDescending",
  orderDescendingLoop,
  startsOrdering,
);

/**
 * Sorts the values by a key, smallest first. In place of the key it takes a list of levels, each a
 * `{ key, compare, descending, nulls }`, of which each breaks the ties of those before. Values that
 * still tie stay in the order they came, unless `thenBy` follows, so an empty list keeps the order.
 * In a Query, a later `take(k)`, `slice`, `first` or `elementAt` picks its k values in O(n log k)
 * time without sorting the rest, even after `drop` or `map`.
 * @keeps all, or about 2k when it selects
 * @example
 * from(["fig", "pear", "yam"]).orderBy("length").toArray(); // => ["fig", "yam", "pear"]
 * from([{ age: 7 }, { age: null }, { age: 40 }])
 *   .orderBy([{ key: "age", descending: true, nulls: "last" }])
 *   .toArray(); // => [{ age: 40 }, { age: 7 }, { age: null }]
 */
export const orderBy: {
  <T>(source: Source<T>, levels: NoInfer<readonly SortLevel<T>[]>): Ordered<T>;
  <T, K extends Key<T>, Nulls extends NullsOption = NullsOption>(
    source: Source<T>,
    key: K,
    options?: SortOptions<Selected<T, K>, Nulls>,
  ): Ordered<T>;
} = gathering<typeof orderBy>("orderBy", orderByLoop, startsOrdering);

/**
 * Sorts the values by a key, or by each level of a list, greatest first, whatever `descending` says.
 * In all else it is like `orderBy`.
 * @keeps all, or as `orderBy`
 * @example
 * from(["fig", "pear", "yam"]).orderByDescending("length").toArray(); // => ["pear", "fig", "yam"]
 */
export const orderByDescending: typeof orderBy = gathering<typeof orderByDescending>(
  "orderByDescending",
  orderByDescendingLoop,
  startsOrdering,
);

/**
 * Breaks the ties of an ordering by a further key, smallest first. It must directly follow an
 * ordering that has not been read from, or it throws a TypeError.
 * @keeps one more key a value
 * @example
 * from(["yam", "pear", "fig"])
 *   .orderBy("length")
 *   .thenBy((word) => word)
 *   .toArray(); // => ["fig", "yam", "pear"]
 */
export const thenBy: <T, K extends Key<T>, Nulls extends NullsOption = NullsOption>(
  source: Ordered<T>,
  key: K,
  options?: SortOptions<Selected<T, K>, Nulls>,
) => Ordered<T> = gathering<typeof thenBy>("thenBy", thenByLoop, refinesOrdering);

/**
 * Breaks the ties of an ordering by a further key, greatest first. In all else it is like `thenBy`.
 * @keeps one more key a value
 * @example
 * from(["fig", "pear", "yam"])
 *   .orderBy("length")
 *   .thenByDescending((word) => word)
 *   .toArray(); // => ["yam", "fig", "pear"]
 */
export const thenByDescending: typeof thenBy = gathering<typeof thenByDescending>(
  "thenByDescending",
  thenByDescendingLoop,
  refinesOrdering,
);

/**
 * Gives the values in reverse order. The source itself is not changed.
 * @keeps all
 * @example
 * from([1, 2, 3]).reverse().toArray(); // => [3, 2, 1]
 */
export const reverse: <T>(source: Source<T>) => OneShot<T> = gathering<typeof reverse>(
  "reverse",
  reverseLoop,
);

/**
 * Gives the values in a random order. The source itself is not changed.
 * @keeps all
 * @example
 * from([1, 2, 3]).shuffle({ random: () => 0 }).toArray(); // => [2, 3, 1]
 */
export const shuffle: <T>(source: Source<T>, options?: RandomOptions) => OneShot<T> = gathering<
  typeof shuffle
>("shuffle", shuffleLoop);

/**
 * Picks `count` of the values at random, or all of them if there are fewer. Each has the same
 * chance, and none is picked twice. They are not shuffled, so do not rely on their order being
 * random.
 * @keeps `count` values
 * @example
 * from([1, 2, 3, 4, 5]).sample(2).count(); // => 2
 */
export const sample: <T>(source: Source<T>, count: number, options?: RandomOptions) => OneShot<T> =
  lazy<typeof sample>("sample", (caller, count, options) => {
    const size = requireCount(caller, "count", count);
    const pick = pickerOf(caller, options);
    if (size === 0) return (source) => follow(source, () => DONE);
    return (source) =>
      gathered(source, () => feed(caller, source, new Reservoir(size, pick)).values);
  });
