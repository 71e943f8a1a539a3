import "iterwise/auto/helpers";

interface IncludesMethod<T> {
  /**
   * Whether `value` occurs after the first `skipped` values. `NaN` is found. Closes the iterator
   * on a match.
   */
  includes(value: T, skipped?: number): boolean;
}

declare global {
  interface IteratorObject<T, TReturn, TNext> extends IncludesMethod<T> {}
}

export {};
