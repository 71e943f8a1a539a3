// A program that knows nothing of the package compiles with its global types as it does without.
import { a, typeOf } from "../../exact.js";

export const bare: Iterator<number> = { next: () => ({ done: false, value: 1 }) };

export const iterable: IterableIterator<number> = {
  next: () => ({ done: true, value: undefined }),
  [Symbol.iterator]() {
    return this;
  },
};

export const asyncBare: AsyncIterator<number> = { next: async () => ({ done: false, value: 1 }) };

export class Ticks implements AsyncIterableIterator<number> {
  async next(): Promise<IteratorResult<number>> {
    return { done: false, value: 1 };
  }
  [Symbol.asyncIterator]() {
    return this;
  }
}

export function* numbers(): IterableIterator<number> {
  yield* iterable;
}

export async function* ticks(): AsyncIterableIterator<number> {
  yield* new Ticks();
}

export const wider: Generator<string | number> = a<Generator<number>>();
export const asyncWider: AsyncGenerator<string | number> = a<AsyncGenerator<number>>();

const either = a<boolean>() ? [1].values() : new Set(["a"]).values();
typeOf([...either]).is<(string | number)[]>();
either.next();
a<Generator<number> | Generator<string>>().return(undefined);
void a<AsyncGenerator<number> | AsyncGenerator<string>>().next();
