// The types that the operators' signatures are written in.

import type { Disposal } from "../../shim/pure/types/disposal.js";

export type * from "./key-types.js";

/** An iterable, a bare `{ next }` iterator or an array-like. */
export type Values<T> = Iterable<T> | Iterator<T, unknown, undefined> | ArrayLike<T>;

/** Whatever the operators read: values, or a function that gives them for each run. */
export type Source<T> = Values<T> | (() => Values<T>);

/** The type of the values of a source. */
export type ValueOf<S> =
  S extends Iterable<infer T>
    ? T
    : S extends () => infer Made
      ? ValueOf<Made>
      : S extends Iterator<infer T, unknown, never>
        ? T
        : S extends ArrayLike<infer T>
          ? T
          : never;

/**
 * The values of a union of sources, such as `number[] | string[]`, where they are not all a `T`.
 * TypeScript infers `T` from one member of a union alone.
 */
export type OtherValues<S, T> = [S] extends [Source<T>] ? never : ValueOf<S>;

/** A tuple with a value of each source, or else a `Fill`. */
export type ValuesOf<Sources extends readonly unknown[], Fill = never> = {
  -readonly [I in keyof Sources]: ValueOf<Sources[I]> | Fill;
};

/** An iterator that can be read once. It has helper methods only where the host's iterators do. */
export interface OneShot<T> extends Disposal {
  next(): IteratorResult<T, undefined>;
  return(): IteratorResult<T, undefined>;
  [Symbol.iterator](): OneShot<T>;
}

declare const ordering: unique symbol;

/** The result of an ordering, which `thenBy` can refine. */
export interface Ordered<T> extends OneShot<T> {
  readonly [ordering]: true;
}

/** An iterator that can look ahead. */
export interface Peekable<T> extends OneShot<T> {
  /** What `next()` will return. */
  peek(): IteratorResult<T, undefined>;
  /** The next `count` values, or as many as there are. */
  peekMany(count: number): T[];
  [Symbol.iterator](): Peekable<T>;
}

/** Closes its source on `dispose()`, or at the end of a `using` block. */
export type Disposes = Disposal & { dispose(): void };

/** An iterable that replays what it has read. */
export type Memoized<T> = Iterable<T> & Disposes;

export type Mapper<T, Result> = (value: T, index: number) => Result;
export type Predicate<T> = (value: T, index: number) => unknown;
export type Guard<T, S extends T> = (value: T, index: number) => value is S;
export type Reducer<T, Total> = (total: Total, value: T, index: number) => Total;

/** A tuple of `N` members for a literal `N` up to 32, and otherwise an array. */
export type Tuple<T, N extends number, Built extends T[] = []> = number extends N
  ? T[]
  : N extends Built["length"]
    ? Built
    : Built["length"] extends 32
      ? T[]
      : Tuple<T, N, [...Built, T]>;

/** The member of a tuple or an array at an index. */
export type Member<T extends readonly unknown[], Index> = Index extends keyof T
  ? T[Index]
  : T[number];

/** What `flat` leaves of a `T`. A depth that is not a literal counts as infinite. */
export type Flat<T, Depth extends number, Path extends 0[] = []> = Depth extends unknown
  ? Path["length"] extends (number extends Depth ? 20 : Depth | 20)
    ? T
    : T extends string
      ? T
      : T extends Iterable<infer Inner>
        ? Flat<Inner, Depth, [...Path, 0]>
        : T
  : never;

/** The type for each result of `typeof`. */
export interface TypesByName {
  bigint: bigint;
  boolean: boolean;
  function: (...args: never) => unknown;
  number: number;
  object: object;
  string: string;
  symbol: symbol;
  undefined: undefined;
}

/** What is left of a `T` that is known to be a `Kind`. */
export type Narrowed<T, Kind> = T extends Kind ? T : Kind extends T ? Kind : never;

export interface RandomOptions {
  /** Gives numbers from 0 up to, but not including, 1. The default is `Math.random`. */
  readonly random?: (() => number) | undefined;
}

export interface TraverseOptions {
  /**
   * The order of the nodes. `"depth"`, the default, gives each node and then all that is below it.
   * `"breadth"` gives the tree level by level.
   */
  readonly order?: "depth" | "breadth" | undefined;
}
