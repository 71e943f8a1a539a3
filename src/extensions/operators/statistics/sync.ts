// Consumers that sum up numbers, or find extremes.

import type { CompareOptions } from "../../contract/options.js";
import type { Key, KeyTo, Selected, Source } from "../../contract/types.js";
import { fold } from "../../sync/loop-operator.js";
import {
  averageLoop,
  maxByLoop,
  maxLoop,
  maximaLoop,
  medianLoop,
  minByLoop,
  minLoop,
  minMaxLoop,
  minimaLoop,
  quantileLoop,
  sumLoop,
} from "./loops.js";

/**
 * Adds up the values, or what `select` gives for each. They must be all numbers or all bigints, and
 * anything else is a TypeError that gives its index. The total of no values is 0. Rounding errors
 * are corrected along the way, by Neumaier's method.
 * @example
 * from([{ price: 3 }, { price: 4 }]).sum("price"); // => 7
 */
export const sum: {
  (source: Source<number>): number;
  (source: Source<bigint>): bigint | 0;
  <T>(source: Source<T>, select: KeyTo<T, number>): number;
  <T>(source: Source<T>, select: KeyTo<T, bigint>): bigint | 0;
  // TypeScript explains a failed call by the last overload, so those for numbers come again.
  // They must also be first, for a value of type `any` to count as a number.
  (source: Source<number>): number;
  <T>(source: Source<T>, select: KeyTo<T, number>): number;
} = fold<typeof sum>("sum", sumLoop);

/**
 * Returns the mean of the numbers, or of what `select` gives for each value. The result is
 * `undefined` when there are no values. Anything but a number is a TypeError that gives its index.
 * @example
 * from([1, 2, 6]).average(); // => 3
 */
export const average: {
  (source: Source<number>): number | undefined;
  <T>(source: Source<T>, select: KeyTo<T, number>): number | undefined;
} = fold<typeof average>("average", averageLoop);

/**
 * Returns the smallest value, or `undefined` when there is none. The first wins a tie. `null` and
 * `undefined` are skipped, and `NaN` beats every other value, as in `Math.min`.
 * @example
 * from([3, null, 1, 2]).min(); // => 1
 */
export const min: <T>(
  source: Source<T>,
  options?: CompareOptions<NonNullable<T>>,
) => NonNullable<T> | undefined = fold<typeof min>("min", minLoop, {
  advice: "For a key, use minBy",
});

/**
 * Returns the greatest value, or `undefined` when there is none. The first wins a tie. `null` and
 * `undefined` are skipped, and `NaN` beats every other value, as in `Math.max`.
 * @example
 * from([3, null, 1, 2]).max(); // => 3
 */
export const max: typeof min = fold<typeof max>("max", maxLoop, { advice: "For a key, use maxBy" });

/**
 * Returns the value with the smallest key, or `undefined` when there is none. The first wins a tie.
 * A value whose key is `null` or `undefined` is skipped, and a key of `NaN` beats every other.
 * @example
 * from(["fig", "pear", "yam"]).minBy("length"); // => "fig"
 */
export const minBy: <T, K extends Key<T>>(
  source: Source<T>,
  key: K,
  options?: CompareOptions<NonNullable<Selected<T, K>>>,
) => T | undefined = fold<typeof minBy>("minBy", minByLoop);

/**
 * Returns the value with the greatest key, or `undefined` when there is none. The first wins a tie.
 * A value whose key is `null` or `undefined` is skipped, and a key of `NaN` beats every other.
 * @example
 * from(["fig", "pear", "yam"]).maxBy("length"); // => "pear"
 */
export const maxBy: typeof minBy = fold<typeof maxBy>("maxBy", maxByLoop);

/**
 * Returns what `min` and `max` would, as `[min, max]`, from one pass over the values. The result is
 * `undefined` when there are no values other than `null` and `undefined`.
 * @example
 * from([3, 1, 4, 2]).minMax(); // => [1, 4]
 */
export const minMax: <T>(
  source: Source<T>,
  options?: CompareOptions<NonNullable<T>>,
) => [min: NonNullable<T>, max: NonNullable<T>] | undefined = fold<typeof minMax>(
  "minMax",
  minMaxLoop,
);

/**
 * Returns an array of all the values that are tied for the smallest key, in the order they came.
 * Keys are treated as in `minBy`.
 * @keeps the values that are tied so far
 * @example
 * from(["fig", "pear", "yam"]).minima("length"); // => ["fig", "yam"]
 */
export const minima: <T, K extends Key<T>>(
  source: Source<T>,
  key: K,
  options?: CompareOptions<NonNullable<Selected<T, K>>>,
) => T[] = fold<typeof minima>("minima", minimaLoop);

/**
 * Returns an array of all the values that are tied for the greatest key, in the order they came.
 * Keys are treated as in `maxBy`.
 * @keeps the values that are tied so far
 * @example
 * from(["plum", "fig", "pear"]).maxima("length"); // => ["plum", "pear"]
 */
export const maxima: typeof minima = fold<typeof maxima>("maxima", maximaLoop);

/**
 * Returns the number that lies the fraction `q` of the way through the sorted numbers, so 0.95
 * gives the 95th percentile. Between two numbers, it interpolates linearly. The result is
 * `undefined` when there are no values, and `NaN` if any number is `NaN`.
 * @keeps all
 * @example
 * from([10, 20, 30]).quantile(0.75); // => 25
 */
export const quantile: {
  (source: Source<number>, q: number): number | undefined;
  <T>(source: Source<T>, q: number, select: KeyTo<T, number>): number | undefined;
} = fold<typeof quantile>("quantile", quantileLoop);

/**
 * Returns the middle one of the sorted numbers, or the mean of the middle two. The result is
 * `undefined` when there are no values, and `NaN` if any number is `NaN`.
 * @keeps all
 * @example
 * from([9, 1, 2, 4]).median(); // => 3
 */
export const median: typeof average = fold<typeof median>("median", medianLoop);
