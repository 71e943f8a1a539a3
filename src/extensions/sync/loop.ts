// An operator's loop is the part of its definition that the one loop and a compiled loop share. It
// checks the arguments, and says what is to be done with each value. It runs nothing, so it brings
// no engine into a bundle.
//
// A compiled query calls `define` each time it runs, and takes the callbacks from the links that it
// gets. Its code was printed at build time, from `kinds` alone. So `define` must make links of just
// those kinds, whatever the arguments are. The plugin also calls it at build time, with a dummy for each
// function. So it must call none of them, and its links must not depend on which function it gets.

import type { Selector } from "../contract/arguments.js";
import type { Body, ResultOf } from "../contract/bodies.js";
import type { CellParts, PartAt } from "./cell.js";
import type { FoldKind, Kind, StepKind } from "./kind.js";
import type { Plan } from "./plan.js";

/** A sink with its state, and the way from the final state to a result. It serves one run. */
export interface Fold<Result = unknown> {
  /** The last of the steps that the operator puts before its sink, if it has any. */
  readonly previous: Plan | undefined;
  readonly kind: FoldKind;
  readonly caller: string;
  /** Gets the final state, which for `Collect` is a new array, and the number of values. */
  readonly finish: (state: unknown, count: number) => Result;
  readonly callback: Selector;
  readonly state: unknown;
  readonly second: Selector;
}

type FoldParts<Of extends FoldKind> = Of extends Kind.Collect ? [] : CellParts[Of];

/** Makes a fold. The arguments after `finish` are those of a cell of that kind. */
export function foldInto<Of extends FoldKind, Parts extends FoldParts<Of>, Result>(
  previous: Plan | undefined,
  kind: Of,
  caller: string,
  finish: (state: Of extends Kind.Collect ? unknown[] : PartAt<Parts, 1>, count: number) => Result,
  ...parts: Parts
): Fold<Result>;
export function foldInto(
  previous: Plan | undefined,
  kind: FoldKind,
  caller: string,
  finish: Fold["finish"],
  callback?: Selector,
  state?: unknown,
  second?: Selector,
): Fold {
  return { previous, kind, caller, finish, callback, state, second };
}

/** A `finish` for a fold whose state is its result. */
export const itself = <State>(state: State): State => state;

/** An operator that reads all of its source into an array, with its arguments checked. */
export interface Gathering {
  /** The fold of one run, of whose values no more than `wanted` will be read. */
  start(wanted: number): Fold<unknown[]>;
  /** An ordering has this, and gives itself with the keys of a `thenBy` added. */
  refinedBy?(refinement: Gathering): Gathering;
}

/** `F` is the operator's declared type. */
interface LoopOf<F, Kinds, Made> {
  /** The kinds of what `define` makes, first to last. */
  readonly kinds: Kinds;
  readonly define: Body<F, Made>;
}

/** Gives the last of the operator's links. The first has no `previous` yet. */
export type StepLoop<F> = LoopOf<F, readonly StepKind[], Plan>;

export type FoldLoop<F> = LoopOf<F, readonly [...StepKind[], FoldKind], Fold<ResultOf<F>>>;

export type GatheringLoop<F> = LoopOf<F, readonly [FoldKind], Gathering>;

/** Any loop, as the bundler plugin sees it. */
export interface Loop {
  readonly kinds: readonly (StepKind | FoldKind)[];
}
