// The spec describes each helper as a generator. A stage is that generator without its public
// object, so that helpers read each other with no `next` call and no result object between them.

import type { Callback } from "../checks.js";
import { inheritNothing } from "../members.js";
import { type StageKind, Pipeline } from "./pipeline.js";
import type { IteratorRecord } from "./record.js";

const enum GeneratorState {
  SuspendedStart,
  SuspendedYield,
  Executing,
  Completed,
}

/** The body of a helper that yields arrays or objects, as `chunks` does. */
export interface Closure {
  /**
   * Runs to the next yield, or gives `undefined` at the end. Before it ends or throws, it closes
   * what it must.
   */
  step(): object | undefined;
  /** What `return()` does, besides closing the stage's `source`. */
  readonly close: (() => void) | undefined;
}

/**
 * Has either a `kind`, and is run by a pipeline, or a `closure`. There are no subclasses, since
 * property accesses slow down once they have seen several.
 */
export class Stage {
  static readonly isBare = /* @__PURE__ */ inheritNothing(this);

  /** Stays `Executing` while a pipeline holds the stage. `enter` brings it up to date. */
  declare private state: GeneratorState;
  declare readonly kind: StageKind | undefined;
  declare closure: Closure | undefined;
  /** The spec's _iterated_, which `return()` closes. For `concat`, the item that is open. */
  declare source: IteratorRecord | undefined;
  /** The _innerIterator_ of a `flatMap`, while it is alive. */
  declare inner: IteratorRecord | undefined;
  /** Opens the next item of a `concat`, if there is one. */
  declare openNext: (() => IteratorRecord | undefined) | undefined;
  /** The _mapper_ or _predicate_. */
  declare callback: Callback | undefined;
  /** How many values it has had from `source`. `drop` stops counting at its limit. */
  declare counter: number;
  /** The _limit_ of `take` or `drop`. */
  declare limit: number | undefined;
  /** The pipeline that holds it. */
  declare pipeline: Pipeline | undefined;
  /** While it is held or being closed, the stage that reads it: the way back down the chain. */
  declare reader: Stage | undefined;

  constructor(kind: StageKind | undefined, source: IteratorRecord | undefined, closure?: Closure) {
    this.state = GeneratorState.SuspendedStart;
    this.kind = kind;
    this.closure = closure;
    this.source = source;
    this.counter = 0;
    this.inner = this.openNext = this.callback = this.limit = undefined;
    this.pipeline = this.reader = undefined;
  }

  get isCompleted(): boolean {
    return this.state === GeneratorState.Completed;
  }

  /** https://tc39.es/ecma262/#sec-generatorresume. Gives the value yielded, unless it completes. */
  resume(): unknown {
    const { closure } = this;
    if (closure === undefined) return Pipeline.yieldingFrom(this)?.run();
    if (!this.enter()) return undefined;
    let value: object | undefined;
    try {
      value = closure.step();
    } finally {
      if (value === undefined) this.complete();
      else this.suspend();
    }
    return value;
  }

  /**
   * https://tc39.es/ecma262/#sec-%iteratorhelperprototype%.return, for this stage and those that it
   * reads. A loop stands for the spec's recursion, so a chain of any length can be closed.
   */
  return(): void {
    let failure: { error: unknown } | undefined;
    let top: Stage | undefined;
    let stage = this as Stage | undefined;
    try {
      while (stage?.enterToReturn()) {
        stage.reader = top;
        top = stage;
        try {
          stage.inner?.close();
          stage.closure?.close?.();
        } catch (error) {
          failure ??= { error };
        }
        const { source }: Stage = stage;
        stage = source === undefined || source.done ? undefined : source.closeOrGiveStage();
      }
    } catch (error) {
      failure ??= { error };
    }
    while (top !== undefined) {
      const { reader }: Stage = top;
      top.complete();
      top = reader;
    }
    if (failure !== undefined) throw failure.error;
  }

  /** Starts executing, unless it has completed. https://tc39.es/ecma262/#sec-generatorvalidate */
  enter(): boolean {
    this.pipeline?.release();
    if (this.state === GeneratorState.Executing) throw new TypeError("Iterator Helper is running");
    if (this.isCompleted) return false;
    this.state = GeneratorState.Executing;
    return true;
  }

  suspend(): void {
    this.state = GeneratorState.SuspendedYield;
  }

  /** Ends, and lets go of all that it holds. */
  complete(): void {
    this.state = GeneratorState.Completed;
    this.closure = this.source = this.inner = this.openNext = this.callback = undefined;
    this.pipeline = this.reader = undefined;
  }

  /**
   * While its source closes, a helper that never started is already completed, and any other
   * executing.
   */
  private enterToReturn(): boolean {
    if (this.state !== GeneratorState.SuspendedStart) return this.enter();
    this.state = GeneratorState.Completed;
    return true;
  }
}
