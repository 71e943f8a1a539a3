import "iterwise/auto/helpers";

interface ConcatMethod {
  /**
   * Yields the values of each iterable in turn, opening each when it is reached.
   *
   * @example
   * Iterator.concat([1, 2], new Set(["a"])); // 1, 2, "a"
   */
  concat<Values extends readonly unknown[]>(
    ...iterables: { [Index in keyof Values]: Iterable<Values[Index]> & object }
  ): IteratorObject<Values[number], undefined, unknown>;
}

declare global {
  interface IteratorConstructor extends ConcatMethod {}
}

export {};
