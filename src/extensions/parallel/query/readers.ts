// Reads each kind of source a chunk at a time.

import { type Closing, WAIT_UNLESS_STALLED } from "../../../shim/async/exit.js";
import { ignore, trampoline } from "../../../shim/async/flow.js";
import type { AsyncStage, Sink } from "../../../shim/async/stage.js";
import { Pacer } from "../../async/pacer.js";
import { afterRealDelay, type Cancel } from "../../async/time.js";
import type { Query } from "../../generated/sync-query.js";
import { closeUnopened } from "../../contract/unopened.js";
import { type Chunk, cut, type TypedArray } from "../chunks.js";
import { isThenable } from "../host.js";
import { TimeSlice } from "../time-slice.js";

/** A reader opens its source at the first read. */
export interface ChunkReader {
  /**
   * The next `size` values, or fewer at the end or once `limitMs` have passed. None means the end.
   * A source's error comes at the read after the values that it gave first.
   */
  read(size: number, limitMs: number): Chunk | Promise<Chunk>;
  /** Passes `reason` to an async source. Does not wait for one that is stalled in a pull. */
  close(reason?: unknown): Closing;
}

function orFailure(values: unknown[], failure: { error: unknown } | undefined): unknown[] {
  if (failure && values.length === 0) throw failure.error;
  return values;
}

export function typedArrayReader(values: TypedArray): ChunkReader {
  let position = 0;
  return {
    read: (size) => cut(values, position, (position += size)),
    close: () => undefined,
  };
}

export class SyncChunkReader implements ChunkReader {
  private readonly query: Query<unknown>;
  private iterator: Iterator<unknown> | undefined;
  private failure: { error: unknown } | undefined;

  constructor(query: Query<unknown>) {
    this.query = query;
  }

  read(size: number, limitMs: number): Chunk | Promise<Chunk> {
    const values: unknown[] = [];
    if (!this.failure) this.fill(values, size, new TimeSlice(limitMs, size));
    return values.some(isThenable) ? this.awaitEach(values) : orFailure(values, this.failure);
  }

  async close(): Promise<void> {
    // The source's own code may have aborted the run. It cannot be closed until that code returns.
    await Promise.resolve();
    if (this.iterator) this.iterator.return?.();
    else this.query[closeUnopened]();
  }

  private fill(values: unknown[], size: number, slice: TimeSlice): void {
    try {
      const iterator = (this.iterator ??= this.query[Symbol.iterator]());
      do {
        const result = iterator.next();
        if (result.done) return;
        values.push(result.value);
      } while (values.length < size && !slice.isOver());
    } catch (error) {
      this.failure = { error };
    }
  }

  /** As in `fromAsync`, the values of a sync source are awaited, up to the first that rejects. */
  private async awaitEach(values: unknown[]): Promise<Chunk> {
    const promises = values.map((value) => Promise.resolve(value));
    for (const promise of promises) promise.catch(ignore);
    const settled: unknown[] = [];
    try {
      for (const promise of promises) settled.push(await promise);
    } catch (error) {
      this.failure = { error };
    }
    return orFailure(settled, this.failure);
  }
}

export class AsyncChunkReader implements ChunkReader {
  private readonly source: AsyncStage;
  /** Lets the event loop turn while the source works without giving a value, as a filter may. */
  private readonly pacer: Pacer;
  private values: unknown[] = [];
  private failure: { error: unknown } | undefined;
  private hasEnded = false;
  private isPulling = false;
  /** The read that is waiting. A pull may outlast it, and then serves the next one. */
  private request: { size: number; slice: TimeSlice; wake: () => void } | undefined;
  private limitMs = Infinity;
  private cancelTimer: Cancel = ignore;

  constructor(source: AsyncStage) {
    this.source = source;
    this.pacer = new Pacer(source);
  }

  async read(size: number, limitMs: number): Promise<Chunk> {
    this.limitMs = limitMs;
    if (!this.hasEnded && this.values.length < size) {
      await new Promise<void>((wake) => {
        this.request = { size, slice: new TimeSlice(limitMs, size), wake };
        if (this.values.length > 0) this.startTimer();
        this.pull();
      });
    }
    const { values } = this;
    this.values = [];
    return orFailure(values, this.failure);
  }

  close(reason?: unknown): Closing {
    this.answer();
    this.pacer.stop();
    return this.source.close({ waits: WAIT_UNLESS_STALLED, reason });
  }

  private readonly pull = trampoline(() => {
    if (this.isPulling || !this.request) return;
    this.isPulling = true;
    this.source.pull(this.receive);
  });

  private readonly receive: Sink = (outcome, value) => {
    this.isPulling = false;
    if (outcome === "value") {
      this.add(value);
      return this.pull();
    }
    if (outcome === "error") this.failure = { error: value };
    this.hasEnded = true;
    this.answer();
  };

  private add(value: unknown): void {
    const count = this.values.push(value);
    const { request } = this;
    if (request === undefined) return;
    // The timer cannot fire while a source gives values without ever waiting.
    if (count >= request.size || request.slice.isOver()) this.answer();
    else if (count === 1) this.startTimer();
  }

  private startTimer(): void {
    if (this.limitMs === Infinity) return;
    this.cancelTimer = afterRealDelay(this.limitMs, () => this.answer());
  }

  private answer(): void {
    this.cancelTimer();
    this.request?.wake();
    this.request = undefined;
  }
}
