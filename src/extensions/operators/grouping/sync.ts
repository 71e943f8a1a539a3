// Operators that gather values by key. Groups come in first-seen order.

import type { HashMap } from "../../collections/hash-map.js";
import { type Lookup } from "../../collections/lookup.js";
import { equalityOf, requireCallback, requireKey } from "../../contract/arguments.js";
import type { EqualityOptions } from "../../contract/options.js";
import type {
  Key,
  NoEquality,
  OneShot,
  Reducer,
  Selected,
  Source,
  WithEquality,
} from "../../contract/types.js";
import { Grid, mapOf, Totals } from "../../gathering/groups.js";
import { gathered } from "../../sync/array-reader.js";
import { lazy } from "../../sync/operator.js";
import { visitAll } from "../../sync/sinks.js";
import { fold, gathering } from "../../sync/loop-operator.js";
import { aggregateByLoop, countByLoop, groupByLoop, toLookupLoop } from "./loops.js";

/**
 * Gathers the values that share a key, and gives a `[key, values]` pair for each key, in the order
 * the keys first came. With `select`, the groups hold what that gives for each value.
 * @keeps the groups
 * @example
 * from(["fig", "pear", "yam"]).groupBy("length").toArray(); // => [[3, ["fig", "yam"]], [4, ["pear"]]]
 */
export const groupBy: {
  <T, K extends Key<T>, S extends Key<T>>(
    source: Source<T>,
    key: K,
    select: S,
    options?: EqualityOptions<Selected<T, K>>,
  ): OneShot<[Selected<T, K>, Selected<T, S>[]]>;
  <T, K extends Key<T>>(
    source: Source<T>,
    key: K,
    options?: EqualityOptions<Selected<T, K>>,
  ): OneShot<[Selected<T, K>, T[]]>;
} = gathering<typeof groupBy>("groupBy", groupByLoop);

/**
 * Groups the values as `groupBy` does, but at once, and returns a `Lookup`. Its `get` gives the
 * values of a key, or an empty array for a key that it lacks.
 * @keeps the groups
 * @example
 * from(["fig", "pear", "yam"]).toLookup("length").get(3); // => ["fig", "yam"]
 */
export const toLookup: {
  <T, K extends Key<T>, S extends Key<T>>(
    source: Source<T>,
    key: K,
    select: S,
    options?: EqualityOptions<Selected<T, K>>,
  ): Lookup<Selected<T, K>, Selected<T, S>>;
  <T, K extends Key<T>>(
    source: Source<T>,
    key: K,
    options?: EqualityOptions<Selected<T, K>>,
  ): Lookup<Selected<T, K>, T>;
} = fold<typeof toLookup>("toLookup", toLookupLoop);

/**
 * Counts the values that share a key, and gives a `[key, count]` pair for each key, in the order
 * the keys first came.
 * @keeps a count a key
 * @example
 * from(["fig", "pear", "yam"]).countBy("length").toArray(); // => [[3, 2], [4, 1]]
 */
export const countBy: <T, K extends Key<T>>(
  source: Source<T>,
  key: K,
  options?: EqualityOptions<Selected<T, K>>,
) => OneShot<[Selected<T, K>, number]> = gathering<typeof countBy>("countBy", countByLoop);

/**
 * Reduces the values that share a key, and gives a `[key, total]` pair for each key, in the order
 * the keys first came. Each total starts as `seed(key)`. The index that the reducer gets counts all
 * the values, whatever their keys.
 * @keeps a total a key
 * @example
 * from(["fig", "pear", "yam"])
 *   .aggregateBy("length", () => "", (initials, word) => initials + word[0])
 *   .toArray(); // => [[3, "fy"], [4, "p"]]
 */
export const aggregateBy: <T, K extends Key<T>, Total>(
  source: Source<T>,
  key: K,
  seed: (key: Selected<T, K>) => Total,
  reducer: Reducer<T, Total>,
  options?: EqualityOptions<Selected<T, K>>,
) => OneShot<[Selected<T, K>, Total]> = gathering<typeof aggregateBy>(
  "aggregateBy",
  aggregateByLoop,
);

/**
 * Makes a table, and gives a `[row, cells]` pair for each row key. `cells` is a `Map` from each
 * column key in that row to `cell(values)`, for the values that have both keys. An `equality`
 * applies to both keys, and makes `cells` a `HashMap`.
 * @keeps the groups
 * @example
 * from([{ city: "Oslo", year: 2024 }, { city: "Oslo", year: 2024 }])
 *   .pivot("city", "year", (visits) => visits.length)
 *   .toArray(); // => [["Oslo", new Map([[2024, 2]])]]
 */
export const pivot: {
  <T, Row extends Key<T>, Column extends Key<T>, Cell>(
    source: Source<T>,
    rowKey: Row,
    columnKey: Column,
    cell: (values: T[]) => Cell,
    options: WithEquality<Selected<T, Row> | Selected<T, Column>>,
  ): OneShot<[Selected<T, Row>, HashMap<Selected<T, Column>, Cell>]>;
  <T, Row extends Key<T>, Column extends Key<T>, Cell>(
    source: Source<T>,
    rowKey: Row,
    columnKey: Column,
    cell: (values: T[]) => Cell,
    options?: NoEquality,
  ): OneShot<[Selected<T, Row>, Map<Selected<T, Column>, Cell>]>;
  <T, Row extends Key<T>, Column extends Key<T>, Cell>(
    source: Source<T>,
    rowKey: Row,
    columnKey: Column,
    cell: (values: T[]) => Cell,
    options: EqualityOptions<Selected<T, Row> | Selected<T, Column>>,
  ): OneShot<[Selected<T, Row>, HashMap<Selected<T, Column>, Cell>]>;
} = lazy<typeof pivot>("pivot", (caller, rowKey, columnKey, cell, options) => {
  const rowOf = requireKey(caller, "rowKey", rowKey);
  const columnOf = requireKey(caller, "columnKey", columnKey);
  const summarize = requireCallback(caller, "cell", cell);
  const equality = equalityOf(caller, options);
  return (source) =>
    gathered(source, () => {
      const grid = new Grid(equality);
      visitAll(source, (value, index) =>
        grid.add(rowOf(value, index), columnOf(value, index), value),
      );
      return grid.entries.map(([row, columns]) => {
        for (const entry of (columns as Totals<unknown>).entries) entry[1] = summarize(entry[1]);
        return [row, mapOf(columns!)];
      });
    });
});
