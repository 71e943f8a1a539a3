// Consumers that compare values. Each stops as soon as it knows its answer.

import { equalsOf } from "../../contract/arguments.js";
import type { Body } from "../../contract/bodies.js";
import { firstArgument } from "../../contract/definition.js";
import type { CompareOptions, EqualityOptions } from "../../contract/options.js";
import type { Key, Selected, Source } from "../../contract/types.js";
import { Tail } from "../../gathering/tail.js";
import { consumer, type OnPlan } from "../../sync/plan-operator.js";
import type { Reader } from "../../sync/reader.js";
import { collect, feed, readingBoth } from "../../sync/sinks.js";
import { fold } from "../../sync/loop-operator.js";
import { allEqualLoop, allUniqueLoop, containsLoop, isSortedLoop } from "./loops.js";

type Equals = (a: unknown, b: unknown) => boolean;
type Comparison = (source: Reader, other: Reader, equals: Equals) => boolean;

function comparison(compare: Comparison): Body<typeof sequenceEqual, OnPlan<boolean>> {
  return (caller, _other, options) => {
    const equals = equalsOf(caller, options);
    return (plan, [other]) =>
      readingBoth(plan, other, (source, second) => compare(source, second, equals));
  };
}

/**
 * Tells whether the source and `other` have equal values in the same order. It stops at the first
 * difference.
 * @example
 * from([1, 2]).sequenceEqual(new Set([1, 2])); // => true
 */
export const sequenceEqual: <T>(
  source: Source<T>,
  other: Source<T>,
  options?: EqualityOptions<T>,
) => boolean = consumer<typeof sequenceEqual>(
  "sequenceEqual",
  comparison((source, other, equals) => {
    for (;;) {
      const value = source.pull();
      const otherValue = other.pull();
      if (source.ended || other.ended) return source.ended && other.ended;
      if (!equals(value, otherValue)) return false;
    }
  }),
  { sources: firstArgument },
);

/**
 * Tells whether the source begins with the values of `other`, in the same order.
 * @example
 * from([1, 2, 3]).startsWith([1, 2]); // => true
 */
export const startsWith: typeof sequenceEqual = consumer<typeof startsWith>(
  "startsWith",
  comparison((source, other, equals) => {
    for (;;) {
      const otherValue = other.pull();
      if (other.ended) return true;
      const value = source.pull();
      if (source.ended || !equals(value, otherValue)) return false;
    }
  }),
  { sources: firstArgument },
);

/**
 * Tells whether the source ends with the values of `other`, in the same order.
 * @keeps `other`, and as many values
 * @example
 * from([1, 2, 3]).endsWith([2, 3]); // => true
 */
export const endsWith: typeof sequenceEqual = consumer<typeof endsWith>(
  "endsWith",
  comparison((source, other, equals) => {
    const suffix = collect(other);
    const tail = new Tail(suffix.length);
    if (suffix.length > 0) feed("endsWith", source, tail);
    return tail.isFull && tail.toArray().every((value, index) => equals(value, suffix[index]));
  }),
  { sources: firstArgument },
);

/**
 * Tells whether any value equals the given one, and stops at the first that does. To search with a
 * predicate, use `some`.
 * @example
 * from([1, 2, 3]).contains(2); // => true
 */
export const contains: <T>(
  source: Source<T>,
  value: NoInfer<T>,
  options?: EqualityOptions<T>,
) => boolean = fold<typeof contains>("contains", containsLoop);

/**
 * Tells whether all the values, or all their keys, are equal. It is true when there are no values.
 * @keeps one key
 * @example
 * from(["fig", "yam"]).allEqual("length"); // => true
 */
export const allEqual: {
  <T, K extends Key<T>>(
    source: Source<T>,
    key: K,
    options?: EqualityOptions<Selected<T, K>>,
  ): boolean;
  <T>(source: Source<T>, keyOrOptions?: Key<T> | EqualityOptions<T>): boolean;
} = fold<typeof allEqual>("allEqual", allEqualLoop);

/**
 * Tells whether the values, or their keys, all differ from one another. It stops at the first
 * repeat.
 * @keeps the keys
 * @example
 * from([1, 2, 1]).allUnique(); // => false
 */
export const allUnique: typeof allEqual = fold<typeof allUnique>("allUnique", allUniqueLoop);

/**
 * Tells whether the values, or their keys, are in ascending order. Ties are allowed. It stops at
 * the first value that belongs before the previous one. A comparator of two values goes in
 * `{ compare }`, and not in the place of the key.
 * @keeps one key
 * @example
 * from([1, 2, 2, 5]).isSorted(); // => true
 */
export const isSorted: {
  <T, K extends Key<T>>(
    source: Source<T>,
    key: K,
    options?: CompareOptions<Selected<T, K>>,
  ): boolean;
  <T>(source: Source<T>, keyOrOptions?: Key<T> | CompareOptions<T>): boolean;
} = fold<typeof isSorted>("isSorted", isSortedLoop);
