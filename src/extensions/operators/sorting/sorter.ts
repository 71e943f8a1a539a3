import { isDefaultCompare } from "../../collections/default-compare.js";
import { compareBy, type Direction } from "./direction.js";
import { SortColumn } from "./sort-column.js";

// With a small limit, this many more rows are gathered between prunings.
const MIN_SURPLUS = 12;
// So few rows are sorted by insertion, which needs no typed arrays.
const FEW_ROWS = 24;

/** An empty array that has held a non-number, so that the engine stores all columns alike. */
function emptyColumn(): unknown[] {
  const column: unknown[] = [null];
  column.pop();
  return column;
}

function pick(values: unknown[], rows: ArrayLike<number>, count: number): unknown[] {
  const picked = values.slice(0, count);
  for (let index = 0; index < picked.length; index++) picked[index] = values[rows[index]];
  return picked;
}

/** The default order of two numbers or two strings. Zero is a tie, or a case for the comparator. */
function plainOrder(key: unknown, other: unknown): number {
  if (typeof key === "number" && typeof other === "number")
    return key < other ? -1 : key > other ? 1 : 0;
  if (typeof key !== "string" || typeof other !== "string" || key === other) return 0;
  return key < other ? -1 : 1;
}

/**
 * Sorts values by their keys, stably. With a `limit`, it keeps only the rows that may be among the
 * first so many: about twice the limit at most, for O(n log limit) time.
 */
export class Sorter {
  private values = emptyColumn();
  /** For each direction, the key of each value. */
  declare private keys: unknown[][];
  declare private readonly directions: readonly Direction[];
  declare private readonly limit: number;
  declare private readonly capacity: number;
  /** After a pruning, the last row that was kept. A value must beat it. */
  private cutoff = -1;
  /** Numeric first keys outside this range cannot beat the cutoff, which settles most rows. */
  private lowest = -Infinity;
  private highest = Infinity;

  constructor(directions: readonly Direction[], limit: number) {
    this.directions = directions;
    this.keys = directions.map(emptyColumn);
    this.limit = limit;
    this.capacity = limit + Math.max(limit, MIN_SURPLUS);
  }

  /** `keys` has one key for each direction. It is copied, so the caller may reuse it. */
  add(value: unknown, keys: readonly unknown[]): void {
    const first = keys[0];
    if (typeof first === "number" && (first < this.lowest || first > this.highest)) return;
    this.consider(value, keys);
  }

  finish(): unknown[] {
    return pick(this.values, this.sortRows(), this.limit);
  }

  private consider(value: unknown, keys: readonly unknown[]): void {
    if (this.cutoff >= 0 && !this.beatsCutoff(keys)) return;
    const row = this.values.length;
    for (let level = 0; level < keys.length; level++) this.keys[level][row] = keys[level];
    this.values[row] = value;
    if (row + 1 >= this.capacity) this.prune();
  }

  private beatsCutoff(keys: readonly unknown[]): boolean {
    for (let level = 0; level < keys.length; level++) {
      const order = compareBy(this.directions[level], keys[level], this.keys[level][this.cutoff]);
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
    const { compare, descending } = this.directions[0];
    const bound = this.keys[0][this.cutoff];
    if (typeof bound !== "number" || !isDefaultCompare(compare)) return;
    if (descending) this.lowest = bound;
    else this.highest = bound;
  }

  private sortRows(): ArrayLike<number> {
    return this.values.length <= FEW_ROWS ? this.sortByInsertion() : this.sortByColumns();
  }

  private sortByInsertion(): number[] {
    const { compare, descending } = this.directions[0];
    const firstKeys = this.keys[0];
    const hasDefaultOrder = isDefaultCompare(compare);
    const rows: number[] = [];
    for (let row = 0; row < firstKeys.length; row++) {
      const key = firstKeys[row];
      // The rows that the last pruning kept are in order already.
      let low = row <= this.cutoff ? row : 0;
      for (let high = row; low < high;) {
        const middle = (low + high) >>> 1;
        const order = hasDefaultOrder ? plainOrder(key, firstKeys[rows[middle]]) : 0;
        const goesFirst = order === 0 ? this.precedes(row, rows[middle]) : order > 0 === descending;
        if (goesFirst) high = middle;
        else low = middle + 1;
      }
      rows.push(row);
      for (let place = row; place > low; place--) rows[place] = rows[place - 1];
      rows[low] = row;
    }
    return rows;
  }

  private precedes(row: number, otherRow: number): boolean {
    for (let level = 0; level < this.keys.length; level++) {
      const keys = this.keys[level];
      const order = compareBy(this.directions[level], keys[row], keys[otherRow]);
      if (order < 0) return true;
      if (order > 0) return false;
    }
    return false;
  }

  /** Sorts by the first key, and then each run of ties by the next. */
  private sortByColumns(): Uint32Array {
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
