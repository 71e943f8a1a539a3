// The one way to open a source, and to close it.

import { type Closing, type Exit, NO_WAIT } from "../../../shim/async/exit.js";
import { isThenable, wait } from "../../../shim/async/flow.js";
import { takeStageBehind } from "../../../shim/async/helper.js";
import { asyncIteratorOf } from "../../../shim/async/open.js";
import { createAsyncRecord } from "../../../shim/async/record.js";
import { Slot } from "../../../shim/async/slot.js";
import { AsyncStage, type Sink } from "../../../shim/async/stage.js";
import { call } from "../../../shim/intrinsics.js";
import { type Candidate, iteratorOf } from "../../sync/open.js";
import { closeUnopened } from "../../contract/unopened.js";
import { withCloser } from "../stages/outlet.js";
import { innerArrayStage } from "./array.js";
import { afterLeftovers, keptHelperStage, keptIteratorStage } from "./handover.js";
import { helperStage } from "./helper.js";
import {
  hasMethod,
  isIterableObject,
  isLineReader,
  isNodeStream,
  isUnderWay,
  isWebStream,
} from "./kinds.js";
import { nodeStreamReader } from "./node-stream.js";
import { lineReader } from "./readline.js";
import { isAsyncQuery, isPlainArray, planRun, Run } from "./run.js";
import type { CheckedSource } from "./source.js";
import { type StreamReader, streamStage } from "./stream.js";
import { webStreamReader } from "./web-stream.js";

/** Nesting takes no stack, so only this stops a source that contains itself from filling the heap. */
const deepestNesting = 100_000;

/**
 * A source within one run, whatever it came as. It opens when its run starts, or else at its first
 * pull. If it is closed before that, it closes only what was under way by itself.
 */
export class Handle {
  readonly stage: AsyncStage;
  /** Whether closing reaches the source. It is settled before the handle opens. */
  isOwned = true;
  /** Whether it was closed before the run got to it, so that a query behind it has never run. */
  isOnlyClosed = false;
  private readonly source: CheckedSource;
  private readonly run: Run;
  private readonly isInner: boolean;
  private hasStarted = false;
  /** What reads the source, once that is open, or has failed to open. */
  private inner: AsyncStage | undefined = undefined;
  /** The last stage of the source, if that is a chain of our own. */
  private chain: AsyncStage | undefined = undefined;
  /** The source's iterator, which another handle of the run may have too. */
  private iterator: object | undefined = undefined;
  /** The pulls that wait for a promise of the source, if there are any. */
  private waiting: Slot | undefined = undefined;
  /** How many chains it is inside. */
  private depth = 0;

  /** A source `isInner` if a running chain has come upon it. */
  constructor(source: CheckedSource, run: Run, isInner = false) {
    this.source = source;
    this.run = run;
    this.isInner = isInner;
    this.stage = new AsyncStage(
      (sink) => this.pull(sink),
      undefined,
      (exit) => this.close(exit),
    );
    this.stage.origin = this;
  }

  /** Opens the source, and leaves it to `run` to open those of a query. It may throw. */
  start(run: Run): void {
    if (this.hasStarted) return;
    this.hasStarted = this.source.isTouched = true;
    this.openToRead(this.source.value, run);
  }

  /** Opens the source, and gives its last stage if it is a chain of our own. */
  opened(): AsyncStage | undefined {
    if (!this.hasStarted) this.openDuringRun((run) => this.start(run));
    return this.chain;
  }

  private pull(sink: Sink): void {
    this.opened();
    const { inner } = this;
    if (!inner || this.waiting) return void (this.waiting ??= new Slot()).push(new Slot(sink));
    // From now on it would only pass pulls on.
    if (!this.stage.isIsolated && !this.stage.ended) this.stage.answerer = inner;
    inner.pull(sink);
  }

  /** Passes on the pulls that have waited. With no source to read, they get "done". */
  private releaseWaiting(): void {
    while (this.waiting) {
      const sink = this.waiting.shift();
      if (this.waiting.isEmpty) this.waiting = undefined;
      if (this.inner) this.inner.pull(sink);
      else sink("done");
    }
  }

  private close(exit: Exit): Closing {
    const { source } = this;
    if (!this.hasStarted) {
      this.hasStarted = true;
      if (this.isOwned && !source.isTouched) {
        source.isTouched = true;
        this.isOnlyClosed = !this.isInner;
        this.openToClose(source.value);
      }
    }
    if (!this.inner) this.releaseWaiting();
    if (this.iterator && !this.run.letsClose(this.iterator, this)) return undefined;
    return this.inner?.close(exit);
  }

