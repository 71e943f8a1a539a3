import { isDefaultCompare } from "../../collections/default-compare.js";
import type { Compare } from "../../contract/options.js";

type Present = NonNullable<unknown>;

/** Finds the first value with the least key, or with `isMax` the greatest. */
export class Extreme {
  value: Present | undefined = undefined;
  private key: unknown = undefined;
  declare private readonly compare: Compare<unknown>;
  declare private readonly isMax: boolean;
  declare private readonly hasDefaultOrder: boolean;

  constructor(compare: Compare<unknown>, isMax: boolean) {
    this.compare = compare;
    this.isMax = isMax;
    this.hasDefaultOrder = isDefaultCompare(compare);
  }

  add(key: unknown, value: unknown): void {
    const { key: best, isMax } = this;
    // Two numbers that differ need no comparator, which settles nearly every value.
    if (typeof key === "number" && typeof best === "number" && this.hasDefaultOrder) {
      if (isMax ? key < best : key > best) return;
      if (isMax ? key > best : key < best) return this.giveLead(key, value);
    }
    this.consider(key, value);
  }

  /** The result is positive if the value takes the lead, and negative if it loses. */
  consider(key: unknown, value: unknown): number {
    const lead = this.leadOf(key);
    if (lead > 0) this.giveLead(key, value);
    return lead;
  }

  private giveLead(key: unknown, value: unknown): void {
    this.key = key;
    this.value = value as Present;
  }

  /** A missing key loses to everything, and NaN beats everything else. */
  private leadOf(key: unknown): number {
    const { key: best, compare } = this;
    if (key === undefined || key === null) return -1;
    if (best !== best) return key !== key ? 0 : -1;
    if (best === undefined || key !== key) return 1;
    const order = compare(key, best);
    return this.isMax ? order : -order;
  }
}

/** Finds all the values with the least key, or with `isMax` the greatest. */
export class TiedExtremes {
  value: unknown[] = [];
  declare private readonly leader: Extreme;

  constructor(compare: Compare<unknown>, isMax: boolean) {
    this.leader = new Extreme(compare, isMax);
  }

  add(key: unknown, value: unknown): void {
    const lead = this.leader.consider(key, value);
    if (lead > 0) this.value = [value];
    else if (!(lead < 0)) this.value.push(value);
  }
}

/** Finds the first value with the least key, and the first with the greatest. */
export class BothExtremes {
  declare private readonly least: Extreme;
  declare private readonly greatest: Extreme;

  constructor(compare: Compare<unknown>) {
    this.least = new Extreme(compare, false);
    this.greatest = new Extreme(compare, true);
  }

  add(key: unknown, value: unknown): void {
    this.least.add(key, value);
    this.greatest.add(key, value);
  }

  get value(): [least: Present, greatest: Present] | undefined {
    const { least, greatest } = this;
    return least.value === undefined ? undefined : [least.value, greatest.value!];
  }
}

/** Any of the classes above. */
export type ExtremeFinder<Found = unknown> = new (
  compare: Compare<unknown>,
  isMax: boolean,
) => { add(key: unknown, value: unknown): void; readonly value: Found };
