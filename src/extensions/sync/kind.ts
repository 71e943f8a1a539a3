/**
 * What a link of a plan, or a cell of a row, does. The loop tells numbers apart faster than names.
 * `Plan` and `Cell` say what each kind holds.
 */
export const enum Kind {
  // The steps, which only pass values on. Each is a case of the loop in row.ts.
  Filter,
  Map,
  Reject,
  Tap,
  TakeWhile,
  DropWhile,
  Take,
  Drop,
  /** Passes a value on if a `Gate` admits its key. */
  Gate,
  /** Gives the values of the source that each value selects. */
  Expand,
  /** Follows `Expand`, and gives `callback(parent, child)`. */
  Combine,

  // The sinks: what the last cell of a row does with each value. They are cases of the loop too.
  /** Suspends the row, which gives the value as a reader. */
  Yield,
  /** Keeps the first value, and stops. */
  First,
  Count,
  Visit,
  Reduce,
  /** Adds each value, with its key, to an `Accumulator`. */
  Feed,
  // These two could be a `Feed`. They are so common that a call site of their own pays.
  Collect,
  Sum,

  // The links of a plan that bring values in.
  /** The first link. */
  Source,
  /** Ends one row and is the source of the next. */
  Opener,
  /** Reads further sources after all that is upstream. */
  Append,
  /** Reads further sources before all that is upstream. */
  Prepend,
}

export type CellKind = Exclude<Kind, Kind.Source | Kind.Opener | Kind.Append | Kind.Prepend>;

/** The sinks that a consumer can end in. */
export type FoldKind =
  | Kind.First
  | Kind.Count
  | Kind.Visit
  | Kind.Reduce
  | Kind.Feed
  | Kind.Collect
  | Kind.Sum;

export type StepKind = Exclude<CellKind, FoldKind | Kind.Yield>;
