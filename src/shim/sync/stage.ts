// The stage protocol: how values move along a chain without a result object between its links.

import { type Callback, requireCallable, requireObject } from "../checks.js";
import { call as importedCall } from "../intrinsics.js";
import { getReturnMethod } from "../operations.js";
import { Relay, Status } from "./enums.js";
import type { Pipeline } from "./pipeline.js";

/** What a step gives in place of a value once it has ended. */
export const DONE: unique symbol = Symbol();

/** Gives a stage's next value, or `DONE`. */
export type Step<State> = (stage: Stage<State>) => unknown;

/** Runs once, however a stage ends: by `return()`, or because its step gave `DONE` or threw. */
export type Closer<State> = (stage: Stage<State>, isReturn?: boolean) => void;

// An import is no constant to the optimiser.
const call = importedCall;
// The commonest source gets a call site of its own, where the engine sees one function.
const arrayNext: unknown = [].values().next;

/**
 * A link of a chain, and also an Iterator Record. The operator is a field, and not a subclass, since
 * property accesses slow down once they have seen more than a few classes. What runs for each value
 * is a method, since those inline for free and imported functions don't.
 */
export class Stage<State = unknown> {
  declare status: Status;
  declare step: Step<never>;
  /** Which relay it is, if any. A relay's step also enters, suspends and ends it. */
  declare relay: Relay;
  declare source: Stage;
  /** The pipeline that has entered this relay, and may not yet have suspended it. */
  declare holder: Pipeline | undefined;
  /** While it is held, the relay that reads it: the way down the chain. */
  declare puller: Stage | undefined;
  /** A relay's function, or for a record the iterator's `next`. */
  declare callback: Callback;
  /** A counter for the step to use. */
  declare index: number;
  /** Whatever else the step needs. For a record, the receiver of `next`. */
  declare state: State;
  declare closer: Closer<never> | undefined;
  /** The object that programs know this stage by, if any. Closing looks up `return` on it. */
  declare iterator: object | undefined;

  constructor(
    step?: Step<State>,
    closer?: Closer<State>,
    source?: Stage,
    state?: State,
    callback?: Callback,
    relay = Relay.None,
  ) {
    this.status = Status.Unstarted;
    this.step = step!;
    this.relay = relay;
    this.source = source!;
    this.callback = callback!;
    this.index = 0;
    this.state = state!;
    this.closer = closer;
    this.puller = this.holder = this.iterator = undefined;
  }

  /** Whether it has ended, thrown or been closed. After `pull()`, whether that gave `DONE`. */
  get ended(): boolean {
    return this.status === Status.Completed;
  }

  /** https://tc39.es/ecma262/#sec-iteratorstepvalue. With `skip`, IteratorStep: `value` isn't read. */
  pull(skip?: true): unknown {
    if (this.status !== Status.Record) return this.resume();
    const { callback: next, state: receiver } = this;
    // Stays so if anything below throws.
    this.status = Status.Completed;
    const result = (
      next === arrayNext ? call(arrayNext, receiver) : call(next, receiver)
    ) as IteratorResult<unknown>;
    if (typeof result !== "object" || !result)
      requireObject("Iterator", "the result of next", result);
    if (result.done) return DONE;
    const value = skip ?? result.value;
    this.status = Status.Record;
    return value;
  }

  /** https://tc39.es/ecma262/#sec-generatorresume */
  resume(): unknown {
    if (this.ended) return DONE;
    // Relays share one step, which the engine can inline at a call site of its own.
    if (this.relay) return this.step(this as never);
    this.enter();
    let value: unknown;
    try {
      value = this.step(this as never);
    } catch (error) {
      try {
        this.complete();
      } catch {
        // The first error wins.
      }
      throw error;
    }
    // The type is tested first, or engines compile a slow comparison of any two types.
    if (typeof value === "symbol" && value === DONE) this.complete();
    else this.status = Status.Suspended;
    return value;
  }

  /** https://tc39.es/ecma262/#sec-%iteratorhelperprototype%.return */
  stop(): void {
    // A re-entrant call finds an unstarted helper already done, but a started one running.
    if (this.status === Status.Unstarted) this.status = Status.Completed;
    else if (!this.enter()) return;
    this.complete(true);
  }

  /** https://tc39.es/ecma262/#sec-iteratorclose, after a normal completion. */
  close(): void {
    const { iterator } = this;
    if (!iterator) return this.stop();
    if (this.status === Status.Record) this.status = Status.Completed;
    const method = getReturnMethod(iterator);
    if (method) requireObject("Iterator", "the result of return", call(method, iterator));
  }

  /** Starts running, unless it has ended. https://tc39.es/ecma262/#sec-generatorvalidate */
  enter(): boolean {
    this.holder?.settle();
    if (this.status < Status.Running) {
      this.status = Status.Running;
      return true;
    }
    if (this.ended) return false;
    throw new TypeError("Iterator Helper is running");
  }

  /** Ends, and lets go of all that it holds. */
  complete(isReturn?: boolean): void {
    try {
      this.closer?.(this as never, isReturn);
    } finally {
      this.status = Status.Completed;
      this.step =
        this.source =
        this.puller =
        this.holder =
        this.callback =
        this.state =
        this.closer =
          undefined!;
    }
  }
}

/** A stage that reads an iterator by calling `next` on it. */
export function createRecord(iterator: object, next: unknown): Stage {
  // A `next` that is no function is an error only once it is called.
  const callable =
    typeof next === "function" ? next : () => requireCallable("Iterator", "next", next);
  const record = new Stage<unknown>(
    undefined,
    undefined,
    undefined,
    iterator,
    callable as Callback,
  );
  record.status = Status.Record;
  record.iterator = iterator;
  return record;
}

/** The closer of most of the spec's helpers, whose steps see to the other endings. */
export const closeSourceOnReturn: Closer<unknown> = ({ source }, isReturn) => {
  if (isReturn) source?.close();
};

export function isUnstarted(stage: Stage): boolean {
  return stage.status === Status.Unstarted;
}

/** https://tc39.es/ecma262/#sec-ifabruptcloseiterator. Returns `error`, for the caller to throw. */
export function closeAfterError(stage: Stage, error: unknown): unknown {
  try {
    stage.close();
  } catch {
    // The first error wins.
  }
  return error;
}
