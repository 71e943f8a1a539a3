// Operators that look at values side by side.

import { DONE } from "../../../shim/done.js";
import {
  equalsOf,
  identity,
  keyThenOptions,
  requireCallback,
  requireFiniteCount,
} from "../../contract/arguments.js";
import type { EqualityOptions } from "../../contract/options.js";
import type { Key, OneShot, Predicate, Selected, Source } from "../../contract/types.js";
import { lazy } from "../../sync/operator.js";
import { follow, type Reader } from "../../sync/reader.js";
import { MovingAverage, requireNumberAt } from "../statistics/accumulators.js";
import { requireSliding, type SlidingWindowOptions } from "./sliding-window.js";
import { loopStep } from "../../sync/loop-operator.js";
import { distinctUntilChangedLoop } from "./loops.js";

/**
 * Gives each value paired with the one after it. A source of fewer than two values gives nothing.
 * @keeps one value
 * @example
 * from([1, 2, 3]).pairwise().toArray(); // => [[1, 2], [2, 3]]
 */
export const pairwise: <T>(source: Source<T>) => OneShot<[T, T]> = lazy<typeof pairwise>(
  "pairwise",
  () => (source) => {
    let right: unknown;
    let count = 0;
    return follow(source, () => {
      const left = count++ === 0 ? source.pull() : right;
      right = source.pull();
      return source.ended ? DONE : [left, right];
    });
  },
);

/**
 * Gives an array of `size` neighbours starting at index 0, then one starting at `step`, and so on.
 * Windows overlap if `step` is less than `size`, and skip values if it is greater.
 * @keeps the window
 * @example
 * from([1, 2, 3, 4, 5]).slidingWindows(3, { step: 2, partial: true }).toArray(); // => [[1, 2, 3], [3, 4, 5], [5]]
 */
export const slidingWindows: <T>(
  source: Source<T>,
  size: number,
  options?: SlidingWindowOptions,
) => OneShot<T[]> = lazy<typeof slidingWindows>("slidingWindows", (caller, size, options) => {
  const makeSlider = requireSliding(caller, size, options);
  return (source) => {
    const [add, nextPartial] = makeSlider();
    return follow(source, () => {
      for (;;) {
        const value = source.pull();
        if (source.ended) return nextPartial() ?? DONE;
        const full = add(value);
        if (full) return full;
      }
    });
  };
});

/**
 * Gives `[value, isFirst, isLast]` for each value. To tell which is the last, it reads one ahead.
 * @keeps one value
 * @example
 * from(["a", "b"]).markEnds().toArray(); // => [["a", true, false], ["b", false, true]]
 */
export const markEnds: <T>(
  source: Source<T>,
) => OneShot<[value: T, isFirst: boolean, isLast: boolean]> = lazy<typeof markEnds>(
  "markEnds",
  () => (source) => {
    let ahead: unknown;
    let count = 0;
    return follow(source, () => {
      const isFirst = count++ === 0;
      const value = isFirst ? source.pull() : ahead;
      if (value === DONE) return DONE;
      ahead = source.pull();
      return [value, isFirst, source.ended];
    });
  },
);

/**
 * Gives the mean of each run of `size` neighbouring numbers. A source of fewer than `size` gives
 * nothing.
 * @keeps the window
 * @example
 * from([1, 3, 5, 9]).movingAverage(2).toArray(); // => [2, 4, 7]
 */
export const movingAverage: (source: Source<number>, size: number) => OneShot<number> = lazy<
  typeof movingAverage
>("movingAverage", (caller, size) => {
  const length = requireFiniteCount(caller, "size", size, 1);
  return (source) => {
    const window = new MovingAverage(length);
    let index = 0;
    return follow(source, () => {
      for (;;) {
        const value = source.pull();
        if (source.ended) return DONE;
        const mean = window.add(requireNumberAt(caller, value, index++));
        if (mean !== undefined) return mean;
      }
    });
  };
});

