import { type Chunk, cut } from "../chunks.js";
import { unpackError } from "../errors.js";
import type { Scheduler } from "../pool/scheduler.js";
import type { Client, Assignment } from "../pool/thread.js";
import type { Instructions } from "../protocol.js";
import { Backlog } from "./backlog.js";
import type { ParallelOptions } from "./options.js";
import { ChunkSizer } from "./chunk-sizer.js";
import type { ChunkReader } from "./readers.js";
import type { ChunkSource } from "./source.js";

type Answer = IteratorResult<Chunk, undefined>;

const done = (): Answer => ({ done: true, value: undefined });

let runCount = 0;

/**
 * One run of a query, as an iterator over the items of each chunk. It starts at the first `next`.
 * An abort reaches it as a `return` with the reason, from the `withSignal` that follows it.
 */
export class Execution implements Client, AsyncIterator<Chunk> {
  readonly id = ++runCount;
  readonly instructions: Instructions;
  private readonly scheduler: Scheduler;
  private readonly source: ChunkSource;
  private readonly signal: ParallelOptions["signal"];
  private readonly sizer: ChunkSizer;
  private readonly backlog: Backlog;
  /** The calls of `next` that wait for an answer. */
  private readonly requests: ((answer: Answer | Promise<Answer>) => void)[] = [];
  private state: "new" | "running" | "ended" = "new";
  private reader: ChunkReader | undefined;
  private resumeReading: (() => void) | undefined;
  /** The error that the next request gets, once the source has closed. */
  private failure: { error: unknown; closing: Promise<unknown> } | undefined;

  constructor(
    scheduler: Scheduler,
    source: ChunkSource,
    work: Pick<Instructions, "steps" | "fold">,
    { context, chunkSize, ordered = true, signal }: ParallelOptions<unknown>,
  ) {
    this.scheduler = scheduler;
    this.source = source;
    this.signal = signal;
    this.sizer = new ChunkSizer(chunkSize);
    this.backlog = new Backlog(ordered);
    this.instructions = { ...work, context, sliceMs: this.sizer.sliceMs };
  }

  next(): Promise<Answer> {
    return new Promise((answer) => {
      this.requests.push(answer);
      if (this.state === "new") void this.readSource();
      else this.advance();
    });
  }

  async return(reason?: unknown): Promise<Answer> {
    this.failure = undefined;
    const closing = this.end(reason);
    this.advance();
    await closing;
    return done();
  }

  fail(error: unknown): void {
    if (this.state === "ended") return;
    this.failure = { error, closing: this.end().catch(() => {}) };
    this.advance();
  }

  countReady(): number {
    return this.backlog.countReady(this.sizer.size, this.reach());
  }

  takeAssignment(): Assignment {
    const { backlog, sizer, scheduler } = this;
    const [part, values] = backlog.start(
      sizer.sizeFor(backlog.countRemaining(), scheduler.threadLimit),
    );
    const settle = (items: Chunk, isFinal: boolean, failure?: { error: unknown }): void => {
      part.outcome = { items };
      if (isFinal || failure) backlog.endAt(part, failure);
    };
    return {
      values,
      finish: ({ items, used, workMs, isFinal, error }, sendMs) => {
        sizer.record(values.length, sendMs, used, workMs);
        if (used < values.length) backlog.handBack(part, cut(values, used));
        settle(items, isFinal, error && { error: unpackError(error) });
        this.advance();
      },
      refuse: (error) => {
        settle([], true, { error });
        // The scheduler is in the middle of dispatching.
        void Promise.resolve().then(() => this.advance());
      },
    };
  }

  private reach(): number {
    return this.backlog.reach(this.scheduler.threadLimit, this.requests.length > 0);
  }

  private wantsMore(): boolean {
    return this.backlog.wantsMore(this.scheduler.threadLimit, this.reach());
  }

  /** One loop for the whole run, so that the source is read in the async context of its reader. */
  private async readSource(): Promise<void> {
    const { backlog, sizer, scheduler } = this;
    this.state = "running";
    try {
      this.reader = this.source.open();
      await scheduler.admit(this);
      while (this.state === "running" && !backlog.isComplete) {
        if (this.wantsMore()) {
          backlog.append(await this.reader.read(sizer.size, sizer.readMs));
          this.advance();
        } else await new Promise<void>((resume) => (this.resumeReading = resume));
      }
    } catch (error) {
      backlog.appendError(error);
      this.advance();
    }
  }

  /** Answers the requests that can be answered. Then starts more work and reading, if there is room. */
  private advance(): void {
    const { backlog, requests } = this;
    while (this.state === "running" && requests.length > 0) {
      const outcome = backlog.shift();
      if (outcome === undefined) break;
      if ("error" in outcome) return this.fail(outcome.error);
      if (outcome.items.length > 0) requests.shift()!({ done: false, value: outcome.items });
    }
    if (this.state === "ended") {
      for (const answer of requests.splice(0)) answer(this.lastAnswer());
    } else if (backlog.isSpent && requests.length > 0) {
      const closed = this.end().then(done);
      for (const answer of requests.splice(0)) answer(closed);
    } else {
      this.scheduler.offer(this);
      if (this.wantsMore()) this.resumeReading?.();
    }
  }

  private async lastAnswer(): Promise<Answer> {
    const { failure } = this;
    if (failure === undefined) return done();
    this.failure = undefined;
    await failure.closing;
    throw failure.error;
  }

  /** Gives up the threads, and closes the source. Only the first call does anything. */
  private async end(reason?: unknown): Promise<void> {
    const { state } = this;
    this.state = "ended";
    if (state === "new") return this.source.abandon();
    if (state === "ended") return;
    this.scheduler.release(this, this.signal?.aborted ?? false);
    await this.reader?.close(reason);
  }
}
