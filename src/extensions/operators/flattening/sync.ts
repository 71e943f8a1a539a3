// Operators that open up nested values.

import { isObject } from "../../../shim/checks.js";
import { DONE } from "../../../shim/done.js";
import { requireCount } from "../../contract/arguments.js";
import type { Flat, KeyTo, OneShot, Selected, Source, ValueOf } from "../../contract/types.js";
import { openOnce } from "../../sync/input.js";
import { lazy } from "../../sync/operator.js";
import { produce, type Reader } from "../../sync/reader.js";
import { loopStep } from "../../sync/loop-operator.js";
import { unwindLoop } from "./loops.js";

function isNested(value: unknown): boolean {
  if (!isObject(value) || value instanceof String) return false;
  return typeof (value as Iterable<unknown>)[Symbol.iterator] === "function";
}

function flatReader(caller: string, source: Reader, depth: number): Reader {
  const path = [source];
  // The iterables behind the path. Only an infinite depth needs them, to notice a cycle.
  const ancestors: unknown[] = [];
  const ancestorSet = depth === Infinity ? new Set<unknown>() : undefined;
  const next = (): unknown => {
    while (path.length > 0) {
      const level = path[path.length - 1];
      const value = level.pull();
      if (level.ended) {
        path.pop();
        ancestorSet?.delete(ancestors.pop());
        continue;
      }
      if (path.length > depth || !isNested(value)) return value;
      if (ancestorSet) {
        if (ancestorSet.has(value)) throw new TypeError(`${caller}: a value contains itself`);
        ancestorSet.add(value);
        ancestors.push(value);
      }
      path.push(openOnce(caller, "a nested value", value));
    }
    return DONE;
  };
  return produce(next, () => path.reverse());
}

/**
 * Replaces each value that is iterable with its own values, down to `depth` levels, or one by
 * default. Strings stay whole. With a depth of `Infinity`, a value that contains itself is a
 * TypeError. The types count any `depth` that is not a literal as `Infinity`.
 * @keeps the path
 * @example
 * from([[1, 2], [[3]]]).flat().toArray(); // => [1, 2, [3]]
 */
export const flat: <T, Depth extends number = 1>(
  source: Source<T>,
  depth?: Depth,
) => OneShot<Flat<T, Depth>> = lazy<typeof flat>("flat", (caller, depth = 1) => {
  const levels = requireCount(caller, "depth", depth);
  return (source) => flatReader(caller, source, levels);
});

/**
 * Gives a `[parent, child]` pair for each child of each value. `select` says where the children
 * are: it is a function that returns them, or the name of the property that holds them.
 * @example
 * const posts = [{ id: 1, tags: ["a", "b"] }];
 * from(posts).unwind("tags").map(([post, tag]) => post.id + tag).toArray(); // => ["1a", "1b"]
 */
export const unwind: <T, K extends KeyTo<T, Source<unknown>>>(
  source: Source<T>,
  select: K,
) => OneShot<[T, ValueOf<Selected<T, K>>]> = loopStep<typeof unwind>("unwind", unwindLoop);
