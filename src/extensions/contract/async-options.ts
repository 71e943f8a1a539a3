// The options of the async operators and sources.

import type { AbortSignalLike, Awaitable } from "./async-types.js";
import type { Key, KeyTo } from "./key-types.js";

/** How to repeat a call that fails. */
export interface CallRetryPolicy {
  /** How many attempts there may be, the first one included. The default is 3. */
  readonly attempts?: number | undefined;
  /**
   * The wait before the second attempt, 100 by default. A function is asked for each wait, with the
   * number of the attempt that failed, and its answer is used as it is. A negative one means no wait.
   * With `undefined`, `null` or `NaN`, the wait is the default one.
   */
  readonly delayMs?:
    | number
    | ((error: unknown, attempt: number) => Awaitable<number | null | undefined>)
    | undefined;
  /** The factor from one wait to the next. The default is 2. */
  readonly backoff?: number | undefined;
  /** The longest wait that `backoff` may lead to. The default is 30,000, or `delayMs` if that is more. */
  readonly maxDelayMs?: number | undefined;
  /** Whether each wait is shortened at random, by up to a half. It is by default. */
  readonly jitter?: boolean | undefined;
  /** Says whether an error is worth another attempt. By default, every error is. */
  readonly when?: ((error: unknown, attempt: number) => unknown) | undefined;
  /**
   * The longest time for each attempt, or for each pull of `retry`. Then the attempt's signal aborts,
   * and it fails with an error named `TimeoutError`. A wait for a `limiter` inside the attempt counts
   * too. By default there is no limit.
   */
  readonly timeoutMs?: number | undefined;
  /**
   * Called before each wait, with the number of the attempt that failed and the length of the wait. It
   * is awaited, and an error of its own ends the retrying.
   */
  readonly onRetry?: ((error: unknown, attempt: number, delayMs: number) => unknown) | undefined;
}

/** How to open a source again when it fails. */
export interface RetryPolicy extends CallRetryPolicy {
  /**
   * Whether an attempt that gives a value counts as the first, so that the backoff starts again too. It
   * suits a long-lived feed. By default, attempts are counted over the whole run.
   */
  readonly resetOnValue?: boolean | undefined;
}

export interface WithRetryOptions extends CallRetryPolicy {
  /** Ends the attempt or the wait at once. The promise then rejects with the signal's reason. */
  readonly signal?: AbortSignalLike | undefined;
}

export interface ConcurrencyOptions<T = unknown, Recovered = never> {
  /** The most values that may be pulled and not yet delivered. */
  readonly concurrency: number;
  /** Whether results keep the source's order, as by default, or come as they are ready. */
  readonly ordered?: boolean | undefined;
  /** How to repeat a call that fails. By default, none is repeated. */
  readonly retry?: CallRetryPolicy | undefined;
  /**
   * Called when a call has failed and will not be repeated. Its awaited result takes the call's place,
   * and its own error fails the run. It is not called for a call that the run has aborted.
   */
  readonly onError?: ((error: unknown, value: T, index: number) => Recovered) | undefined;
  /**
   * Values with the same key run one at a time, in order, and one that waits counts towards
   * `concurrency`. Keys are compared as in a `Map`. A call that has timed out no longer holds its key.
   */
  readonly key?: Key<T> | undefined;
}

export interface MergeMapOptions {
  /** The most inner sources that may be open at once. */
  readonly concurrency: number;
}

interface BatchLimits<T> {
  /** The most values in a batch. */
  readonly size?: number | undefined;
  /** The longest wait after the first value of a batch. */
  readonly maxWaitMs?: number | undefined;
  /** A function or a property name that gives a value's weight, such as its bytes. It needs `maxWeight`. */
  readonly weight?: KeyTo<T, Awaitable<number>> | undefined;
  /** The most that a batch may weigh. A value that is heavier by itself goes alone. It needs `weight`. */
  readonly maxWeight?: number | undefined;
}

/** What ends a batch: its size, the wait after its first value, its weight, or several of those. */
export type BatchOptions<T = unknown> = BatchLimits<T> &
  (
    | { readonly size: number }
    | { readonly maxWaitMs: number }
    | { readonly weight: {}; readonly maxWeight: number }
  );

