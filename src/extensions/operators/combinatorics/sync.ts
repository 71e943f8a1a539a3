// Operators that arrange values. Each gives fresh arrays, in the order of Python's itertools.

import { DONE } from "../../../shim/done.js";
import { requireFiniteCount } from "../../contract/arguments.js";
import { everyArgument } from "../../contract/definition.js";
import type { OneShot, Source, Tuple, ValuesOf } from "../../contract/types.js";
import { lazy } from "../../sync/operator.js";
import { follow, followAll, type Reader } from "../../sync/reader.js";
import { collect } from "../../sync/sinks.js";
import { refuseCombiner } from "../combining/arguments.js";
import {
  type Arrangements,
  combinationsOf,
  multisetsOf,
  permutationsOf,
  productOf,
  requireMultisetSize,
  subsetsOf,
} from "./arrangements.js";

function arrangeReader(
  source: Reader,
  arrange: (pool: unknown[]) => Arrangements,
  size?: number,
): Reader {
  let next: Arrangements | undefined;
  // There is one way to pick nothing, whatever the values.
  return follow(source, () => (next ??= arrange(size === 0 ? [] : collect(source)))() ?? DONE);
}

/**
 * Gives every array that can be made of one value from the source and one from each of the
 * `others`, which is their Cartesian product. The last source varies fastest, as in nested loops.
 * @keeps the others
 * @example
 * from([1, 2]).product(["a", "b"]).toArray(); // => [[1, "a"], [1, "b"], [2, "a"], [2, "b"]]
 */
export const product: <T, Others extends Source<unknown>[]>(
  source: Source<T>,
  ...others: Others
) => OneShot<[T, ...ValuesOf<Others>]> = lazy<typeof product>(
  "product",
  (caller, ...others) => {
    refuseCombiner(caller, others);
    return (source, otherReaders) => {
      let pools: unknown[][] | undefined;
      let next: Arrangements | undefined;
      return followAll([source, ...otherReaders], () => {
        const tuple = next?.();
        if (tuple) return tuple;
        pools ??= otherReaders.map((other) => collect(other));
        if (pools.some((pool) => pool.length === 0)) return DONE;
        const value = source.pull();
        return source.ended ? DONE : (next = productOf([[value], ...pools]))();
      });
    };
  },
  { sources: everyArgument },
);

/**
 * Gives every way to pick `size` of the values and put them in order. By default, it picks them
 * all.
 * @keeps all
 * @example
 * from([1, 2, 3]).permutations(2).toArray(); // => [[1, 2], [1, 3], [2, 1], [2, 3], [3, 1], [3, 2]]
 */
export const permutations: <T, N extends number = number>(
  source: Source<T>,
  size?: N,
) => OneShot<Tuple<T, N>> = lazy<typeof permutations>("permutations", (caller, size) => {
  const length = size === undefined ? size : requireFiniteCount(caller, "size", size);
  return (source) => arrangeReader(source, (pool) => permutationsOf(pool, length), length);
});

/**
 * Gives every way to pick `size` of the values. Within each array, they keep the order of the
 * source.
 * @keeps all
 * @example
 * from([1, 2, 3]).combinations(2).toArray(); // => [[1, 2], [1, 3], [2, 3]]
 */
export const combinations: <T, N extends number>(
  source: Source<T>,
  size: N,
) => OneShot<Tuple<T, N>> = lazy<typeof combinations>("combinations", (caller, size) => {
  const length = requireFiniteCount(caller, "size", size);
  return (source) => arrangeReader(source, (pool) => combinationsOf(pool, length), length);
});

/**
 * Works like `combinations`, but a value may be picked more than once. `size` may be at most
 * 2 ** 24.
 * @keeps all
 * @example
 * from([1, 2]).combinationsWithReplacement(2).toArray(); // => [[1, 1], [1, 2], [2, 2]]
 */
export const combinationsWithReplacement: typeof combinations = lazy<
  typeof combinationsWithReplacement
>("combinationsWithReplacement", (caller, size) => {
  const length = requireMultisetSize(caller, size);
  return (source) => arrangeReader(source, (pool) => multisetsOf(pool, length), length);
});

/**
 * Gives every subset of the values as an array, from the shortest to the longest.
 * @keeps all
 * @example
 * from([1, 2]).powerset().toArray(); // => [[], [1], [2], [1, 2]]
 */
export const powerset: <T>(source: Source<T>) => OneShot<T[]> = lazy<typeof powerset>(
  "powerset",
  () => (source) => arrangeReader(source, subsetsOf),
);
