import type { MaybeEquality } from "../arguments.js";
import { createMap, type KeyedMap } from "../collections/keyed.js";
import { KeyIndex } from "./key-index.js";

/** A `[key, total]` entry for each distinct key, in first-seen order. */
export class Totals<Total> {
  readonly entries: [key: unknown, total: Total][] = [];
  private readonly index: KeyIndex;
  private readonly equality: MaybeEquality;

  constructor(equality: MaybeEquality) {
    this.index = new KeyIndex(equality);
    this.equality = equality;
  }

  /** The key's entry. A new one starts with `initial`. */
  entryFor(key: unknown, initial: Total): [key: unknown, total: Total] {
    const id = this.index.add(key);
    // As in a Map, -0 is filed as 0.
    if (id === this.entries.length) this.entries.push([key === 0 ? 0 : key, initial]);
    return this.entries[id];
  }

  toMap(): KeyedMap<unknown, Total> {
    const map = createMap<unknown, Total>(this.equality);
    for (const [key, total] of this.entries) map.set(key, total);
    return map;
  }
}

const noValues: unknown[] = [];

/** The values of each key. */
export class Groups extends Totals<unknown[]> {
  add(key: unknown, value: unknown): void {
    const entry = this.entryFor(key, noValues);
    if (entry[1] === noValues) entry[1] = [value];
    else entry[1].push(value);
  }
}

/** The values of each row and column. */
export class Grid extends Totals<Groups | undefined> {
  private readonly columnEquality: MaybeEquality;

  constructor(equality: MaybeEquality) {
    super(equality);
    this.columnEquality = equality;
  }

  add(row: unknown, column: unknown, value: unknown): void {
    (this.entryFor(row, undefined)[1] ??= new Groups(this.columnEquality)).add(column, value);
  }
}