export interface DebounceOptions {
  /** While values keep coming, the latest is given at least this often. By default there is no limit. */
  readonly maxWaitMs?: number | undefined;
}

export interface ThrottleOptions {
  /** Whether the last value dropped in a period is given when that ends, or at once when the source does. */
  readonly trailing?: boolean | undefined;
}

export interface RateLimitOptions {
  /** The most values in any period. */
  readonly count: number;
  /** The length of the period. */
  readonly perMs: number;
}

interface Limits {
  /** The most calls that may run at once. By default, any number may. */
  readonly concurrency?: number | undefined;
  /** The most weight that may start in any period. It needs `perMs`. */
  readonly count?: number | undefined;
  /** The length of the period. It needs `count`. */
  readonly perMs?: number | undefined;
}

/** A limit on the calls that run at once, on those that start in a period, or both. */
export type LimiterOptions = Limits &
  ({ readonly concurrency: number } | { readonly count: number; readonly perMs: number });

export interface LimiterRunOptions {
  /** An abort takes the call out of the queue, and rejects it. A call that has started runs on. */
  readonly signal?: AbortSignalLike | undefined;
  /** How much of the limiter's `count` the call uses. The default is 1. */
  readonly weight?: number | undefined;
}

export interface LinesOptions {
  /** How to decode bytes that have no byte order mark: a `TextDecoder` label, `"utf-8"` by default. */
  readonly encoding?: string | undefined;
  /** The greatest `length` that a line may have. The default is 2 ** 26. */
  readonly maxLength?: number | undefined;
  /** The only string that ends a line, such as `"\0"`. By default, LF, CRLF and CR each do. */
  readonly separator?: string | undefined;
}

export interface ShareOptions {
  /** How many values are buffered for each reader that is busy. The default is 16. */
  readonly capacity?: number | undefined;
  /**
   * What a reader's full buffer does. `"wait"`, the default, holds up every reader. `"dropOldest"` and
   * `"dropNewest"` drop a value for that reader, and `"error"` fails that reader alone. With the two
   * that drop, the source is read as fast as it gives values.
   */
  readonly overflow?: Overflow | undefined;
}

export interface TeeOptions {
  /** How many values a reader may be ahead of an open one before it waits. By default, any number. */
  readonly capacity?: number | undefined;
}

export interface PaginateOptions<Page, Cursor> {
  /**
   * Gives the cursor of the page after this one, or `null` or `undefined` for the last page. It also
   * gets this page's cursor. `NaN` is an error, and any other value is a cursor, even `""` or `false`.
   */
  readonly next: (page: Page, cursor: Cursor | undefined) => Awaitable<Cursor | null | undefined>;
  /** How to repeat a fetch that fails. By default, none is repeated. */
  readonly retry?: CallRetryPolicy | undefined;
}

/** What happens to a value when the buffer is full. */
export type Overflow = "wait" | "dropOldest" | "dropNewest" | "error";

export interface ChannelOptions {
  /** How many values are buffered for a reader that is busy. The default is 0. */
  readonly capacity?: number | undefined;
  /** What a full buffer does: `"wait"` (the default), `"dropOldest"`, `"dropNewest"` or `"error"`. */
  readonly overflow?: Overflow | undefined;
}

export interface FromObservableOptions {
  /** How many values are buffered for a reader that is busy. The default is 10,000. */
  readonly capacity?: number | undefined;
  /** What a full buffer does: `"error"` (the default), `"dropOldest"` or `"dropNewest"`. */
  readonly overflow?: Exclude<Overflow, "wait"> | undefined;
}

export interface FromEventOptions extends FromObservableOptions {
  /** The name of an event that ends the source after the buffered values, or an array of names. */
  readonly endOn?: string | symbol | readonly (string | symbol)[] | undefined;
  /** Whether to listen in the capturing phase. It goes to an `EventTarget`'s `addEventListener`. */
  readonly capture?: boolean | undefined;
  /** Whether the listeners are passive. It goes to an `EventTarget`'s `addEventListener`. */
  readonly passive?: boolean | undefined;
}
