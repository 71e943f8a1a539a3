// What the front end says about a closed chain, and what it gets back.

/** The function that a chain starts at. `asyncPipe` is `pipe` with the steps of `iterwise/fp/async`. */
export type Start = "from" | "fromAsync" | "pipe" | "asyncPipe";

export interface Call {
  /** The name of the method, or the exported name of the data-last operator. */
  readonly name: string;
  /** A call with a spread among its arguments passes them all as one array. */
  readonly argumentCount: number | "spread";
  /** If every argument is written as a literal or a function: those values, and a dummy for each function. */
  readonly standIns: readonly unknown[] | undefined;
}

export interface Chain {
  readonly start: Start;
  readonly calls: readonly Call[];
  /** What closes the chain: its last call, a `for...of` or a `...`. */
  readonly end: "consumer" | "iteration" | "spread";
}

/** The names are to begin with `_` or `$`, as those of the printed variables never do. */
export interface Naming {
  readonly functionName: string;
  /** The local name of an export, which the caller is to import. */
  importName(module: string, exported: string): string;
}

/** A function that takes the source and then each call's arguments, or why there is none. */
export type Printed = { readonly text: string } | { readonly reason: string };

/** Whether an operator continues a chain, closes it, or gives something that needs a real Query. */
export type Role = "lazy" | "consumer" | "other";
