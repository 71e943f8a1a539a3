import { requireObject } from "../../shim/checks.js";
import { defineProperty } from "../../shim/intrinsics.js";
import { asMap, printing, showContents } from "./contents.js";
import { initialValues } from "./iteration.js";
import { createMap, getOrInsert, type KeyedMap } from "./keyed.js";
import { equalityOption, type EqualityOptions } from "../contract/options.js";

/** A read-only index from each key to its values, as `toLookup` makes. */
export class Lookup<K, V> extends /* @__PURE__ */ printing(asMap) {
  declare private readonly groups: KeyedMap<K, V[]>;

  /** Groups `[key, value]` pairs by key. */
  constructor(entries?: Iterable<readonly [K, V]> | null, options?: EqualityOptions<K>) {
    super();
    // Not enumerable, or a Lookup with an equality would never equal one without.
    const groups = createMap(equalityOption("Lookup", options));
    defineProperty(this, "groups", { value: groups, writable: true });
    showContents(this, asMap);
    const newGroup = (): V[] => [];
    for (const entry of initialValues("Lookup", "entries", entries)) {
      requireObject("Lookup", "each entry", entry);
      getOrInsert(this.groups, entry[0], newGroup).push(entry[1]);
    }
  }

  /** The number of keys. */
  get size(): number {
    return this.groups.size;
  }

  /** The key's values, or an empty array for a missing key. */
  get(key: K): readonly V[] {
    return this.groups.get(key) ?? [];
  }

  /** Whether the key has any values. */
  has(key: K): boolean {
    return this.groups.has(key);
  }

  /** The keys, in first-seen order. */
  keys(): IterableIterator<K> {
    return this.groups.keys();
  }

  /** Each key's array of values, in first-seen order. */
  values(): IterableIterator<readonly V[]> {
    return this.groups.values();
  }

  /** The `[key, values]` pairs, in first-seen order. */
  entries(): IterableIterator<[K, readonly V[]]> {
    return this.groups.entries();
  }

  [Symbol.iterator](): IterableIterator<[K, readonly V[]]> {
    return this.groups.entries();
  }

  /** An array of the `[key, values]` pairs, for `JSON.stringify`. */
  toJSON(): [K, readonly V[]][] {
    return Array.from(this);
  }

  get [Symbol.toStringTag](): string {
    return "Lookup";
  }
}

/** Makes a Lookup that takes over ready groups without copying them. */
export function lookupFromGroups<K, V>(groups: KeyedMap<K, V[]>): Lookup<K, V> {
  return Object.assign(new Lookup<K, V>(), { groups }) as Lookup<K, V>;
}
