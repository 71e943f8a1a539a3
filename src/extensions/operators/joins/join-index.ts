import type { MaybeEquality } from "../../contract/arguments.js";
import { KeyIndex } from "../../gathering/key-index.js";

export const NO_ROW = -1;

/** One side of a join. Rows with equal keys are chained by number, which needs no array a key. */
export class JoinIndex {
  readonly rows: unknown[] = [];
  /** For each row, the next with the same key. */
  private readonly nextRow: number[] = [];
  private readonly firstRow: number[] = [];
  private readonly lastRow: number[] = [];
  declare private readonly keys: KeyIndex;
  /** Whether each row has a key of its own, as is usual. A key's number is then its row's. */
  private isUnique = true;

  constructor(equality: MaybeEquality) {
    this.keys = new KeyIndex(equality);
  }

  add(key: unknown, value: unknown): void {
    const row = this.rows.push(value) - 1;
    this.nextRow.push(NO_ROW);
    const id = key === undefined || key === null ? -1 : this.keys.add(key);
    if (id !== row) this.isUnique = false;
    if (id < 0) return;
    if (id === this.firstRow.length) this.firstRow.push(row);
    else this.nextRow[this.lastRow[id]] = row;
    this.lastRow[id] = row;
  }

  /** The first row that matches, or `NO_ROW`. */
  find(key: unknown): number {
    const id = key === undefined || key === null ? -1 : this.keys.find(key);
    return id < 0 ? NO_ROW : this.isUnique ? id : this.firstRow[id];
  }

  /** The next row with the same key, or `NO_ROW`. */
  after(row: number): number {
    return this.isUnique ? NO_ROW : this.nextRow[row];
  }

  /** A fresh array of all the values that match. */
  matches(key: unknown): unknown[] {
    const values: unknown[] = [];
    for (let row = this.find(key); row !== NO_ROW; row = this.after(row)) {
      values.push(this.rows[row]);
    }
    return values;
  }
}
