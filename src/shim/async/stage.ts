// The async stage protocol: how values move along a chain with no promise between its links.
//
// `stage.pull(sink)` asks for the next value. The sink is called exactly once, with "value", "done"
// or "error": before `pull` returns if the answer is there, else later. So:
// - Whoever pulls again from inside a sink does it through a `trampoline`, to keep the stack flat.
// - Steps, sinks and closers never throw. Users' code runs under `callbackRunner` or a `try`.
// - Pulls may overlap. The k-th gets the k-th answer, though not always k-th in time.
// - A stage sets its own `ended` when it should pull no more. Its readers go by its answers.
// - `source.close()` is always safe: it reaches an iterator at most once, and never after its end.
//
// A lane is a set of closures that serves one pull at a time. A stage keeps one as its `spare`, so
// that it makes closures only when pulls overlap. For a stage that needs no overlap, see serial.ts.

import { requireObject } from "../checks.js";
import { call } from "../intrinsics.js";
import { getReturnMethod } from "../operations.js";
import { ignore, later } from "./flow.js";

export type Outcome = "value" | "done" | "error";

/** Takes the answer to one pull. With "done" there is no value. */
export type Sink = (outcome: Outcome, value?: unknown) => void;

/** Answers one pull. */
export type AsyncStep = (sink: Sink) => void;

/** A promise for the end of closing, or nothing when there is nothing to wait for. */
export type Closing = Promise<unknown> | undefined;

/** Closes what a stage has open. Runs at most once, which may be after the stage's end. */
export type Closer = () => Closing;

// Pulls, answers and closing recurse along a chain and into inner ones, so at intervals they get a
// new stack.
const linksPerStack = 256;
const levelsPerStack = 32;

export class AsyncStage {
  /** Whether new pulls get "done". Earlier ones may still be in flight. */
  ended = false;
  /** The object that programs know this stage by, if any. Closing looks up `return` on it. */
  iterator: object | undefined;
  /** A lane that is free, and answers the next pull in place of the step. */
  spare: AsyncStep | undefined;
  /** While it answers "done" for an async iterator's last result, that result. */
  lastResult: { value?: unknown } | undefined;
  /** The nearest stage, this one or one before it, that may wait before it closes its source. */
  slowCloser: { stage: AsyncStage; source: AsyncStage } | undefined;
  private staysOnStack = true;
  private readonly depth: number;
  /** Shared by a whole chain: how many other chains it is inside. */
  private readonly nesting: { level: number };
  private step: AsyncStep;
  private closer: Closer | undefined;
  private closing: Closing;

  /** By default, closing it closes `source`. */
  constructor(step: AsyncStep, source?: AsyncStage, closer: Closer = () => source?.close()) {
    this.depth = (source?.depth ?? 0) + 1;
    this.nesting = source?.nesting ?? { level: 0 };
    this.slowCloser = source?.slowCloser;
    this.step = step;
    this.closer = closer;
    if (this.depth % linksPerStack === 0) this.useNewStack();
  }

  /** Tells it that `outer` reads it as an inner iterator, which may have inner ones in turn. */
  nestIn(outer: AsyncStage): void {
    this.nesting.level = outer.nesting.level + 1;
    if (this.nesting.level % levelsPerStack === 0) this.useNewStack();
  }

  private useNewStack(): void {
    const { step, closer } = this;
    this.staysOnStack = false;
    const laterStep = later((sink: Sink) => (this.ended ? sink("done") : step(sink)));
    this.step = (sink) => void laterStep(later(sink));
    this.closer = closer && later(closer);
  }

  pull(sink: Sink): void {
    if (this.ended) return sink("done");
    const step = (this.staysOnStack && this.spare) || this.step;
    this.spare = undefined;
    step(sink);
  }

  /** What its reader calls to close it. */
  close(): Closing {
    return this.iterator && !this.ended ? closeAsyncIterator(this.iterator) : this.stop();
  }

  /** What `return()` does. Only the first caller hears of an error, but all of them wait. */
  stop(): Closing {
    const { closer } = this;
    if (closer === undefined) return this.closing;
    this.closer = undefined;
    this.ended = true;
    const closing = closer();
    this.closing = closing?.catch(ignore);
    return closing;
  }

  /** After a callback's error: stops, waits for that, then answers with the error. */
  fail(error: unknown, sink: Sink): void {
    const answer = (): void => sink("error", error);
    const closing = this.stop();
    if (closing) closing.then(answer, answer);
    else answer();
  }
}

/** https://tc39.es/ecma262/#sec-asynciteratorclose, after a normal completion. */
export async function closeAsyncIterator(iterator: object): Promise<void> {
  const method = getReturnMethod(iterator);
  if (method) requireObject("AsyncIterator", "the result of return", await call(method, iterator));
}
