import { type AsyncQuery, from, fromAsync, type OrderedAsyncQuery } from "iterwise/extensions";
import {
  type AsyncOneShot,
  groupBy,
  mapConcurrent,
  merge,
  orderBy,
  sum,
  takeWhile,
  thenBy,
  zip,
} from "iterwise/extensions/async";
import { a, typeOf } from "../../exact.js";

interface Order {
  id: number;
  city: string;
  items: string[];
}

const orders = fromAsync(a<AsyncIterable<Order>>());
const numbers = fromAsync([1, 2]);

// Sources
typeOf(orders).is<AsyncQuery<Order>>();
typeOf(numbers).is<AsyncQuery<number>>();
typeOf(fromAsync([Promise.resolve(1)])).is<AsyncQuery<number>>();
typeOf(fromAsync(a<Promise<Set<number>>>())).is<AsyncQuery<number>>();
typeOf(fromAsync(a<Promise<AsyncGenerator<number>>>())).is<AsyncQuery<number>>();
typeOf(fromAsync(a<() => AsyncGenerator<number, void>>())).is<AsyncQuery<number>>();
typeOf(fromAsync(async () => [1])).is<AsyncQuery<number>>();
typeOf(fromAsync(a<{ next(): Promise<IteratorResult<number>> }>())).is<AsyncQuery<number>>();
typeOf(fromAsync("ab")).is<AsyncQuery<string>>();
typeOf(fromAsync(orders)).is<AsyncQuery<Order>>();
typeOf(from([Promise.resolve(1)]).toAsync()).is<AsyncQuery<number>>();
// @ts-expect-error
fromAsync(1);

// Callbacks may return promises, and results are awaited.
typeOf(orders.map(async ({ id }) => id)).is<AsyncQuery<number>>();
typeOf(orders.map(({ id, city }) => (id ? id : Promise.resolve(city)))).is<
  AsyncQuery<number | string>
>();
typeOf(orders.filter(async ({ id }) => id > 1)).is<AsyncQuery<Order>>();
typeOf(orders.flatMap(async ({ items }) => items)).is<AsyncQuery<string>>();
typeOf(orders.flatMap(() => numbers)).is<AsyncQuery<number>>();
typeOf(orders.selectMany(async ({ items }) => items)).is<AsyncQuery<string>>();
typeOf(orders.unwind("items")).is<AsyncQuery<[Order, string]>>();
typeOf(orders.groupBy(async ({ city }) => city, "id")).is<AsyncQuery<[string, number[]]>>();
typeOf(
  orders.aggregateBy(
    "city",
    async () => 0,
    async (total, { id }) => total + id,
  ),
).is<AsyncQuery<[string, number]>>();
typeOf(orders.pivot("city", "id", async (all) => all.length)).is<
  AsyncQuery<[string, Map<number, number>]>
>();
typeOf(
  orders.innerJoin(
    numbers,
    "id",
    async (id) => id,
    async ({ city }) => city,
  ),
).is<AsyncQuery<string>>();
typeOf(numbers.scan(async (total, x) => total + x, "")).is<AsyncQuery<string>>();
typeOf(numbers.catchError(async () => ["none"])).is<AsyncQuery<number | string>>();
typeOf(numbers.append(Promise.resolve(true))).is<AsyncQuery<number | boolean>>();
typeOf(numbers.zip(orders, a<Promise<string[]>>())).is<AsyncQuery<[number, Order, string]>>();
typeOf(numbers.zipLongest(orders, { fill: null })).is<AsyncQuery<[number | null, Order | null]>>();
typeOf(fromAsync([[numbers]]).flat(2)).is<AsyncQuery<number>>();
typeOf(fromAsync([1, "a"]).filter((x): x is string => x === "a")).is<AsyncQuery<string>>();
typeOf(orders.orderBy(async ({ id }) => id).thenBy("city")).is<OrderedAsyncQuery<Order>>();
typeOf(numbers.tee()).is<[AsyncQuery<number>, AsyncQuery<number>]>();
// @ts-expect-error
orders.flatMap(({ city }) => city);
// @ts-expect-error
orders.thenBy("id");
// @ts-expect-error
orders.distinctBy("country");
// @ts-expect-error
orders.order({ compare: async () => 0 });

// Consumers
typeOf(orders.sum(async ({ id }) => id)).is<Promise<number>>();
typeOf(numbers.reduce(async (total, x) => total + x)).is<Promise<number>>();
typeOf(orders.toMap(async ({ id }) => id)).is<Promise<Map<number, Order>>>();
typeOf(orders.toObject(async ({ city }) => city, "id")).is<Promise<Record<string, number>>>();
typeOf(orders.firstOrDefault()).is<Promise<Order | undefined>>();
typeOf(numbers.peekable().peekMany(2)).is<Promise<number[]>>();
typeOf(numbers.memoize().dispose()).is<Promise<void>>();
typeOf(numbers.into((self) => [self])).is<AsyncQuery<number>[]>();
// @ts-expect-error
void orders.sum("city");

// Async only
typeOf(
  orders.mapConcurrent(async ({ id }, _, signal) => signal.aborted || id > 0, { concurrency: 2 }),
).is<AsyncQuery<boolean>>();
typeOf(numbers.merge(orders).timeout(5).buffered(2)).is<AsyncQuery<number | Order>>();
typeOf(numbers.batch({ maxWaitMs: 5 })).is<AsyncQuery<number[]>>();
typeOf(fromAsync(numbers.toReadableStream())).is<AsyncQuery<number>>();
// @ts-expect-error
numbers.mapConcurrent(String, {});
// @ts-expect-error
numbers.batch({});
// @ts-expect-error
numbers.withSignal({});

// Functions
typeOf(takeWhile(orders, async ({ id }) => id < 5)).is<AsyncOneShot<Order>>();
typeOf(groupBy([a<Promise<Order>>()], "city")).is<AsyncOneShot<[string, Order[]]>>();
typeOf(zip(numbers, ["a"])).is<AsyncOneShot<[number, string]>>();
typeOf(merge(numbers, ["a"])).is<AsyncOneShot<number | string>>();
typeOf(mapConcurrent([1], async (x) => `${x}`, { concurrency: 1 })).is<AsyncOneShot<string>>();
typeOf(sum(thenBy(orderBy(orders, "city"), "id"), "id")).is<Promise<number>>();

// A library can emit declarations for all of these.
export const results = [
  numbers.memoize(),
  numbers.peekable(),
  numbers.toReadableStream(),
  orderBy(orders, "id"),
] as const;
