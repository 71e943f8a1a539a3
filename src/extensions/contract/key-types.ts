// The types of keys: functions of a value, or names of its properties.

import type { Equality } from "./options.js";
import type { Mapper } from "./types.js";

/** A function of a value, or the name of one of its properties. */
export type Key<T> = keyof T | Mapper<T, unknown>;

/** The names of the properties of `T` that hold a `Result`. */
export type NameOf<T, Result, Name = keyof T> = Name extends keyof T
  ? T[Name] extends Result
    ? Name
    : never
  : never;

/** An object whose keys are `NameOf<T, Result>`. */
type WithNamesOf<T, Result> = T extends unknown ? Record<NameOf<T, Result>, unknown> : never;

// `NameOf` stays unresolved while `T` is a type parameter. Under `keyof`, TypeScript goes by its
// constraint instead, which lets in "amount" for a `T extends { amount: number }`.
/** A `Key` that gives a `Result`. */
export type KeyTo<T, Result> =
  | NameOf<T, Result>
  | (keyof T & keyof WithNamesOf<T, Result>)
  | Mapper<T, Result>;

/**
 * Indexed by 0 it is `Usual`, and by `number` it is `Other`. A conditional type would stay unresolved
 * for a type parameter, but an index goes by the parameter's constraint.
 */
type Choice<Usual, Other> = { 0: Usual } & Record<number, Other>;

type ResultOrProperty<T, K> = K extends (...args: never) => infer Result ? Result : T[K & keyof T];

type NameOrFunction<K> = K extends (...args: never) => unknown ? number : 0;
type Holder<T, K> = Choice<T, { result: ResultOrProperty<T, K> }>[NameOrFunction<K>];
type Place<K> = Choice<K, "result">[NameOrFunction<K>];

// An indexed type, since only another of those can match the `T[K]` of a `K extends keyof T`.
/** What the key `K` gives for a `T`: the result of a function, or `T[K]` for a name. */
export type Selected<T, K> = Holder<T, K>[Place<K> & keyof Holder<T, K>];

/** An object with the given keys. Literal keys are optional, since a source may lack them. */
export type RecordOf<K, V> = Choice<
  Record<K & PropertyKey, V>,
  Partial<Record<K & PropertyKey, V>>
>[0 | (K extends unknown ? ({} extends Record<K & PropertyKey, 0> ? 0 : number) : never)];

/** Options that surely have an equality. Their overloads come first, so that one of type `any` counts. */
export interface WithEquality<T> {
  /** How values or keys are compared. The result is then a `HashMap` or a `HashSet`. */
  readonly equality: Equality<T>;
}

/** Options that have no equality, and so ask for a native `Map` or `Set`. */
export interface NoEquality {
  /** Without one, values and keys are compared as in a `Set`, and the result is a native collection. */
  readonly equality?: undefined;
}
