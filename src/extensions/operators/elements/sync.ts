// Consumers that pick out one value.

import type { Guard, Predicate, Source } from "../../contract/types.js";
import { fold } from "../../sync/loop-operator.js";
import {
  elementAtLoop,
  elementAtOrDefaultLoop,
  findIndexLoop,
  firstLoop,
  firstOrDefaultLoop,
  lastLoop,
  lastOrDefaultLoop,
  singleLoop,
  singleOrDefaultLoop,
} from "./loops.js";

/**
 * Returns the first value, or the first that passes the predicate. It throws a RangeError when
 * there is none.
 * @example
 * from([1, 2, 3]).first((n) => n > 1); // => 2
 */
export const first: {
  <T, S extends T>(source: Source<T>, predicate: Guard<T, S>): S;
  <T>(source: Source<T>, predicate?: Predicate<T>): T;
} = fold<typeof first>("first", firstLoop);

/**
 * Returns the last value, or the last that passes the predicate. It throws a RangeError when there
 * is none.
 * @example
 * from([1, 2, 3]).last((n) => n < 3); // => 2
 */
export const last: typeof first = fold<typeof last>("last", lastLoop);

/**
 * Returns the only value, or the only one that passes the predicate. It throws a RangeError when
 * there is none, and when there is more than one.
 * @example
 * from([1, 2, 3]).single((n) => n > 2); // => 3
 */
export const single: typeof first = fold<typeof single>("single", singleLoop);

/**
 * Returns the first value, or the first that passes the predicate. When there is none, it returns
 * the fallback, which is `undefined` unless you give one. For a fallback without a predicate, pass
 * `undefined` as the predicate.
 * @example
 * from([1, 2, 3]).firstOrDefault((n) => n > 5, 0); // => 0
 */
export const firstOrDefault: {
  <T, S extends T, Fallback = undefined>(
    source: Source<T>,
    predicate: Guard<T, S>,
    fallback?: Fallback,
  ): S | NoInfer<Fallback>;
  <T, Fallback = undefined>(
    source: Source<T>,
    predicate?: Predicate<T>,
    fallback?: Fallback,
  ): T | NoInfer<Fallback>;
} = fold<typeof firstOrDefault>("firstOrDefault", firstOrDefaultLoop);

/**
 * Returns the last value, or the last that passes the predicate. When there is none, it returns the
 * fallback, which is `undefined` unless you give one.
 * @example
 * from([1, 2, 3]).lastOrDefault((n) => n > 5, 0); // => 0
 */
export const lastOrDefault: typeof firstOrDefault = fold<typeof lastOrDefault>(
  "lastOrDefault",
  lastOrDefaultLoop,
);

/**
 * Returns the only value, or the only one that passes the predicate. When there is none, it returns
 * the fallback, which is `undefined` unless you give one. It throws a RangeError when there is more
 * than one.
 * @example
 * from([1, 2, 3]).singleOrDefault((n) => n > 5, 0); // => 0
 */
export const singleOrDefault: typeof firstOrDefault = fold<typeof singleOrDefault>(
  "singleOrDefault",
  singleOrDefaultLoop,
);

/**
 * Returns the value at an index. A negative index counts from the end. It throws a RangeError when
 * there is no such value.
 * @keeps for a negative index, that many values
 * @example
 * from(["a", "b", "c"]).elementAt(-1); // => "c"
 */
export const elementAt: <T>(source: Source<T>, index: number) => T = fold<typeof elementAt>(
  "elementAt",
  elementAtLoop,
);

/**
 * Returns the value at an index. A negative index counts from the end. When there is none, it
 * returns the fallback, which is `undefined` unless you give one.
 * @keeps for a negative index, that many values
 * @example
 * from(["a", "b"]).elementAtOrDefault(5, "none"); // => "none"
 */
export const elementAtOrDefault: <T, Fallback = undefined>(
  source: Source<T>,
  index: number,
  fallback?: Fallback,
) => T | NoInfer<Fallback> = fold<typeof elementAtOrDefault>(
  "elementAtOrDefault",
  elementAtOrDefaultLoop,
);

/**
 * Returns the index of the first value that passes the predicate, or -1 when none does.
 * @example
 * from([5, 6, 7]).findIndex((n) => n > 5); // => 1
 */
export const findIndex: <T>(source: Source<T>, predicate: Predicate<T>) => number = fold<
  typeof findIndex
>("findIndex", findIndexLoop);
