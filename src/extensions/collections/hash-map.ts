import { requireCallable, requireObject } from "../../shim/checks.js";
import { asMap, printing } from "./contents.js";
import { initialValues } from "./iteration.js";
import { KeyTable } from "./key-table.js";
import { equalityOption, type EqualityOptions } from "../contract/options.js";

/** A `Map` with your choice of equality. A key must not change while it is in the map. */
export class HashMap<K, V> extends /* @__PURE__ */ printing(asMap) {
  private readonly map = new Map<K, V>();
  private readonly table: KeyTable<K>;

  constructor(entries?: Iterable<readonly [K, V]> | null, options?: EqualityOptions<K>) {
    super();
    this.table = new KeyTable(equalityOption("HashMap", options));
    for (const entry of initialValues("HashMap", "entries", entries)) {
      requireObject("HashMap", "each entry", entry);
      this.set(entry[0], entry[1]);
    }
  }

  /** The number of entries. */
  get size(): number {
    return this.map.size;
  }

  /** The value for an equal key, or `undefined`. */
  get(key: K): V | undefined {
    return this.map.get(this.table.find(key));
  }

  /** Whether there is an equal key. */
  has(key: K): boolean {
    return this.map.has(this.table.find(key));
  }

  /** Sets the value. An equal key that is already there stays, and keeps its place. */
  set(key: K, value: V): this {
    this.map.set(this.table.intern(key), value);
    return this;
  }

  /** The value for an equal key, which is first set to `value` if there is none. */
  getOrInsert(key: K, value: V): V {
    return this.getOrInsertComputed(key, () => value);
  }

  /** The value for an equal key, which is first set to `compute(key)` if there is none. */
  getOrInsertComputed(key: K, compute: (key: K) => V): V {
    requireCallable("HashMap.getOrInsertComputed", "compute", compute);
    const { map, table } = this;
    const hash = table.hash(key);
    const known = table.find(key, hash);
    const found = map.get(known);
    if (found !== undefined || map.has(known)) return found as V;
    const value = compute(key === 0 ? (0 as K) : key);
    // Searched again, since `compute` may have changed the map.
    map.set(table.intern(key, hash), value);
    return value;
  }

  /** Removes the entry with an equal key, and tells whether there was one. */
  delete(key: K): boolean {
    return this.map.delete(this.table.remove(key));
  }

  /** Removes every entry. */
  clear(): void {
    this.table.clear();
    this.map.clear();
  }

  /** Calls back for each entry, in insertion order. */
  forEach(callback: (value: V, key: K, map: this) => void, thisArg?: unknown): void {
    requireCallable("HashMap.forEach", "callback", callback);
    this.map.forEach((value, key) => callback.call(thisArg, value, key, this));
  }

  /** The keys, in insertion order. */
  keys(): IterableIterator<K> {
    return this.map.keys();
  }

  /** The values, in insertion order. */
  values(): IterableIterator<V> {
    return this.map.values();
  }

  /** The `[key, value]` pairs, in insertion order. */
  entries(): IterableIterator<[K, V]> {
    return this.map.entries();
  }

  [Symbol.iterator](): IterableIterator<[K, V]> {
    return this.map.entries();
  }

  /** An array of the `[key, value]` pairs, for `JSON.stringify`. */
  toJSON(): [K, V][] {
    return Array.from(this);
  }

  get [Symbol.toStringTag](): string {
    return "HashMap";
  }
}
