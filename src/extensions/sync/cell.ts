// A cell is a step or a sink of a row that is running, with its state in that run.

import type { Callback } from "../../shim/checks.js";
import type { Selector } from "../contract/arguments.js";
import type { Frame } from "./frame.js";
import type { CellKind, Kind } from "./kind.js";
import type { CompiledLoop } from "./row.js";

export interface Accumulator {
  add(key: unknown, value: unknown, index: number): unknown;
}

export interface Gate {
  /** Tells whether the value with this key may pass. */
  add(key: unknown): boolean;
}

/** Gives the iterator of what the callback of an `Expand` step selected. */
export type OpenInner = (caller: string, inner: unknown) => object;

/** What a cell of each kind holds. A state of `DONE` means that there is no value yet. */
export interface CellParts {
  [Kind.Filter]: [predicate: Callback];
  [Kind.Map]: [mapper: Callback];
  [Kind.Reject]: [predicate: Callback];
  [Kind.Tap]: [procedure: Callback];
  [Kind.TakeWhile]: [predicate: Callback];
  [Kind.DropWhile]: [predicate: Callback, hasFailed?: true];
  [Kind.Take]: [callback: undefined, limit: number];
  [Kind.Drop]: [callback: undefined, limit: number];
  [Kind.Gate]: [key: Selector, gate: Gate];
  [Kind.Expand]: [children: Selector, open: OpenInner];
  [Kind.Combine]: [combine: Callback, parent?: unknown];
  [Kind.Yield]: [];
  [Kind.First]: [callback: undefined, value: unknown];
  [Kind.Count]: [];
  [Kind.Visit]: [procedure: Callback];
  [Kind.Reduce]: [reducer: Callback, total: unknown];
  [Kind.Feed]: [key: Selector, accumulator: Accumulator, select?: Selector];
  [Kind.Collect]: [callback: undefined, list: { push(value: unknown): void }];
  [Kind.Sum]: [select: Selector, sum: { add(amount: unknown, index: number): void }];
}

/** The member of a tuple at a place, which may lie past its end. */
export type PartAt<Parts extends unknown[], Place extends number> = `${Place}` extends keyof Parts
  ? Parts[Place]
  : undefined;

/** Cells of all kinds are of this one class, so that the loop sees objects of one shape. */
class AnyCell<Of extends CellKind, Held extends unknown[]> {
  declare kind: Of;
  declare caller: string;
  declare callback: PartAt<Held, 0>;
  declare state: PartAt<Held, 1>;
  /** For `Feed`, what selects the value that goes with the key. */
  declare second: PartAt<Held, 2>;
  /** For `Feed`, the accumulator's method, which would be slow to look up among so many classes. */
  declare add: Accumulator["add"] | undefined;
  /** How many values have come in. */
  declare index: number;
  declare next: Cell;
  /** The first frame that is not upstream of this cell. */
  declare floor: Frame | undefined;
  /** The compiled loop that starts at this cell, once it has been looked up. */
  declare loop: CompiledLoop | undefined;

  constructor(kind: Of, caller: string, callback: never, state: never, second: never) {
    this.kind = kind;
    this.caller = caller;
    this.callback = callback;
    this.state = state;
    this.second = second;
    this.add = undefined;
    this.index = 0;
    this.next = this as Cell;
    this.floor = undefined;
    this.loop = undefined;
  }

  /** Turns this sink into another. The cells upstream lead here, so it cannot simply be replaced. */
  become(sink: Cell): void {
    const self = this as Record<
      "kind" | "caller" | "callback" | "state" | "second" | "add",
      unknown
    >;
    self.kind = sink.kind;
    self.caller = sink.caller;
    self.callback = sink.callback;
    self.state = sink.state;
    self.second = sink.second;
    self.add = sink.add;
  }
}

export type Cell<Of extends CellKind = CellKind> = { [K in Of]: AnyCell<K, CellParts[K]> }[Of];

export const Cell = AnyCell as new <Of extends CellKind>(
  kind: Of,
  caller: string,
  ...parts: CellParts[Of]
) => Cell<Of>;
