// The numbers of the stage protocol. The build inlines them into each file that imports this one.

export const enum Status {
  /** Reads an iterator through its `next`. */
  Record,
  // The states of the generator that the spec describes each helper as.
  Unstarted,
  Suspended,
  Running,
  Completed,
}

/**
 * The stages that only pass values on, which a pipeline runs. They are bits, since V8 turns a row
 * of tests for equality into a slower indirect jump.
 */
export const enum Relay {
  None = 0,
  Map = 1,
  Filter = 2,
  // These two count, in `index`, up to the limit in `state`.
  Take = 4,
  Drop = 8,
  FlatMap = 16,
  /** A `flatMap` while it reads the inner iterator in `state`. */
  Inner = 32,
}

/** What a pipeline does with each value that comes out of its last stage. */
export const enum Sink {
  Return = 0,
  Reduce = 1,
  Collect = 2,
  Search = 4,
}
