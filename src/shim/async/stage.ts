// The async stage protocol: how values move along a chain with no promise between its links.
//
// `stage.pull(sink)` asks for the next value. The sink is called exactly once, with "value", "done"
// or "error": before `pull` returns if the answer is there, else later. So:
// - Whoever pulls again from inside a sink does it through a `trampoline`, to keep the stack flat.
// - Steps, sinks and closers never throw. Users' code runs under `callbackRunner` or a `try`.
// - Pulls may overlap. The k-th gets the k-th answer, though not always k-th in time.
// - A stage sets `ended` before it answers "done" or "error".
// - `source.close()` is always safe: it reaches an iterator at most once, and never after its end.
//
// A lane is a set of closures that serves one pull at a time. A stage keeps one spare, so that it
// makes closures only when pulls overlap. For a stage that needs no overlap, see serial.ts.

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
export type Closer = (hadEnded: boolean) => Closing;

/** Pulls, answers and closing recurse along a chain, so every so many links they get a new stack. */
const linksPerStack = 256;

export class AsyncStage {
  /** Whether new pulls get "done". Earlier ones may still be in flight. */
  ended = false;
  /** The object that programs know this stage by, if any. Closing looks up `return` on it. */
  iterator: object | undefined;
  private readonly depth: number;
  private readonly step: AsyncStep;
  private closer: Closer | undefined;
  private closing: Closing;

  /** By default, closing it closes `source`. */
  constructor(step: AsyncStep, source?: AsyncStage, closer: Closer = () => source?.close()) {
    this.depth = (source?.depth ?? 0) + 1;
    const staysOnStack = this.depth % linksPerStack > 0;
    this.step = staysOnStack ? step : (sink) => void later(step)(later(sink));
    this.closer = staysOnStack ? closer : later(closer);
  }

  pull(sink: Sink): void {
    if (this.ended) sink("done");
    else this.step(sink);
  }

  /** What its reader calls to close it. */
  close(): Closing {
    return this.iterator && !this.ended ? closeAsyncIterator(this.iterator) : this.stop();
  }

  /** What `return()` does. Only the first caller hears of an error, but all of them wait. */
  stop(): Closing {
    const { closer, ended } = this;
    if (closer === undefined) return this.closing;
    this.closer = undefined;
    this.ended = true;
    const closing = closer(ended);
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
