import { defaultCompare } from "../collections/default-compare.js";
import { type Direction, SortColumn } from "./sort-column.js";

// With a small limit, this many more rows are gathered between prunings.
const MIN_SURPLUS = 16;

function pick(values: unknown[], rows: Uint32Array, count: number): unknown[] {
  const picked = values.slice(0, count);
  for (let index = 0; index < picked.length; index++) picked[index] = values[rows[index]];
  return picked;
}

/**
 * Sorts values by their keys, stably. With a `limit`, it keeps only the rows that may be among the
 * first so many: about twice the limit at most, for O(n log limit) time.
 */
export class Sorter {
  private values: unknown[] = [];
  /** For each direction, the key of each value. */
  private keys: unknown[][];
  private readonly directions: readonly Direction[];
  private readonly limit: number;
  private readonly capacity: number;
  /** After a pruning, the last row that was kept. A value must beat it. */
  private cutoff = -1;

  constructor(directions: readonly Direction[], limit: number) {
    this.directions = directions;
    this.keys = directions.map(() => []);
    this.limit = limit;
    this.capacity = limit + Math.max(limit, MIN_SURPLUS);
  }

  /** `keys` has one key for each direction. It is copied, so the caller may reuse it. */
  add(value: unknown, keys: readonly unknown[]): void {
    if (this.cutoff >= 0 && !this.beatsCutoff(keys)) return;
    for (let level = 0; level < keys.length; level++) this.keys[level].push(keys[level]);
    if (this.values.push(value) >= this.capacity) this.prune();
  }

  finish(): unknown[] {
    return pick(this.values, this.sortRows(), this.limit);
  }

  private beatsCutoff(keys: readonly unknown[]): boolean {
    for (let level = 0; level < keys.length; level++) {
      const { compare, descending } = this.directions[level];
      const key = keys[level];
      const bound = this.keys[level][this.cutoff];
      if (compare === defaultCompare && typeof key === "number" && typeof bound === "number") {
        if (key < bound) return !descending;
        if (key > bound) return descending;
      }
      const order = descending ? compare(bound, key) : compare(key, bound);
      if (order < 0) return true;
      if (order > 0) return false;
    }
    return false;
  }

  private prune(): void {
    const rows = this.sortRows();
    this.values = pick(this.values, rows, this.limit);
    this.keys = this.keys.map((keys) => pick(keys, rows, this.limit));
    this.cutoff = this.limit - 1;
  }

  /** Sorts by the first key, and then each run of ties by the next. */
  private sortRows(): Uint32Array {
    const { directions, keys } = this;
    const rows = new Uint32Array(this.values.length);
    const spare = new Uint32Array(rows.length);
    for (let row = 0; row < rows.length; row++) rows[row] = row;
    const columns: SortColumn[] = [];
    const sortRange = (level: number, start: number, end: number): void => {
      const column = (columns[level] ??= new SortColumn(keys[level], directions[level]));
      column.sort(rows, spare, start, end);
      if (level + 1 === directions.length) return;
      for (let runStart = start, index = start + 1; index <= end; index++) {
        if (index < end && !column.precedes(rows[index - 1], rows[index])) continue;
        if (index - runStart > 1) sortRange(level + 1, runStart, index);
        runStart = index;
      }
    };
    sortRange(0, 0, rows.length);
    return rows;
  }
}
