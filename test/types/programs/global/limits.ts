// What the global types cost, and the ways round it that the docs give.
import "iterwise/auto";
import { a } from "../../exact.js";

type ByHand = Pick<Generator<number>, "next" | "return" | "throw"> & {
  [Symbol.iterator](): ByHand;
};

// @ts-expect-error: it lacks the helpers
export const generator: Generator<number> = a<ByHand>();
export const iterable: IterableIterator<number> = a<ByHand>();

export class Loose extends Map<string, number> {
  // @ts-expect-error: it may lack the helpers
  override *keys(): IterableIterator<string> {}
}

export class Strict extends Map<string, number> {
  override *keys(): MapIterator<string> {}
}
