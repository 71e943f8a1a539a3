import type { Compare } from "../../contract/options.js";

/** Where `null` and `undefined` go. The values are what a comparator gives for such a key and another. */
export const enum NullsPlace {
  First = -1,
  /** They are compared like any other key. */
  Compared = 0,
  Last = 1,
}

/** How one key of an ordering is compared. */
export interface Direction {
  readonly compare: Compare<unknown>;
  readonly descending: boolean;
  readonly nulls: NullsPlace;
}

export const isNull = (key: unknown): key is null | undefined => key === null || key === undefined;

/** Negative when `key` goes first, positive when `otherKey` does, and zero for a tie. */
export function compareBy(direction: Direction, key: unknown, otherKey: unknown): number {
  const { compare, descending, nulls } = direction;
  if (nulls !== NullsPlace.Compared) {
    if (isNull(key)) return isNull(otherKey) ? 0 : nulls;
    if (isNull(otherKey)) return -nulls;
  }
  return descending ? compare(otherKey, key) : compare(key, otherKey);
}
