// The async stage protocol: how values move along a chain with no promise between its links.
//
// `stage.pull(sink)` asks for the next value. The sink is called exactly once, with "value", "done"
// or "error": before `pull` returns if the answer is there, else later. So:
// - Whoever pulls again from inside a sink does it through a `trampoline`, to keep the stack flat.
// - Steps, sinks and closers never throw. Users' code runs under a `try`.
// - Pulls may overlap. The k-th gets the k-th answer, though not always k-th in time.
// - A stage sets its own `ended` when it should pull no more. Its readers go by its answers.
// - `source.close(exit)` is always safe: it reaches an iterator at most once, and never after its end.
//
// A lane is a set of closures that serves one pull at a time. A stage keeps one as its `spare`, so
// that it makes closures only when pulls overlap.

import { requireObject } from "../checks.js";
import { call } from "../intrinsics.js";
import { getReturnMethod } from "../operations.js";
import { type Closing, type Exit, NO_WAIT, ordinaryExit } from "./exit.js";
import { ignore, later } from "./flow.js";
import { asyncStageClosedBy } from "./helper.js";

export type Outcome = "value" | "done" | "error";

/** Takes the answer to one pull. With "done" there is no value. */
export type Sink = (outcome: Outcome, value?: unknown) => void;

/** Answers one pull. */
export type AsyncStep = (sink: Sink) => void;

/**
 * Closes what a stage has open, and passes `exit` on to each of its sources. It may run after the
 * stage's end, and it runs again for an exit that waits for less than the one before.
 */
export type Closer = (exit: Exit) => Closing;

/** Pulls, answers and closing recurse along a chain, so after this many links they get a new stack. */
const linksPerStack = 200;

/** Makes a pull in place of a stage, now or later, and sets the stage's `unpacedPulls` anew. */
type Pace = (stage: AsyncStage, sink: Sink) => void;

let pace: Pace | undefined;

/** Lets the extensions hold pulls back, as their timers need. The standard helpers never do. */
export function pacePullsWith(hook: Pace): void {
  pace = hook;
}

/** The links of all chains whose `next` or `return` is running. */
let linksEntered = 0;

export class AsyncStage {
  /** Whether new pulls get "done". Earlier ones may still be in flight. */
  ended = false;
  /** The object that programs know this stage by, if any. Closing looks up `return` on it. */
  iterator: object | undefined;
  /** Whether a reader has got to this stage through its `iterator`. */
  isTaken = false;
  /** The stage that reads this one. Of several, the latest. */
  reader: AsyncStage | undefined;
  /** What drives this stage, where the next operator may want to know. */
  origin: object | undefined;
  /**
   * The stage that takes its pulls: itself, or a source that it would only pass them to. The
   * `answerer` of that source is not followed.
   */
  answerer: AsyncStage = this;
  /** A lane that is free, and answers the next pull in place of the step. */
  spare: AsyncStep | undefined;
  /** While it answers "done" for an async iterator's last result, that result. */
  lastResult: { value?: unknown } | undefined;
  /** How many more pulls go ahead before one goes through the `Pace` hook. */
  unpacedPulls = 1;
  /** For that hook: how many pulls it last let go ahead. */
  pullsPerAsk = 1;
  /** For that hook. A stage with timers gives a promise if `pulled`, itself or a source, should wait. */
  pause: ((pulled: AsyncStage) => Promise<unknown> | undefined) | undefined;
  /** For that hook: the turn of the last pull that it holds back. */
  paused: Promise<unknown> | undefined;
  /** How it was closed, if it was. */
  exit: Exit | undefined;
  private closing: Closing;
  isIsolated = false;
  /** The most links that a pull of it goes through on one stack. With 0, it starts a new stack. */
  private height = 1;
  private step: AsyncStep;
  private closer: Closer;

  /** By default, closing it closes `source`. */
  constructor(
    step: AsyncStep,
    source?: AsyncStage,
    closer: Closer = (exit) => source?.close(exit),
  ) {
    this.step = step;
    this.closer = closer;
    if (source) this.attach(source);
  }

