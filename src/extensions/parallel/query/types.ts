import type { AsyncQuery } from "../../forms/async-query.js";
import type { AsyncOneShot, AsyncValueOf, Awaitable } from "../../contract/async-types.js";
import type { CompareOptions, EqualityOptions } from "../../contract/options.js";
import type { NameOf } from "../../contract/types.js";
import type { Job } from "./jobs.js";

/** A job that takes a `T` and the query's context. */
type JobOn<T, Context, Result = unknown> = Job<(value: T, context: Context) => Result>;

type GuardOn<T, Context, S extends T> = Job<(value: T, context: Context) => value is S>;

type Expansion = (Iterable<unknown> | AsyncIterable<unknown> | Iterator<unknown>) & object;

/** A job, or the name of a property. */
type Key<T, Context> = Exclude<keyof T, symbol> | JobOn<T, Context>;

type KeyTo<T, Context, Result> =
  | Exclude<NameOf<T, Result>, symbol>
  | JobOn<T, Context, Awaitable<Result>>;

type Selected<T, K> =
  K extends Job<(...args: never) => infer Result> ? Awaited<Result> : T[K & keyof T];

/**
 * A deferred chain of jobs, which a pool's workers run a chunk at a time, afresh at each run. Its
 * methods mean what a Query's do. `pool.from` makes one.
 */
export interface ParallelQuery<T, Context = undefined> {
  /** The result of the job for each value. */
  map<U>(job: JobOn<T, Context, U>): ParallelQuery<Awaited<U>, Context>;

  /** The values that pass. */
  filter<S extends T>(job: GuardOn<T, Context, S>): ParallelQuery<S, Context>;
  filter(job: JobOn<T, Context>): ParallelQuery<T, Context>;

  /** The values of each iterable that the job gives. */
  flatMap<Made extends Awaitable<Expansion>>(
    job: JobOn<T, Context, Made>,
  ): ParallelQuery<AsyncValueOf<Made>, Context>;

  /** The values of the iterable that the job gives for each chunk, which is never empty. */
  mapChunks<Made extends Awaitable<Expansion>>(
    job: JobOn<T[], Context, Made>,
  ): ParallelQuery<AsyncValueOf<Made>, Context>;

  /** The number of values, or of those that pass. */
  count(job?: JobOn<T, Context>): Promise<number>;

  /** The total of numbers, or of bigints. 0 when empty. */
  sum(this: ParallelQuery<number, Context>): Promise<number>;
  sum(this: ParallelQuery<bigint, Context>): Promise<bigint | 0>;
  sum(select: KeyTo<T, Context, number>): Promise<number>;
  sum(select: KeyTo<T, Context, bigint>): Promise<bigint | 0>;

  /** The mean of numbers, or `undefined` when empty. */
  average(this: ParallelQuery<number, Context>): Promise<number | undefined>;
  average(select: KeyTo<T, Context, number>): Promise<number | undefined>;

  /** The first value with the smallest key. A `compare` runs on the calling thread. */
  minBy<K extends Key<T, Context>>(
    key: K,
    options?: CompareOptions<NonNullable<Selected<T, K>>>,
  ): Promise<T | undefined>;

  /** As `minBy`, for the first value with the greatest key. */
  maxBy<K extends Key<T, Context>>(
    key: K,
    options?: CompareOptions<NonNullable<Selected<T, K>>>,
  ): Promise<T | undefined>;

  /** Whether any value passes. */
  some(job: JobOn<T, Context>): Promise<boolean>;

  /** Whether all values pass. */
  every(job: JobOn<T, Context>): Promise<boolean>;

  /** The first value that passes, or any such value if `ordered` is false. */
  find<S extends T>(job: GuardOn<T, Context, S>): Promise<S | undefined>;
  find(job: JobOn<T, Context>): Promise<T | undefined>;

  /**
   * Folds each chunk with the job, starting from a copy of `seed`. `combine` then joins the chunks'
   * totals on the calling thread, in order. With no values, the result is `seed`.
   */
  reduce<Total>(
    job: Job<(total: Total, value: T, context: Context) => Awaitable<Total>>,
    seed: NoInfer<Total>,
    combine: NoInfer<(left: Total, right: Total) => Awaitable<Total>>,
  ): Promise<Total>;

  /** The values, in a new array. */
  toArray(): Promise<T[]>;

  /** `[key, values]` for each key. With `select`, the groups hold its results. */
  groupBy<K extends Key<T, Context>, S extends Key<T, Context>>(
    key: K,
    select: S,
    options?: EqualityOptions<Selected<T, K>>,
  ): AsyncQuery<[Selected<T, K>, Selected<T, S>[]]>;
  groupBy<K extends Key<T, Context>>(
    key: K,
    options?: EqualityOptions<Selected<T, K>>,
  ): AsyncQuery<[Selected<T, K>, T[]]>;

  /** `[key, count]` for each key. */
  countBy<K extends Key<T, Context>>(
    key: K,
    options?: EqualityOptions<Selected<T, K>>,
  ): AsyncQuery<[Selected<T, K>, number]>;

  /** The first value with each key. */
  distinctBy<K extends Key<T, Context>>(
    key: K,
    options?: EqualityOptions<Selected<T, K>>,
  ): AsyncQuery<T>;

  /** The values as an AsyncQuery, whose operators run on the calling thread. */
  toAsync(): AsyncQuery<T>;

  /** Starts a run. */
  [Symbol.asyncIterator](): AsyncOneShot<T>;
}
