// Consumers that build a collection.

import type { HashMap } from "../../collections/hash-map.js";
import type { HashSet } from "../../collections/hash-set.js";
import { requireCallback } from "../../contract/arguments.js";
import type { EqualityOptions } from "../../contract/options.js";
import type {
  Guard,
  Key,
  KeyTo,
  NoEquality,
  Predicate,
  RecordOf,
  Selected,
  Source,
  WithEquality,
} from "../../contract/types.js";
import { direct } from "../../sync/operator.js";
import { fold } from "../../sync/loop-operator.js";
import { partitionLoop, toMapLoop, toObjectLoop, toSetLoop } from "./loops.js";

/**
 * Splits the values into two arrays: those that pass the predicate, and those that fail it.
 * @keeps all
 * @example
 * from([1, 2, 3, 4]).partition((n) => n % 2 === 0); // => [[2, 4], [1, 3]]
 */
export const partition: {
  <T, S extends T>(source: Source<T>, predicate: Guard<T, S>): [S[], Exclude<T, S>[]];
  <T>(source: Source<T>, predicate: Predicate<T>): [T[], T[]];
} = fold<typeof partition>("partition", partitionLoop);

/**
 * Collects the values in a `Set`. With an `equality`, the result is a `HashSet`.
 * @keeps the distinct values
 * @example
 * from([1, 2, 1]).toSet(); // => new Set([1, 2])
 */
export const toSet: {
  <T>(source: Source<T>, options: WithEquality<T>): HashSet<T>;
  <T>(source: Source<T>, options?: NoEquality): Set<T>;
  <T>(source: Source<T>, options: EqualityOptions<T>): HashSet<T>;
} = fold<typeof toSet>("toSet", toSetLoop);

/**
 * Collects the values in a `Map`, each under its key. With `select`, the map holds what that gives
 * for each value. Without a key, the values must be `[key, value]` entries. When a key is repeated,
 * the last value wins. With an `equality`, the result is a `HashMap`.
 * @keeps a value a key
 * @example
 * from([{ id: 7, name: "Ada" }]).toMap("id", "name"); // => new Map([[7, "Ada"]])
 */
export const toMap: {
  <T, K extends Key<T>, S extends Key<T>>(
    source: Source<T>,
    key: K,
    select: S,
    options: WithEquality<Selected<T, K>>,
  ): HashMap<Selected<T, K>, Selected<T, S>>;
  <T, K extends Key<T>, S extends Key<T>>(
    source: Source<T>,
    key: K,
    select: S,
    options?: NoEquality,
  ): Map<Selected<T, K>, Selected<T, S>>;
  <T, K extends Key<T>>(
    source: Source<T>,
    key: K,
    options: WithEquality<Selected<T, K>>,
  ): HashMap<Selected<T, K>, T>;
  <T, K extends Key<T>>(source: Source<T>, key: K, options?: NoEquality): Map<Selected<T, K>, T>;
  <K, Item>(source: Source<readonly [K, Item]>, options: WithEquality<K>): HashMap<K, Item>;
  <K, Item>(source: Source<readonly [K, Item]>, options?: NoEquality): Map<K, Item>;
  <Item>(source: Source<readonly Item[]>, options?: NoEquality): Map<Item, Item>;
  <K, Item>(source: Source<readonly [K, Item]>, options: EqualityOptions<K>): HashMap<K, Item>;
  <Item>(source: Source<readonly Item[]>, options: EqualityOptions<Item>): HashMap<Item, Item>;
  <T, K extends Key<T>>(
    source: Source<T>,
    key: K,
    options: EqualityOptions<Selected<T, K>>,
  ): HashMap<Selected<T, K>, T>;
  <T, K extends Key<T>, S extends Key<T>>(
    source: Source<T>,
    key: K,
    select: S,
    options: EqualityOptions<Selected<T, K>>,
  ): HashMap<Selected<T, K>, Selected<T, S>>;
  // TypeScript explains a failed call by the last overload, so that one takes keys alone.
  <T, K extends Key<T>>(source: Source<T>, key: K, select?: Key<T>): Map<Selected<T, K>, unknown>;
} = fold<typeof toMap>("toMap", toMapLoop);

/**
 * Collects the values in a plain object, each under its key. With `select`, the object holds what
 * that gives for each value. Without a key, the values must be `[key, value]` entries. When a key
 * is repeated, the last value wins. `__proto__` is an ordinary key.
 * @keeps a value a key
 * @example
 * from([{ id: "a", total: 3 }]).toObject("id", "total"); // => { a: 3 }
 */
export const toObject: {
  <K extends PropertyKey, Item>(source: Source<readonly [K, Item]>): RecordOf<K, Item>;
  <Item extends PropertyKey>(source: Source<readonly Item[]>): RecordOf<Item, Item>;
  <T, K extends KeyTo<T, PropertyKey>>(source: Source<T>, key: K): RecordOf<Selected<T, K>, T>;
  <T, K extends KeyTo<T, PropertyKey>, S extends Key<T>>(
    source: Source<T>,
    key: K,
    select: S,
  ): RecordOf<Selected<T, K>, Selected<T, S>>;
} = fold<typeof toObject>("toObject", toObjectLoop);

/**
 * Calls `collector` with the source itself, and returns its result. This lets a function of your
 * own fit into a chain.
 * @example
 * from([1, 2, 3]).into((values) => values.sum()); // => 6
 */
export const into: <Self extends Source<unknown>, Result>(
  source: Self,
  collector: (source: Self) => Result,
) => Result = direct<typeof into>("into", (caller, collector) =>
  requireCallback(caller, "collector", collector),
);