  /** A failure to open becomes the source's first answer. */
  private openDuringRun(open: (run: Run) => void): void {
    const run = new Run();
    try {
      open(run);
      run.start();
    } catch (error) {
      void this.inner?.close({ waits: NO_WAIT, reason: undefined });
      this.inner = failing(error);
    }
  }

  private openToRead(value: unknown, run: Run): void {
    this.open(value, run);
    // A source function may have ended the run.
    if (this.stage.exit) this.closeLate(this.stage.exit);
    else if (this.depth > deepestNesting) throw tooDeep(this.source.caller);
  }

  private openToClose(value: unknown): void {
    try {
      if (hasMethod(value, closeUnopened)) (value as { [closeUnopened](): void })[closeUnopened]();
      else if (isAsyncQuery(value) || isUnderWay(value)) this.open(value, new Run());
    } catch {
      // It is in use, or spent, so it is not ours to close.
    }
  }

  private open(value: unknown, run: Run): void {
    if (!isIterableObject(value) && !hasMethod(value, "next")) {
      if (isThenable(value)) return this.openWhenSettled(value);
      if (typeof value === "function") return this.open(value(), run);
    }
    this.inner = isAsyncQuery(value) ? this.nested(value[planRun](run)) : this.stageOf(value);
    this.stage.attach(this.inner);
  }

  private openWhenSettled(promise: unknown): void {
    const onValue = (value: unknown): void => {
      const { exit } = this.stage;
      if (!exit) this.openDuringRun((run) => this.openToRead(value, run));
      else if (this.isOwned) {
        this.openToClose(value);
        this.closeLate(exit);
      }
      // The value may have been a function that gave another promise.
      if (this.inner) this.releaseWaiting();
    };
    wait(promise, onValue, (error) => {
      this.inner = failing(error);
      this.releaseWaiting();
    });
  }

  /** Closes a source that came after the exit, when nobody is left to wait. */
  private closeLate({ reason }: Exit): void {
    void this.close({ waits: NO_WAIT, reason });
  }

  private stageOf(value: unknown): AsyncStage {
    if (this.isInner && isPlainArray(value)) return innerArrayStage(value);
    if (isWebStream(value)) return this.stageOfStream(value, webStreamReader);
    if (isNodeStream(value)) return this.stageOfStream(value, nodeStreamReader);
    if (!isLineReader(value)) return this.stageOfIterable(value);
    const handOver = this.isOwned ? afterLeftovers : keptIteratorStage;
    return handOver(value, this.stageOfStream(value, lineReader));
  }

  private stageOfStream<Stream extends object>(
    stream: Stream,
    readerOf: (stream: Stream, isOwned: boolean) => StreamReader,
  ): AsyncStage {
    this.source.spend(stream);
    return streamStage(readerOf(stream, this.isOwned));
  }

  private stageOfIterable(value: unknown): AsyncStage {
    const { source, isOwned } = this;
    const asyncIterator = asyncIteratorOf(source.caller, value);
    const iterator = asyncIterator ?? iteratorOf(source.caller, source.name, value as Candidate);
    // A collection such as jQuery's has a `next` too, but no `return`.
    source.spend(hasMethod(value, "next") && hasMethod(value, "return") ? value! : iterator);
    const { next } = iterator as { next: unknown };
    const behind = takeStageBehind(iterator, next);
    if (behind) return helperStage(this.nested(behind));
    const read = (target: object, method: unknown): AsyncStage =>
      createAsyncRecord(source.caller, target, method, !asyncIterator, this.isInner);
    if (!isOwned)
      return keptIteratorStage(
        iterator,
        read({}, () => call(next, iterator)),
      );
    this.iterator = iterator;
    return afterLeftovers(iterator, read(iterator, next));
  }

  /** Takes a chain of our own as the source. */
  private nested(chain: AsyncStage): AsyncStage {
    let outer = this.stage.reader;
    while (outer && !(outer.origin instanceof Handle)) outer = outer.reader;
    this.depth = (outer ? (outer.origin as Handle).depth : 0) + 1;
    return (this.chain = this.isOwned ? chain : keptOpen(chain));
  }
}

function failing(error: unknown): AsyncStage {
  const stage: AsyncStage = new AsyncStage((sink) => {
    stage.ended = true;
    sink("error", error);
  });
  return stage;
}

function tooDeep(caller: string): Error {
  return new RangeError(
    `${caller}: sources are nested more than ${deepestNesting} deep. Does one contain itself?`,
  );
}

/** The values of a stage, which no ending closes. A source that it reads directly is let go. */
export function keptOpen(stage: AsyncStage): AsyncStage {
  const { origin } = stage;
  if (stage.iterator) return keptHelperStage(stage);
  if (!(origin instanceof Handle)) return withCloser(stage, () => undefined);
  origin.isOwned = false;
  return withCloser(stage, (exit) => stage.close(exit));
}
