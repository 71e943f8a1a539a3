import { asArray, printing, showContents } from "./contents.js";
import { Heap } from "./heap.js";
import { initialValues, iterateWhile } from "./iteration.js";
import { compareOption, type CompareOptions } from "../contract/options.js";

/** A stable binary heap: smallest first, and ties in the order they were pushed. */
export class PriorityQueue<T> extends /* @__PURE__ */ printing(asArray) {
  private readonly heap: Heap<T>;

  constructor(values?: Iterable<T> | null, options?: CompareOptions<T>) {
    super();
    this.heap = new Heap(compareOption("PriorityQueue", options));
    showContents(this, asArray);
    for (const value of initialValues("PriorityQueue", "values", values)) this.push(value);
  }

  /** The number of values. */
  get size(): number {
    return this.heap.size;
  }

  /** The smallest value, or `undefined` when empty. */
  peek(): T | undefined {
    return this.heap.peek();
  }

  /** Adds a value, and returns the new size. Changes nothing if `compare` throws. */
  push(value: T): number {
    return this.heap.push(value);
  }

  /** Removes and returns the smallest value, if any. Changes nothing if `compare` throws. */
  pop(): T | undefined {
    return this.heap.pop();
  }

  /** Removes every value. */
  clear(): void {
    this.heap.clear();
  }

  /** The values as they are now, smallest first. Removes nothing. */
  values(): IterableIterator<T> {
    return this[Symbol.iterator]();
  }

  [Symbol.iterator](): IterableIterator<T> {
    const copy = this.heap.copy();
    return iterateWhile(
      () => copy.size > 0,
      () => copy.pop() as T,
    );
  }

  /** An array of the values, smallest first, for `JSON.stringify`. */
  toJSON(): T[] {
    return Array.from(this);
  }

  get [Symbol.toStringTag](): string {
    return "PriorityQueue";
  }
}
