// Operators that keep a part of the source, by position.

import { DONE } from "../../../shim/done.js";
import { RingBuffer } from "../../collections/ring-buffer.js";
import { requireCallback, requireCount } from "../../contract/arguments.js";
import type { Guard, OneShot, Predicate, Source } from "../../contract/types.js";
import { Tail } from "../../gathering/tail.js";
import { gathered } from "../../sync/array-reader.js";
import { lazy } from "../../sync/operator.js";
import { follow } from "../../sync/reader.js";
import { feed, visitAll } from "../../sync/sinks.js";
import { loopStep } from "../../sync/loop-operator.js";
import { dropWhileLoop, sliceLoop, takeEveryLoop, takeWhileLoop } from "./loops.js";

/**
 * Gives values for as long as they pass `predicate`, and ends at the first that fails. That value
 * has been pulled from the source, and is lost. To keep it, use `span` or `takeUntil`.
 * @example
 * from([1, 2, 3, 1]).takeWhile((n) => n < 3).toArray(); // => [1, 2]
 */
export const takeWhile: {
  <T, S extends T>(source: Source<T>, predicate: Guard<T, S>): OneShot<S>;
  <T>(source: Source<T>, predicate: Predicate<T>): OneShot<T>;
} = loopStep<typeof takeWhile>("takeWhile", takeWhileLoop);

/**
 * Skips values for as long as they pass `predicate`. It gives the first that fails, and all after
 * it.
 * @example
 * from([1, 2, 3, 1]).dropWhile((n) => n < 3).toArray(); // => [3, 1]
 */
export const dropWhile: <T>(source: Source<T>, predicate: Predicate<T>) => OneShot<T> = loopStep<
  typeof dropWhile
>("dropWhile", dropWhileLoop);

/**
 * Gives the values up to and including the first that passes `predicate`, and pulls nothing after it.
 * @example
 * from([1, 2, 3, 4]).takeUntil((n) => n >= 3).toArray(); // => [1, 2, 3]
 */
export const takeUntil: typeof dropWhile = lazy<typeof takeUntil>(
  "takeUntil",
  (caller, predicate) => {
    const passes = requireCallback(caller, "predicate", predicate);
    return (source) => {
      let hasPassed: unknown;
      let index = 0;
      return follow(source, () => {
        if (hasPassed) return DONE;
        const value = source.pull();
        hasPassed = source.ended || passes(value, index++);
        return value;
      });
    };
  },
);

/**
 * Gives the last `count` values. It has to read the whole source first.
 * @keeps `count` values
 * @example
 * from([1, 2, 3]).takeLast(2).toArray(); // => [2, 3]
 */
export const takeLast: <T>(source: Source<T>, count: number) => OneShot<T> = lazy<typeof takeLast>(
  "takeLast",
  (caller, count) => {
    const size = requireCount(caller, "count", count);
    if (size === 0) return (source) => follow(source, () => DONE);
    return (source) => gathered(source, () => feed(caller, source, new Tail(size)).toArray());
  },
);

/**
 * Gives all but the last `count` values. To tell which those are, it reads `count` values ahead.
 * @keeps `count` values
 * @example
 * from([1, 2, 3]).dropLast(2).toArray(); // => [1]
 */
export const dropLast: typeof takeLast = lazy<typeof dropLast>("dropLast", (caller, count) => {
  const size = requireCount(caller, "count", count);
  return (source) => {
    const tail = new Tail(size);
    return follow(source, () => {
      while (size !== Infinity) {
        const value = source.pull();
        if (source.ended) break;
        if (tail.isFull) return tail.add(value);
        tail.add(value);
      }
      return DONE;
    });
  };
});

/**
 * Gives the run of values at the end of the source that all pass `predicate`. It has to read the
 * whole source first, and calls `predicate` for every value, from first to last.
 * @keeps the present run
 * @example
 * from([5, 1, 6, 7]).takeLastWhile((n) => n > 4).toArray(); // => [6, 7]
 */
export const takeLastWhile: typeof takeWhile = lazy<typeof takeLastWhile>(
  "takeLastWhile",
  (caller, predicate) => {
    const passes = requireCallback(caller, "predicate", predicate);
    return (source) =>
      gathered(source, () => {
        let run: unknown[] = [];
        visitAll(source, (value, index) => {
          if (passes(value, index)) run.push(value);
          else if (run.length > 0) run = [];
        });
        return run;
      });
  },
);

/**
 * Leaves out the run of values at the end of the source that all pass `predicate`. A value that
 * passes is held back until a later one fails.
 * @keeps the present run
 * @example
 * from([1, 0, 2, 0, 0]).dropLastWhile((n) => n === 0).toArray(); // => [1, 0, 2]
 */
export const dropLastWhile: typeof dropWhile = lazy<typeof dropLastWhile>(
  "dropLastWhile",
  (caller, predicate) => {
    const passes = requireCallback(caller, "predicate", predicate);
    return (source) => {
      const due = new RingBuffer<unknown>();
      let index = 0;
      return follow(source, () => {
        if (due.size > 0) return due.shift();
        for (;;) {
          const value = source.pull();
          if (source.ended) return DONE;
          due.push(value);
          if (!passes(value, index++)) return due.shift();
        }
      });
    };
  },
);

/**
 * Gives the first value, and then every `step`th value after it.
 * @example
 * from([1, 2, 3, 4, 5]).takeEvery(2).toArray(); // => [1, 3, 5]
 */
export const takeEvery: <T>(source: Source<T>, step: number) => OneShot<T> = loopStep<
  typeof takeEvery
>("takeEvery", takeEveryLoop);

/**
 * Gives the values from index `start` up to, but not including, index `end`, moving by `step`. By
 * default it goes on to the end of the source, and `step` is 1. None of them may be negative: to
 * count from the end, use `takeLast` or `dropLast`. It pulls nothing after the last value that it
 * gives, so an empty slice pulls nothing, unlike Python's `islice`.
 * @example
 * from("abcdef").slice(1, 5, 2).toArray(); // => ["b", "d"]
 */
export const slice: <T>(
  source: Source<T>,
  start: number,
  end?: number,
  step?: number,
) => OneShot<T> = loopStep<typeof slice>("slice", sliceLoop);

/**
 * Gives the values with `count` of them left out at index `start`, and `items` put in their place,
 * as an array's `toSpliced` does. The source is not changed. `start` may not be negative, and a
 * `count` of `Infinity` leaves out all the rest.
 * @example
 * from([1, 2, 3, 4]).splice(1, 2, 9).toArray(); // => [1, 9, 4]
 */
export const splice: <T, U extends unknown[]>(
  source: Source<T>,
  start: number,
  count: number,
  ...items: U
) => OneShot<T | U[number]> = lazy<typeof splice>("splice", (caller, start, count, ...items) => {
  const position = requireCount(caller, "start", start);
  const removals = requireCount(caller, "count", count);
  return (source) => {
    let pulled = 0;
    let inserted = 0;
    return follow(source, () => {
      if (pulled < position && !source.ended) {
        pulled++;
        const value = source.pull();
        if (!source.ended) return value;
      }
      if (inserted < items.length) return items[inserted++];
      if (removals === Infinity) return DONE;
      for (; pulled < position + removals && !source.ended; pulled++) source.pull();
      return source.pull();
    });
  };
});
