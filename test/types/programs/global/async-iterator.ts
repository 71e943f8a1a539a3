import "iterwise/auto";
import { a, typeOf } from "../../exact.js";

type Source<T, TReturn = undefined> = AsyncIteratorObject<T, TReturn, unknown>;
type Helper<T> = Source<T>;

const numbers = AsyncIterator.from(a<AsyncIterable<number>>());
const mixed = AsyncIterator.from([1, Promise.resolve("a")]);
const isText = (value: unknown): value is string => typeof value === "string";

typeOf(numbers).is<Source<number>>();
typeOf(mixed).is<Source<number | string>>();
typeOf(AsyncIterator.from("ab")).is<Source<string>>();
typeOf(AsyncIterator.from(new Set([Promise.resolve(1)]))).is<Source<number>>();
typeOf(AsyncIterator.from(a<AsyncGenerator<number, string, Date>>())).is<
  Source<number, string | undefined>
>();
typeOf(AsyncIterator.from(a<Iterable<number> | AsyncIterable<number>>())).is<Source<number>>();
typeOf(AsyncIterator.from<number | string>(a<AsyncIterable<number>>())).is<
  Source<number | string>
>();
const withoutLastValue = { next: async () => (a<boolean>() ? { value: 1 } : { done: true }) };
typeOf(AsyncIterator.from(withoutLastValue)).is<Source<number>>();
const inline = AsyncIterator.from({
  next: async () =>
    a<boolean>() ? { done: false, value: a<number>() } : { done: true, value: undefined },
});
typeOf(inline).is<Source<number>>();
const inlineSync = AsyncIterator.from({
  next: () => (a<boolean>() ? { done: false, value: a<Promise<number>>() } : { done: true }),
});
typeOf(inlineSync).is<Source<number>>();
typeOf(AsyncIterator.from(a<Iterable<string> & AsyncIterable<number>>())).is<Source<number>>();
typeOf(Iterator.from([Promise.resolve(1)]).toAsync()).is<Helper<number>>();
export function collect<T>(values: AsyncIterable<T>): Promise<T[]> {
  return AsyncIterator.from(values).toArray();
}
// @ts-expect-error
AsyncIterator.from(Promise.resolve([1]));

typeOf(numbers.map(async (value, index) => `${value + index}`)).is<Helper<string>>();
typeOf(numbers.map((value) => (value ? value : Promise.resolve("a")))).is<
  Helper<number | string>
>();
typeOf(numbers.filter(async (value) => value > 1)).is<Helper<number>>();
typeOf(mixed.filter(isText)).is<Helper<string>>();
typeOf(numbers.take(2).drop(1).buffered(4)).is<Helper<number>>();
typeOf(numbers.flatMap((value) => [`${value}`])).is<Helper<string>>();
typeOf(numbers.flatMap(async (value) => [Promise.resolve(value)])).is<Helper<number>>();
typeOf(numbers.flatMap(() => a<AsyncGenerator<Date, string>>())).is<Helper<Date>>();
typeOf(numbers.flatMap(async () => mixed)).is<Helper<number | string>>();
typeOf(numbers.reduce(async (sum, value) => sum + value)).is<Promise<number>>();
typeOf(numbers.reduce(async (text, value) => text + value, "")).is<Promise<string>>();
typeOf(numbers.toArray()).is<Promise<number[]>>();
typeOf(numbers.forEach(async () => {})).is<Promise<void>>();
typeOf(numbers.some(async (value) => value > 1)).is<Promise<boolean>>();
typeOf(numbers.every(Boolean)).is<Promise<boolean>>();
typeOf(numbers.find(async (value) => value > 1)).is<Promise<number | undefined>>();
typeOf(mixed.find(isText)).is<Promise<string | undefined>>();
typeOf(numbers.take(1).next()).is<Promise<IteratorResult<number, undefined>>>();
// @ts-expect-error: a string is a TypeError at run time
numbers.flatMap((value) => `${value}`);
// @ts-expect-error
numbers.flatMap(async (value) => `${value}`);

// The class is abstract, and its `next` need not accept a promise.
export class Echo extends AsyncIterator<number, undefined, number> {
  async next(value = 0): Promise<IteratorResult<number, undefined>> {
    return { done: false, value };
  }
}
typeOf(new Echo().map(String)).is<Helper<string>>();
// @ts-expect-error
export class WithoutNext extends AsyncIterator<number> {}
// @ts-expect-error
new AsyncIterator();

export const builtIn: AsyncIterableIterator<number> = numbers.take(1);

export async function loop(): Promise<void> {
  for await (const value of numbers.map(String)) typeOf(value).is<string>();
}

const either = a<Helper<number> | Helper<string>>();
typeOf(either.map((value) => [value]).toArray()).is<Promise<(string | number)[][]>>();

typeOf(a<AsyncGenerator<number>>().map(String)).is<Helper<string>>();
// @ts-expect-error: a plain object may be an AsyncIterableIterator, and has no helpers
a<AsyncIterableIterator<number>>().map(String);

export async function read(): Promise<number[]> {
  await using limited = numbers.take(1);
  return await limited.toArray();
}
