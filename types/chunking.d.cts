import "iterwise/auto/helpers";

interface ChunkingMethods<T> {
  /**
   * Yields the values in arrays of `size`. The last may be shorter.
   *
   * @example
   * Iterator.from([1, 2, 3]).chunks(2); // [1, 2], [3]
   */
  chunks(size: number): IteratorObject<T[], undefined, unknown>;

  /**
   * Yields every run of `size` neighbours, each in a new array. A source with fewer values
   * yields nothing, or with `"allow-partial"` one short array.
   *
   * @example
   * Iterator.from([1, 2, 3]).windows(2); // [1, 2], [2, 3]
   */
  windows(
    size: number,
    undersized?: "only-full" | "allow-partial",
  ): IteratorObject<T[], undefined, unknown>;
}

declare global {
  interface IteratorObject<T, TReturn, TNext> extends ChunkingMethods<T> {}
}

export {};
