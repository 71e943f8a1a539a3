// Retries, failures of single calls, and shutting down.
import {
  type AbortSignalLike,
  type AsyncOneShot,
  type AsyncQuery,
  type ConcurrencyOptions,
  fromAsync,
  paginate,
  retry,
  type RetryPolicy,
  withRetry,
} from "iterwise/extensions";
import { mapConcurrent, until, withRetry as sameWithRetry } from "iterwise/extensions/async";
import { a, typeOf } from "../../exact.js";

interface Row {
  id: number;
  account: string;
}
declare function save(row: Row): Promise<number>;
const rows = fromAsync(a<Row[]>());
const signal = a<AbortSignalLike>();
const concurrency = 2;

typeOf(withRetry((attempt) => attempt)).is<Promise<number>>();
typeOf(sameWithRetry(async (_, own) => own.aborted, { signal, timeoutMs: 5 })).is<
  Promise<boolean>
>();
void withRetry(() => 1, {
  delayMs: () => null,
  onRetry(error, attempt, delayMs) {
    typeOf(error).is<unknown>();
    typeOf([attempt, delayMs]).is<number[]>();
  },
});
// @ts-expect-error: a call has one value
void withRetry(() => 1, { resetOnValue: true });

const policy: RetryPolicy = { attempts: Infinity, resetOnValue: true };
typeOf(retry(() => [1], policy)).is<AsyncIterable<number>>();
rows.mapConcurrent(save, { concurrency, retry: a<RetryPolicy>() });
// @ts-expect-error: a call has one value
rows.mapConcurrent(save, { concurrency, retry: { resetOnValue: true } });

paginate(async (cursor) => ({ token: cursor ?? "a" }), {
  next(page, cursor) {
    typeOf(cursor).is<string | undefined>();
    return page.token === cursor ? null : page.token;
  },
});

typeOf(rows.mapConcurrent(save, { concurrency, onError: (_, row) => row })).is<
  AsyncQuery<number | Row>
>();
typeOf(rows.mapConcurrent(save, { concurrency, onError: async (_, __, index) => `${index}` })).is<
  AsyncQuery<number | string>
>();
typeOf(rows.mapConcurrent(save, { concurrency, onError: () => null })).is<
  AsyncQuery<number | null>
>();
typeOf(rows.mapConcurrent(save, { concurrency, onError: (error) => Promise.reject(error) })).is<
  AsyncQuery<number>
>();
typeOf(rows.mapConcurrent(save, a<ConcurrencyOptions>())).is<AsyncQuery<number>>();
typeOf(rows.mapConcurrent<Promise<number>>(save, { concurrency })).is<AsyncQuery<number>>();
typeOf(
  mapConcurrent(rows, save, { concurrency, key: "account", onError: (_, row) => row.account }),
).is<AsyncOneShot<number | string>>();
typeOf(mapConcurrent(rows, (row) => row, a<ConcurrencyOptions>())).is<AsyncOneShot<Row>>();
// @ts-expect-error: the result of onError is not a number
export const numbers: AsyncQuery<number> = rows.mapConcurrent(save, {
  concurrency,
  onError: String,
});

typeOf(rows.mapConcurrent(save, { concurrency, key: (row, index) => row.id + index })).is<
  AsyncQuery<number>
>();
// @ts-expect-error: a row has no such property
rows.mapConcurrent(save, { concurrency, key: "user" });
// @ts-expect-error: a row has no such property
mapConcurrent(rows, save, { concurrency, key: "user" });
export const wider: AsyncQuery<{ id: number }> = rows;

typeOf(rows.until(signal).until(a<Promise<void>>()).until(undefined)).is<AsyncQuery<Row>>();
typeOf(until(rows, signal)).is<AsyncOneShot<Row>>();
// @ts-expect-error: a predicate is for takeUntil
rows.until(() => true);
