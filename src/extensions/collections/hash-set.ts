import { requireCallable } from "../../shim/checks.js";
import { asSet, printing } from "./contents.js";
import { initialValues } from "./iteration.js";
import { KeyTable } from "./key-table.js";
import { equalityOption, type EqualityOptions } from "../contract/options.js";

/** A `Set` with your choice of equality. A value must not change while it is in the set. */
export class HashSet<T> extends /* @__PURE__ */ printing(asSet) {
  private readonly set = new Set<T>();
  private readonly table: KeyTable<T>;

  constructor(values?: Iterable<T> | null, options?: EqualityOptions<T>) {
    super();
    this.table = new KeyTable(equalityOption("HashSet", options));
    for (const value of initialValues("HashSet", "values", values)) this.add(value);
  }

  /** The number of values. */
  get size(): number {
    return this.set.size;
  }

  /** Whether there is an equal value. */
  has(value: T): boolean {
    return this.set.has(this.table.find(value));
  }

  /** Adds the value, unless an equal one is there. */
  add(value: T): this {
    this.set.add(this.table.intern(value));
    return this;
  }

  /** Removes the equal value, and tells whether there was one. */
  delete(value: T): boolean {
    return this.set.delete(this.table.remove(value));
  }

  /** Removes every value. */
  clear(): void {
    this.table.clear();
    this.set.clear();
  }

  /** Calls back for each value, in insertion order. */
  forEach(callback: (value: T, sameValue: T, set: this) => void, thisArg?: unknown): void {
    requireCallable("HashSet.forEach", "callback", callback);
    this.set.forEach((value) => callback.call(thisArg, value, value, this));
  }

  /** The same as `values`. */
  keys(): IterableIterator<T> {
    return this.set.values();
  }

  /** The values, in insertion order. */
  values(): IterableIterator<T> {
    return this.set.values();
  }

  /** `[value, value]` pairs, in insertion order. */
  entries(): IterableIterator<[T, T]> {
    return this.set.entries();
  }

  [Symbol.iterator](): IterableIterator<T> {
    return this.set.values();
  }

  /** An array of the values, for `JSON.stringify`. */
  toJSON(): T[] {
    return Array.from(this);
  }

  get [Symbol.toStringTag](): string {
    return "HashSet";
  }
}
