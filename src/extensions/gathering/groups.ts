import type { MaybeEquality } from "../contract/arguments.js";
import { createMap, type KeyedMap } from "../collections/keyed.js";
import { KeyIndex } from "./key-index.js";

/** A `[key, total]` entry for each distinct key, in first-seen order. */
export class Totals<Total> {
  readonly entries: [key: unknown, total: Total][] = [];
  declare protected readonly index: KeyIndex;
  declare readonly equality: MaybeEquality;

  constructor(equality: MaybeEquality, freeSlots?: number) {
    this.index = new KeyIndex(equality, freeSlots);
    this.equality = equality;
  }

  /** The key's entry. A new one starts with `initial`. */
  entryFor(key: unknown, initial: Total): [key: unknown, total: Total] {
    const id = this.index.add(key);
    if (id === this.entries.length) this.addEntry(key, initial);
    return this.entries[id];
  }

  protected addEntry(key: unknown, initial: Total): void {
    // As in a Map, -0 is filed as 0.
    this.entries.push([key === 0 ? 0 : key, initial]);
  }
}

/** Not a method, so that only the operators which give a map bring `HashMap` into a bundle. */
export function mapOf<Total>({ entries, equality }: Totals<Total>): KeyedMap<unknown, Total> {
  const map = createMap<unknown, Total>(equality);
  for (const [key, total] of entries) map.set(key, total);
  return map;
}

/** How often each key occurs. */
export class Counts extends Totals<number> {
  add(key: unknown): void {
    this.entryFor(key, 0)[1]++;
  }
}

/** The values of each key. */
export class Groups extends Totals<unknown[]> {
  /** The entries' arrays, one step nearer. */
  private readonly lists: unknown[][] = [];

  add(key: unknown, value: unknown): void {
    const { lists } = this;
    const id = this.index.add(key);
    if (id < lists.length) lists[id].push(value);
    else this.addEntry(key, (lists[id] = [value]));
  }
}

/** The values of each row and column. */
export class Grid extends Totals<Groups | undefined> {
  add(row: unknown, column: unknown, value: unknown): void {
    // Each row has an index of its own, so free slots would cost kilobytes a row.
    (this.entryFor(row, undefined)[1] ??= new Groups(this.equality, 0)).add(column, value);
  }
}
