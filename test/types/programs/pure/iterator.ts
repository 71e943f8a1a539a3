import { installIntoGlobal, type InstallReport, Iterator, type IteratorHelper } from "iterwise";
import { a, typeOf } from "../../exact.js";

const numbers = Iterator.from([1, 2]);
const mixed = Iterator.from([1, "a"]);
const isText = (value: unknown): value is string => typeof value === "string";

typeOf(numbers).is<Iterator<number>>();
typeOf(numbers.map((value, index) => `${value + index}`)).is<IteratorHelper<string>>();
typeOf(numbers.filter((value) => value % 2)).is<IteratorHelper<number>>();
typeOf(mixed.filter(isText)).is<IteratorHelper<string>>();
typeOf(numbers.take(1).drop(1)).is<IteratorHelper<number>>();
typeOf(numbers.flatMap((value) => [`${value}`])).is<IteratorHelper<string>>();
typeOf(numbers.flatMap(() => a<Generator<Date, string, boolean>>())).is<IteratorHelper<Date>>();
typeOf(numbers.flatMap(() => a<globalThis.Iterator<Date>>())).is<IteratorHelper<Date>>();
typeOf(numbers.flatMap(() => mixed.filter(isText))).is<IteratorHelper<string>>();
typeOf(numbers.chunks(2)).is<IteratorHelper<number[]>>();
typeOf(numbers.windows(2, "allow-partial")).is<IteratorHelper<number[]>>();
typeOf(numbers.reduce((sum, value) => sum + value)).is<number>();
typeOf(numbers.reduce((sum, value) => sum + value, 0)).is<number>();
typeOf(numbers.reduce((text, value) => text + value, "")).is<string>();
typeOf(numbers.toArray()).is<number[]>();
typeOf(numbers.forEach(String)).is<void>();
typeOf(numbers.some(Boolean) && numbers.every(Boolean)).is<boolean>();
typeOf(numbers.find((value) => value > 1)).is<number | undefined>();
typeOf(mixed.find(isText)).is<string | undefined>();
typeOf(numbers.includes(1, 1)).is<boolean>();
typeOf(numbers.join("-")).is<string>();
typeOf(new Map(numbers.map((value) => [value, "a"]))).is<Map<number, string>>();
// @ts-expect-error
numbers.includes("1");
// @ts-expect-error
numbers.windows(2, "partial");
// @ts-expect-error: a string is a TypeError at run time
numbers.flatMap((value) => `${value}`);
// @ts-expect-error
numbers.flatMap((value) => value);

// No step is `any`, and a helper can always be closed.
typeOf(numbers.map(String).next().value).is<string | undefined>();
typeOf(numbers.next().value).is<number | undefined>();
typeOf(Iterator.from(a<Iterable<number>>()).next().value).is<number | undefined>();
typeOf(numbers.take(1).return()).is<IteratorResult<number, undefined>>();
// @ts-expect-error: `from` may hand back an iterator that has no `return`
numbers.return();

// What `from` takes.
typeOf(Iterator.from("ab")).is<Iterator<string>>();
typeOf(Iterator.from(new Map([[1, "a"]]))).is<Iterator<[number, string]>>();
typeOf(Iterator.from(a<Generator<number, string, boolean>>())).is<Iterator<number, string>>();
typeOf(Iterator.from(numbers.map(String))).is<Iterator<string>>();
typeOf(Iterator.from<number | string>(a<Set<number> | string[]>())).is<Iterator<number | string>>();
typeOf(Iterator.from(a<number[] | Set<number>>())).is<Iterator<number>>();
const withoutLastValue = { next: () => (a<boolean>() ? { value: 1 } : { done: true }) };
typeOf(Iterator.from(withoutLastValue)).is<Iterator<number>>();
const inline = Iterator.from({
  next: () => (a<boolean>() ? { done: false, value: a<number>() } : { done: true }),
});
typeOf(inline).is<Iterator<number>>();
typeOf(Iterator.from(a<{ next(): { done: boolean; value?: Date } }>()).toArray()).is<Date[]>();
typeOf(Iterator.zip([JSON.parse("[]"), [1]]).toArray()).is<[unknown, number][]>();
export const letters: Iterator<"a" | "b"> = Iterator.from(["a"]);
export function collect<T>(values: Iterable<T>): T[] {
  return Iterator.from(values).toArray();
}
export const first = <T, S extends Iterable<T>>(values: S): T | undefined =>
  Iterator.from(values).next().value;
// @ts-expect-error
Iterator.from(1);
// @ts-expect-error
Iterator.from(a<AsyncGenerator<number>>());

typeOf(Iterator.concat([1], new Set(["a"]))).is<IteratorHelper<number | string>>();
typeOf(Iterator.concat(...a<number[][]>())).is<IteratorHelper<number>>();
// @ts-expect-error
Iterator.concat("ab");
// @ts-expect-error: a bare iterator is not iterable
Iterator.concat(withoutLastValue);

typeOf(Iterator.range(0, 3, { step: 2, inclusive: true })).is<Iterator<number>>();
typeOf(Iterator.range(0n, 3n, 2n)).is<Iterator<bigint>>();
typeOf(Iterator.range(0n, -Infinity, { step: -1n })).is<Iterator<bigint>>();
// @ts-expect-error
Iterator.range(0, 3n);
// @ts-expect-error
Iterator.range(0n, 3);
// @ts-expect-error
Iterator.range(0n, 3n, 1);

// The class is abstract.
export class Ones extends Iterator<number> {
  next(): IteratorResult<number, undefined> {
    return { done: false, value: 1 };
  }
}
typeOf([...new Ones()]).is<number[]>();
typeOf(new Ones().map(String)).is<IteratorHelper<string>>();
// @ts-expect-error
export class WithoutNext extends Iterator<number> {}
// @ts-expect-error
new Iterator();
const maybe = a<Iterator<number> | string[]>();
if (maybe instanceof Iterator) typeOf(maybe).is<Iterator<number>>();

// Ours fit the built-in protocols, and are covariant.
export const builtIn: IterableIterator<number> = numbers.take(1);
export const wider: Iterator<number | string> = numbers.take(1);
// @ts-expect-error
export const narrower: Iterator<number> = mixed;
const either = a<IteratorHelper<number> | IteratorHelper<string>>();
typeOf(either.map((value) => [value]).toArray()).is<(string | number)[][]>();

typeOf(installIntoGlobal({ features: ["zip"], force: true })).is<InstallReport>();
// @ts-expect-error
installIntoGlobal({ features: ["unzip"] });
