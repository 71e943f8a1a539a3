// Operators that read several sources in step.

import { DONE } from "../../../shim/done.js";
import { Heap } from "../../collections/heap.js";
import { RingBuffer } from "../../collections/ring-buffer.js";
import { compareOf } from "../../contract/arguments.js";
import { everyArgument } from "../../contract/definition.js";
import type { Compare, CompareOptions } from "../../contract/options.js";
import type { OneShot, Source, ValueOf, ValuesOf } from "../../contract/types.js";
import { isSource } from "../../sync/input.js";
import { lazy } from "../../sync/operator.js";
import { followAll, type Reader } from "../../sync/reader.js";
import {
  allButOptions,
  fillOf,
  listedFirst,
  refuseCombiner,
  requireSourceList,
} from "./arguments.js";

/**
 * Reads the source and the `others` side by side, and gives an array of one value from each, until
 * the shortest ends. To combine the members of each array, follow it with `mapSpread`.
 * @example
 * from([1, 2, 3]).zip(["a", "b"]).toArray(); // => [[1, "a"], [2, "b"]]
 */
export const zip: <T, Others extends Source<unknown>[]>(
  source: Source<T>,
  ...others: Others
) => OneShot<[T, ...ValuesOf<Others>]> = lazy<typeof zip>(
  "zip",
  (caller, ...args) => {
    refuseCombiner(caller, args);
    return (source, others) => {
      const sources = [source, ...others];
      return followAll(sources, () => {
        const tuple: unknown[] = sources.slice();
        for (let place = 0; place < sources.length; place++) {
          tuple[place] = sources[place].pull();
          if (sources[place].ended) return DONE;
        }
        return tuple;
      });
    };
  },
  { sources: everyArgument },
);

/**
 * Works like `zip`, but throws a TypeError on finding that one source ends before another.
 * @example
 * from([1, 2]).zipStrict(["a", "b"]).toArray(); // => [[1, "a"], [2, "b"]]
 */
export const zipStrict: typeof zip = lazy<typeof zipStrict>(
  "zipStrict",
  (caller, ...args) => {
    refuseCombiner(caller, args);
    return (source, others) => {
      const sources = [source, ...others];
      return followAll(sources, () => {
        const tuple = sources.map((reader, place) => {
          const value = reader.pull();
          if (reader.ended === source.ended) return value;
          const relation = reader.ended ? "shorter" : "longer";
          throw new TypeError(`${caller}: source ${place + 1} is ${relation} than the first`);
        });
        return source.ended ? DONE : tuple;
      });
    };
  },
  { sources: everyArgument },
);

/**
 * Works like `zip`, but goes on until the longest source ends. The last argument may be `{ fill }`,
 * the value that stands in for a source that has ended. The default is `undefined`.
 * @call zipLongest(...others, { fill }?)
 * @example
 * from([1, 2]).zipLongest(["a"], { fill: "-" }).toArray(); // => [[1, "a"], [2, "-"]]
 */
export const zipLongest: {
  <T, Others extends Source<unknown>[]>(
    source: Source<T>,
    ...others: Others
  ): OneShot<[T | undefined, ...ValuesOf<Others, undefined>]>;
  <T, Others extends Source<unknown>[], Fill = undefined>(
    source: Source<T>,
    ...othersThenOptions: [...Others, { readonly fill?: Fill }]
  ): OneShot<[T | Fill, ...ValuesOf<Others, Fill>]>;
} = lazy<typeof zipLongest>(
  "zipLongest",
  (caller, ...args) => {
    refuseCombiner(caller, args);
    const fill = fillOf(caller, args, isOptions);
    return (source, others) => {
      const sources = [source, ...others];
      return followAll(sources, () => {
        let hasValue = false;
        const tuple = sources.map((reader) => {
          const value = reader.pull();
          hasValue ||= !reader.ended;
          return reader.ended ? fill : value;
        });
        return hasValue ? tuple : DONE;
      });
    };
  },
  { sources: allButOptions(isOptions) },
);

/** A promise or an async iterable is a mistaken source, and must not pass for options. */
function isOptions(value: unknown): boolean {
  if (typeof value !== "object" || value === null || isSource(value)) return false;
  return !("then" in value || Symbol.asyncIterator in value);
}

/**
 * Gives one value from the source and then one from each of the `others`, round after round. It
 * passes over those that have ended, and goes on until all have.
 * @example
 * from([1, 2, 3]).interleave(["a"]).toArray(); // => [1, "a", 2, 3]
 */
export const interleave: <T, Others extends Source<unknown>[]>(
  source: Source<T>,
  ...others: Others
) => OneShot<T | ValueOf<Others[number]>> = lazy<typeof interleave>(
  "interleave",
  () => (source, others) => {
    const sources = [source, ...others];
    const turns = new RingBuffer(sources);
    return followAll(sources, () => {
      for (let reader = turns.shift(); reader; reader = turns.shift()) {
        const value = reader.pull();
        if (reader.ended) continue;
        turns.push(reader);
        return value;
      }
      return DONE;
    });
  },
  { sources: everyArgument },
);

interface Head {
  value: unknown;
  place: number;
}

function mergeReader(sources: Reader[], compare: Compare<unknown>): Reader {
  const heads = new Heap<Head>(
    (left, right) => compare(left.value, right.value) || left.place - right.place,
  );
  const advance = (place: number): void => {
    const value = sources[place].pull();
    if (!sources[place].ended) heads.push({ value, place });
  };
  let given: Head | undefined;
  return followAll(sources, () => {
    if (given) advance(given.place);
    else sources.forEach((_, place) => advance(place));
    given = heads.pop();
    return given ? given.value : DONE;
  });
}

/**
 * Merges sources that are each sorted already into one sorted sequence. `others` is an array of
 * sources, even if there is only one. Of equal values, those of the earlier source come first.
 * @keeps one value a source
 * @example
 * from([1, 4]).mergeSorted([[2, 5], [3]]).toArray(); // => [1, 2, 3, 4, 5]
 */
export const mergeSorted: <T>(
  source: Source<T>,
  others: readonly Source<T>[],
  options?: CompareOptions<T>,
) => OneShot<T> = lazy<typeof mergeSorted>(
  "mergeSorted",
  (caller, list, options) => {
    requireSourceList(caller, list);
    const compare = compareOf(caller, options);
    return (source, others) => mergeReader([source, ...others], compare);
  },
  { sources: listedFirst(isSource) },
);
