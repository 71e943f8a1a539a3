import { isDefaultCompare } from "../../collections/default-compare.js";
import { compareBy, type Direction } from "./direction.js";
import { isText, ranksOf } from "./ranks.js";

// Below these sizes, the simpler method is the faster.
const INSERTION_RUN = 8;
const MIN_TO_PREPARE = 128;

/** One key of every row. Sorts row numbers by it, stably. */
export class SortColumn {
  declare private readonly keys: unknown[];
  declare private readonly direction: Direction;
  /** Numbers whose ascending order is the wanted one, where the keys allow. */
  declare private readonly numbers: Float64Array | undefined;
  declare private readonly isText: boolean;

  constructor(keys: unknown[], direction: Direction) {
    const mayPrepare = keys.length >= MIN_TO_PREPARE && isDefaultCompare(direction.compare);
    this.keys = keys;
    this.direction = direction;
    this.isText = mayPrepare && isText(keys, direction);
    this.numbers = mayPrepare ? ranksOf(keys, direction, this.isText) : undefined;
  }

  precedes(row: number, otherRow: number): boolean {
    const { numbers, keys, direction } = this;
    if (numbers !== undefined) return numbers[row] < numbers[otherRow];
    const key = keys[row];
    const otherKey = keys[otherRow];
    if (this.isText && typeof key === "string" && typeof otherKey === "string") {
      return direction.descending ? otherKey < key : key < otherKey;
    }
    return compareBy(direction, key, otherKey) < 0;
  }

  /** Sorts `rows` from `start` up to `end`, and may overwrite the same part of `spare`. */
  sort(rows: Uint32Array, spare: Uint32Array, start: number, end: number): void {
    if (end - start < MIN_TO_PREPARE || !this.countingSort(rows, spare, start, end)) {
      this.mergeSort(rows, spare, start, end);
    }
  }

  /** Sorts in linear time if the keys are integers of a narrow range, and tells whether it did. */
  private countingSort(rows: Uint32Array, spare: Uint32Array, start: number, end: number): boolean {
    const { numbers } = this;
    if (numbers === undefined) return false;
    let min = Infinity;
    let max = -Infinity;
    for (let index = start; index < end; index++) {
      const key = numbers[rows[index]];
      if (!Number.isInteger(key)) return false;
      if (key < min) min = key;
      if (key > max) max = key;
    }
    if (max - min > (end - start) * 16) return false;
    const places = new Uint32Array(max - min + 2);
    for (let index = start; index < end; index++) places[numbers[rows[index]] - min + 1]++;
    for (let slot = 1; slot < places.length; slot++) places[slot] += places[slot - 1];
    for (let index = start; index < end; index++) {
      spare[start + places[numbers[rows[index]] - min]++] = rows[index];
    }
    rows.set(spare.subarray(start, end), start);
    return true;
  }

  private mergeSort(rows: Uint32Array, spare: Uint32Array, start: number, end: number): void {
    if (end - start <= INSERTION_RUN) return this.insertionSort(rows, start, end);
    const middle = (start + end) >>> 1;
    this.mergeSort(rows, spare, start, middle);
    this.mergeSort(rows, spare, middle, end);
    if (!this.precedes(rows[middle], rows[middle - 1])) return;
    for (let index = start; index < middle; index++) spare[index] = rows[index];
    for (let left = start, right = middle, place = start; left < middle; place++) {
      const takesRight = right < end && this.precedes(rows[right], spare[left]);
      rows[place] = takesRight ? rows[right++] : spare[left++];
    }
  }

  private insertionSort(rows: Uint32Array, start: number, end: number): void {
    for (let index = start + 1; index < end; index++) {
      const row = rows[index];
      let place = index;
      for (; place > start && this.precedes(row, rows[place - 1]); place--) {
        rows[place] = rows[place - 1];
      }
      rows[place] = row;
    }
  }
}
