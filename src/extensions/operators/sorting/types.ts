// The options of the orderings.

import type { CompareOptions } from "../../contract/options.js";
import type { Key } from "../../contract/types.js";

/** Where an ordering puts `null` and `undefined`, if it is told. */
export type NullsOption = "first" | "last" | undefined;

// Not a union of two shapes: in an optional parameter, that leaves a comparator's parameters untyped.
/** The options of an ordering. */
export interface SortOptions<T, Nulls extends NullsOption = NullsOption> extends CompareOptions<
  undefined extends Nulls ? T : NonNullable<T>
> {
  /** Puts the greatest first. Values that tie still stay in the order they came. */
  readonly descending?: boolean | undefined;
  /**
   * Puts `null` and `undefined` `"first"` or `"last"`, whatever the direction. They then tie, and
   * never reach `compare`. Without it they are compared, and by default count as the smallest.
   */
  readonly nulls?: Nulls | undefined;
}

/** The options of a level whose key has the type `K`. */
export type LevelOptions<K> =
  | SortOptions<K, undefined>
  | (SortOptions<K, "first" | "last"> & { readonly nulls: "first" | "last" });

/** One key of an ordering, with its options. */
export type SortLevel<T> =
  | { [Name in keyof T]-?: { readonly key: Name } & LevelOptions<T[Name]> }[keyof T]
  // For a key that is a function, or is picked at run time. `compare` has no signature here, as a
  // second one would leave the parameters of a named key's comparator without types.
  | {
      readonly key: Key<T>;
      readonly compare?: CallableFunction | undefined;
      readonly descending?: boolean | undefined;
      readonly nulls?: NullsOption;
    };