/** Cuts the source into runs. A run is headed by the key of its first value. */
function runsReader(
  source: Reader,
  keyOf: (value: unknown, index: number) => unknown,
  continues: (runKey: unknown, key: unknown, run: unknown[]) => unknown,
  present: (runKey: unknown, run: unknown[]) => unknown,
): Reader {
  let run: unknown[] | undefined;
  let runKey: unknown;
  let index = 0;
  return follow(source, () => {
    while (!source.ended) {
      const value = source.pull();
      if (source.ended) return run ? present(runKey, run) : DONE;
      const key = keyOf(value, index++);
      if (run && continues(runKey, key, run)) {
        run.push(value);
        continue;
      }
      const finished = run && present(runKey, run);
      run = [value];
      runKey = key;
      if (finished) return finished;
    }
    return DONE;
  });
}

/**
 * Cuts the source into arrays. `belongTogether` is called with each two neighbouring values, and a
 * new array starts wherever it returns something falsy.
 * @keeps one piece
 * @example
 * from([1, 2, 4, 5, 7]).chunkWhile((left, right) => right === left + 1).toArray(); // => [[1, 2], [4, 5], [7]]
 */
export const chunkWhile: <T>(
  source: Source<T>,
  belongTogether: (left: T, right: T) => unknown,
) => OneShot<T[]> = lazy<typeof chunkWhile>("chunkWhile", (caller, belongTogether) => {
  const joins = requireCallback(caller, "predicate", belongTogether);
  return (source) =>
    runsReader(
      source,
      identity,
      (_, value, run) => joins(run[run.length - 1], value),
      (_, run) => run,
    );
});

/**
 * Cuts the source into arrays at each value that passes `isSeparator`, and leaves the separators
 * out. Empty arrays are given too, as a string's `split` gives empty strings.
 * @keeps one piece
 * @example
 * from([1, 0, 2, 3, 0]).split((n) => n === 0).toArray(); // => [[1], [2, 3], []]
 */
export const split: <T>(source: Source<T>, isSeparator: Predicate<T>) => OneShot<T[]> = lazy<
  typeof split
>("split", (caller, isSeparator) => {
  const separates = requireCallback(caller, "predicate", isSeparator);
  return (source) => {
    let index = 0;
    let isLastGiven = false;
    return follow(source, () => {
      if (isLastGiven) return DONE;
      for (const piece: unknown[] = []; ;) {
        const value = source.pull();
        isLastGiven = source.ended;
        if (isLastGiven || separates(value, index++)) return piece;
        piece.push(value);
      }
    });
  };
});

/**
 * Gives `[key, values]` for each run of neighbouring values that have equal keys, as Python's
 * `groupby` does. Without a `key`, the values themselves are compared. A key that comes again later
 * starts a new group; to gather all its values, use `groupBy`.
 * @keeps one group
 * @example
 * from(["a", "b", "cc", "d"]).groupAdjacent("length").toArray(); // => [[1, ["a", "b"]], [2, ["cc"]], [1, ["d"]]]
 */
export const groupAdjacent: {
  <T, K extends Key<T>>(
    source: Source<T>,
    key: K,
    options?: EqualityOptions<Selected<T, K>>,
  ): OneShot<[Selected<T, K>, T[]]>;
  <T>(source: Source<T>, options?: EqualityOptions<T>): OneShot<[T, T[]]>;
} = lazy<typeof groupAdjacent>("groupAdjacent", (caller, ...args) => {
  const [keyOf, options] = keyThenOptions(caller, args);
  const equals = equalsOf(caller, options);
  return (source) => runsReader(source, keyOf, equals, (runKey, run) => [runKey, run]);
});

/**
 * Gives only the first of each run of neighbouring values that have equal keys. Without a `key`,
 * the values themselves are compared. `key` gets one value at a time; to compare two in a way of
 * your own, pass `{ equality }`.
 * @keeps one key
 * @example
 * from([1, 1, 2, 2, 1]).distinctUntilChanged().toArray(); // => [1, 2, 1]
 */
export const distinctUntilChanged: {
  <T, K extends Key<T>>(
    source: Source<T>,
    key: K,
    options?: EqualityOptions<Selected<T, K>>,
  ): OneShot<T>;
  <T>(source: Source<T>, options?: EqualityOptions<T>): OneShot<T>;
} = loopStep<typeof distinctUntilChanged>("distinctUntilChanged", distinctUntilChangedLoop);
