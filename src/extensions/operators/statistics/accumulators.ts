import { badValue } from "../../../shim/checks.js";
import { withAdvice } from "../../contract/advice.js";

// A power of two, so that dividing by it is exact. No count of doubles overflows after that.
const HEADROOM = 0x10000000000000000;

function notAnAmount(caller: string, kind: string, value: unknown, index: number): Error {
  const error = badValue(caller, `the value at index ${index} must be ${kind}`, value);
  if (value !== null && value !== undefined) return error;
  return withAdvice(error, `To leave out missing values, put .map(...).compact() before ${caller}`);
}

export function requireNumberAt(caller: string, value: unknown, index: number): number {
  if (typeof value === "number") return value;
  throw notAnAmount(caller, "a number", value, index);
}

/** Neumaier's summation, which carries along what each addition rounds away. */
export class NumberSum {
  private rounded = 0;
  private lost = 0;
  /** What all amounts are multiplied by: 1, until the sum first overflows. */
  private scale = 1;

  add(amount: number): void {
    const { rounded, scale } = this;
    const value = amount * scale;
    const next = rounded + value;
    if (Math.abs(next) === Infinity && scale === 1) return this.addWithHeadroom(amount);
    this.lost +=
      Math.abs(rounded) >= Math.abs(value) ? rounded - next + value : value - next + rounded;
    this.rounded = next;
  }

  get total(): number {
    return this.dividedBy(1);
  }

  /** The quotient, which may be finite where the total is not. */
  dividedBy(divisor: number): number {
    const corrected = this.rounded + this.lost;
    // Beside an infinity, the correction is NaN.
    return (Number.isFinite(corrected) ? corrected : this.rounded) / divisor / this.scale;
  }

  private addWithHeadroom(amount: number): void {
    this.scale /= HEADROOM;
    this.rounded /= HEADROOM;
    this.lost /= HEADROOM;
    this.add(amount);
  }
}

/** The mean of numbers. */
export class Mean {
  declare private readonly caller: string;
  private readonly amounts = new NumberSum();
  private count = 0;

  constructor(caller: string) {
    this.caller = caller;
  }

  add(amount: unknown): void {
    this.amounts.add(requireNumberAt(this.caller, amount, this.count++));
  }

  get value(): number | undefined {
    return this.count === 0 ? undefined : this.amounts.dividedBy(this.count);
  }
}

/** A sum of numbers, or of bigints if the first value is one. */
export class Sum {
  declare private readonly caller: string;
  /** The sum while all is 32-bit integers, which add exactly and need no `NumberSum`. */
  private integers = 0;
  private compensated: NumberSum | undefined = undefined;
  private bigints: bigint | undefined = undefined;

  constructor(caller: string) {
    this.caller = caller;
  }

  add(value: unknown, index: number): void {
    if (typeof value !== "number" || this.bigints !== undefined)
      return this.addBigint(value, index);
    if (this.compensated !== undefined) return this.compensated.add(value);
    const next = this.integers + value;
    if ((value | 0) === value && (next | 0) === next) this.integers = next | 0;
    else this.numbers.add(value);
  }

  get numbers(): NumberSum {
    if (this.compensated === undefined) (this.compensated = new NumberSum()).add(this.integers);
    return this.compensated;
  }

  get total(): number | bigint {
    return this.bigints ?? this.compensated?.total ?? this.integers;
  }

  private addBigint(value: unknown, index: number): void {
    const { bigints } = this;
    if (typeof value === "bigint" && (index === 0 || bigints !== undefined)) {
      this.bigints = bigints === undefined ? value : bigints + value;
      return;
    }
    const later = bigints === undefined ? "a number" : "a bigint";
    const kind = index === 0 ? "a number or a bigint" : later;
    throw notAnAmount(this.caller, kind, value, index);
  }
}

/**
 * The mean of the last `size` numbers. Nothing is ever subtracted, so that a huge value or a NaN
 * leaves no trace once it is out of the window.
 */
export class MovingAverage {
  declare private readonly size: number;
  /** The sums of the older values: of the last one, of the last two, and so on. */
  private readonly olderSums: number[] = [];
  /** In the places of the older sums that are not finite, those sums divided by `HEADROOM`. */
  private readonly shrunkSums: number[] = [];
  private newer: number[] = [];
  private newerSum = new NumberSum();

  constructor(size: number) {
    this.size = size;
  }

  /** Adds a number, and returns the mean if the window is full. */
  add(value: number): number | undefined {
    const { olderSums, newer, size } = this;
    newer.push(value);
    this.newerSum.add(value);
    if (olderSums.length + newer.length < size) return undefined;
    if (olderSums.length === 0) {
      const sum = new NumberSum();
      for (let index = size - 1; index >= 0; index--) {
        sum.add(newer[index]);
        const { total } = sum;
        if (!Number.isFinite(total)) this.shrunkSums[olderSums.length] = sum.dividedBy(HEADROOM);
        olderSums.push(total);
      }
      this.newer = [];
      this.newerSum = new NumberSum();
    }
    const older = olderSums.pop()!;
    const total = older + this.newerSum.total;
    if (Number.isFinite(total)) return total / size;
    const shrunk = Number.isFinite(older) ? older / HEADROOM : this.shrunkSums[olderSums.length];
    return ((shrunk + this.newerSum.dividedBy(HEADROOM)) / size) * HEADROOM;
  }
}

/** Interpolates between the two numbers nearest to the `fraction` of their sorted order. */
export function quantileOf(numbers: number[], fraction: number): number | undefined {
  if (numbers.length === 0) return undefined;
  const sorted = new Float64Array(numbers).sort();
  // NaN sorts last.
  if (Number.isNaN(sorted[sorted.length - 1])) return NaN;
  const position = (sorted.length - 1) * fraction;
  const low = sorted[Math.floor(position)];
  const high = sorted[Math.ceil(position)];
  if (low === high) return low;
  const weight = position % 1;
  const gap = high - low;
  return Number.isFinite(gap) ? low + gap * weight : low * (1 - weight) + high * weight;
}
