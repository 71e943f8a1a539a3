import "iterwise/auto/helpers";

interface JoinMethod {
  /**
   * The values as text, with `separator` (by default a comma) between them. `null` and
   * `undefined` count as empty.
   */
  join(separator?: string): string;
}

declare global {
  interface IteratorObject<T, TReturn, TNext> extends JoinMethod {}
}

export {};
