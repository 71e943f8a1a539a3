// Maps and sets for operators that take an optional equality: native ones when there is none.
import { HashMap } from "./hash-map.js";
import { HashSet } from "./hash-set.js";
import type { Equality } from "../contract/options.js";

export type KeyedMap<K, V> = Map<K, V> | HashMap<K, V>;
export type KeyedSet<T> = Set<T> | HashSet<T>;

export function createMap<K, V>(equality: Equality<K> | undefined): KeyedMap<K, V> {
  return equality ? new HashMap<K, V>(undefined, { equality }) : new Map<K, V>();
}

export function createSet<T>(equality: Equality<T> | undefined): KeyedSet<T> {
  return equality ? new HashSet(undefined, { equality }) : new Set<T>();
}

/** The key's value, which is first set to `compute(key)` if there is none. Hashes the key once. */
export function getOrInsert<K, V>(map: KeyedMap<K, V>, key: K, compute: (key: K) => V): V {
  if (map instanceof HashMap) return map.getOrInsertComputed(key, compute);
  let value = map.get(key);
  if (value === undefined && !map.has(key)) map.set(key, (value = compute(key)));
  return value as V;
}

/** Adds the value, and tells whether it was new. Hashes it once. */
export function addIfNew<T>(set: KeyedSet<T>, value: T): boolean {
  const { size } = set;
  return set.add(value).size !== size;
}
