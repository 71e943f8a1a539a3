import "iterwise/auto";
import "iterwise/global";
import { Iterator as PureIterator } from "iterwise";
import { a, typeOf } from "../../exact.js";

type Helper<T> = IteratorObject<T, undefined, unknown>;

const numbers = [1, 2].values();

typeOf(numbers.map(String)).is<Helper<string>>();
typeOf(new Map([[1, "a"]]).entries().chunks(2)).is<Helper<[number, string][]>>();
typeOf(new Set(["a"]).values().windows(2, "allow-partial")).is<Helper<string[]>>();
typeOf(a<Generator<number>>().includes(1, 1)).is<boolean>();
typeOf("ab".matchAll(/./g).join("-")).is<string>();
typeOf([1, "a"].values().filter((value) => typeof value === "string")).is<Helper<string>>();
typeOf(Iterator.from([1])).is<Helper<number>>();
typeOf(Iterator.concat([1], new Set(["a"]))).is<Helper<number | string>>();
typeOf(Iterator.range(0, 3, { inclusive: true })).is<Helper<number>>();
typeOf(Iterator.range(0n, Infinity, 2n)).is<Helper<bigint>>();
// @ts-expect-error
numbers.includes("1");
// @ts-expect-error
Iterator.concat("ab");
// @ts-expect-error
Iterator.range(0n, 3);
// @ts-expect-error: a plain object may be an IterableIterator, and has no helpers
a<IterableIterator<number>>().windows(2);

export class Ones extends Iterator<number> {
  next(): IteratorResult<number, undefined> {
    return { done: false, value: 1 };
  }
}
typeOf(new Ones().windows(2)).is<Helper<number[]>>();
// @ts-expect-error
export class WithoutNext extends Iterator<number> {}
// @ts-expect-error
new Iterator();

// Members that were declared twice could not be called on a union.
const either = a<ArrayIterator<number> | SetIterator<string>>();
typeOf(either.map((value) => [value]).toArray()).is<(string | number)[][]>();
typeOf(either.chunks(2).toArray()).is<number[][] | string[][]>();
typeOf(either.windows(2).toArray()).is<number[][] | string[][]>();
typeOf(either.join()).is<string>();

export const fromPure: IteratorObject<number> = PureIterator.from([1]).take(1);

export function read(): number[] {
  using limited = numbers.take(1);
  return limited.toArray();
}
