import { Iterator } from "iterwise";

export async function read(): Promise<number[]> {
  using numbers = Iterator.from([1]).take(1);
  await using later = numbers.toAsync();
  return await later.toArray();
}

export class Lines extends Iterator<string> {
  next(): IteratorResult<string, undefined> {
    return { done: true, value: undefined };
  }
  override [Symbol.dispose](): void {}
}