  /** Records that it reads `source`, which may be an inner iterator with inner ones in turn. */
  attach(source: AsyncStage): void {
    source.reader = this;
    let { height } = source;
    for (let link = source.reader; link?.height && source.height; link = link.reader!) {
      if (++height > linksPerStack) source.useNewStack();
      else if (link.height < height) link.height = height;
    }
  }

  /**
   * Runs a program's call of `next` or `return`. Chains also nest through programs' own iterators,
   * which `attach` can't see, so this counts the links that are on the stack already.
   */
  enter<Result>(action: () => Result): Result {
    const outer = linksEntered;
    if (outer > linksPerStack && this.height > 0) this.useNewStack();
    linksEntered += this.height;
    try {
      return action();
    } finally {
      linksEntered = outer;
    }
  }

  /**
   * Makes each late answer reach its reader on a promise made during the pull, and so in the
   * reader's own async context. It is for a stage that others than its reader can set going.
   */
  isolate(): void {
    if (this.isIsolated) return;
    this.isIsolated = true;
    this.answerer = this;
    const { step } = this;
    this.step = (sink) => {
      let answer: Sink | undefined = sink;
      step((outcome, value) => {
        const deliver = answer!;
        answer = undefined;
        deliver(outcome, value);
      });
      if (!answer) return;
      void new Promise<Parameters<Sink>>((resolve) => (answer = (...reply) => resolve(reply))).then(
        (reply) => sink(reply[0], reply[1]),
      );
    };
  }

  private useNewStack(): void {
    const { step } = this;
    this.height = 0;
    this.step = later((sink: Sink) => (this.ended ? sink("done") : step(sink)));
    this.closer = later(this.closer);
    this.isIsolated = false;
    this.isolate();
  }

  pull(sink: Sink): void {
    const stage = this.answerer;
    if (pace !== undefined && --stage.unpacedPulls < 0) pace(stage, sink);
    else stage.pullNow(sink);
  }

  pullNow(sink: Sink): void {
    if (this.ended) return sink("done");
    const step = (!this.isIsolated && this.spare) || this.step;
    this.spare = undefined;
    step(sink);
  }

  /** What its reader calls to close it. */
  close(exit = ordinaryExit): Closing {
    if (!this.iterator || this.ended) return this.stop(exit);
    const closing = closeAsyncIterator(this.iterator, exit);
    return exit.waits === NO_WAIT ? void closing.catch(ignore) : closing;
  }

  /**
   * What `return()` does. Only the first caller hears of an error. A later one waits with it, unless
   * it has less patience: then it closes at once what the first is holding back.
   */
  stop(exit = ordinaryExit): Closing {
    const earlier = this.exit;
    if (earlier && earlier.waits <= exit.waits) return this.closing;
    this.exit = exit;
    this.answerer = this;
    this.ended = true;
    const closing = this.closer(exit);
    const quietClosing = closing?.catch(ignore);
    if (earlier || exit.waits === NO_WAIT) return (this.closing = undefined);
    this.closing = quietClosing;
    return closing;
  }

  /** After a callback's error: stops, then answers with it. It waits only for a closing that it starts. */
  fail(error: unknown, sink: Sink): void {
    failAfter(this.exit ? undefined : this.stop(), error, sink);
  }
}

/** Answers with an error once `closing` is over, however that went. */
export function failAfter(closing: Closing, error: unknown, sink: Sink): void {
  const answer = (): void => sink("error", error);
  if (closing) closing.then(answer, answer);
  else answer();
}

/** https://tc39.es/ecma262/#sec-asynciteratorclose, after a normal completion. */
export async function closeAsyncIterator(
  iterator: object,
  exit = ordinaryExit,
  caller = "AsyncIterator",
): Promise<void> {
  const method = getReturnMethod(iterator, caller);
  const stage = asyncStageClosedBy(iterator, method);
  if (stage) await stage.stop(exit);
  else if (method) {
    const { reason } = exit;
    const result = reason === undefined ? call(method, iterator) : call(method, iterator, reason);
    requireObject(caller, "the result of return", await result);
  }
}
