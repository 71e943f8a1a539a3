import { requireCallable, requireObject } from "../../shim/checks.js";
import { defaultCompareFor } from "../collections/default-compare.js";
import { soleOption } from "./sole-option.js";

/** Decides which values count as the same. Equal values must have the same hash. */
export interface Equality<T> {
  readonly equals: (left: T, right: T) => boolean;
  /** Any number or string. The fewer unequal values share one, the faster a lookup is. */
  readonly hash: (value: T) => number | string;
}

export interface EqualityOptions<T> {
  /**
   * Decides which values or keys count as the same: `structural`, which compares by content, or your
   * own `{ equals, hash }`. By default they are compared as in a `Set`, so objects by identity.
   */
  readonly equality?: Equality<T> | undefined;
}

/** Negative when `left` goes first, positive when `right` does, and zero for a tie. */
export type Compare<T> = (left: T, right: T) => number;

export interface CompareOptions<T> {
  /**
   * Orders two values or keys, as the comparator of an array's `sort` does. The default is
   * `defaultCompare`, which puts numbers, strings, Dates and arrays in ascending order.
   */
  readonly compare?: Compare<T> | undefined;
}

/** Checks `{ equality }`. The result is `undefined` for SameValueZero. */
export function equalityOption<T>(
  caller: string,
  options: EqualityOptions<T> | undefined,
): Equality<T> | undefined {
  if (options === undefined) return undefined;
  const equality = soleOption(caller, "equality", options);
  if (equality === undefined) {
    // Ignoring a bare `structural` would silently compare by identity.
    if ("equals" in options) throw new TypeError(`${caller}: pass an equality as { equality }`);
    return undefined;
  }
  requireObject(caller, "equality", equality);
  requireCallable(caller, "equality.equals", equality.equals);
  requireCallable(caller, "equality.hash", equality.hash);
  return equality;
}

/** Checks `{ compare }`. The result is the default order when there is none. */
export function compareOption<T>(
  caller: string,
  options: CompareOptions<T> | undefined,
): Compare<T> {
  const compare = soleOption(caller, "compare", options);
  if (compare === undefined) return defaultCompareFor(caller);
  return requireCallable(caller, "compare", compare) as Compare<T>;
}
