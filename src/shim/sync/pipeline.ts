// Runs a row of relays, and the consumer at its end, in one loop.

import type { Callback } from "../checks.js";
import { append } from "../operations.js";
import { callBuiltIn } from "./built-in-next.js";
import { Relay, Sink, Status } from "./enums.js";
import { getIteratorDirect, toIterator } from "./open.js";
import { closeAfterError, DONE, Stage } from "./stage.js";

/**
 * In the spec, each helper starts running and is suspended again for every value. A pipeline enters
 * its relays once, holds them, and only counts how many are still running as a value goes down.
 * Whoever else enters one of them calls `settle` first, and so finds the spec's states.
 */
export class Pipeline {
  declare sink: Sink;
  /** The stage that `top` reads. While nothing is held, the chain's last stage. */
  declare feed: Stage;
  /** The first relay held. Each `puller` leads to the next. */
  declare top: Stage | undefined;
  declare held: number;
  /** How many relays, counted from the last, have yet to pass the present value on. */
  declare running: number;
  /** Whether the next value can no longer simply be read from `feed`. */
  declare mustClimb: boolean;

  constructor(sink: Sink, last: Stage) {
    this.sink = sink;
    this.feed = last;
    this.top = undefined;
    this.held = this.running = 0;
    this.mustClimb = true;
  }

  /**
   * Sends values down to the sink. `total` is the seed to reduce from, the list to collect in, or
   * whether a search ends at a falsy answer (with neither, none ends it). Gives the value that was
   * returned or found, or else the total or `DONE`.
   *
   * One function, since a call for each value or stage would cost more than its work.
   */
  run(consumer?: Callback, total?: unknown, index = 0): unknown {
    const { sink } = this;
    try {
      feeds: for (;;) {
        this.running = this.held;
        if (!this.mustClimb || this.climb()) {
          const { feed, top, held } = this;
          const { callback: next, state: receiver } = feed;
          values: for (; ; this.running = held) {
            if (this.mustClimb) continue feeds;
            const result = callBuiltIn(next, receiver);
            let value: unknown;
            if (result === undefined) {
              value = feed.pull();
              if (feed.ended) break;
            } else {
              if (result.done) break;
              value = result.value;
            }
            try {
              for (let stage = top!, count = held; count > 0; this.running = --count) {
                const { relay, callback, puller } = stage;
                if (relay & Relay.Map) value = callback(value, stage.index++);
                else if (relay & Relay.Filter) {
                  if (!callback(value, stage.index++)) continue values;
                } else if (relay & Relay.Take) {
                  // At its limit it must see the next pull, so the climb starts over from it.
                  if (++stage.index === stage.state) this.settle();
                } else if (relay & Relay.FlatMap) {
                  this.openInner(stage, callback(value, stage.index++));
                  continue feeds;
                }
                stage = puller!;
              }
              if (sink === Sink.Return) return value;
              if (sink & Sink.Reduce) total = consumer!(total, value, index++);
              else if (sink & Sink.Collect) append(total as unknown[], value);
              else if (!consumer!(value, index++) === total) return value;
            } catch (error) {
              // Whoever threw closes what it reads, which is the feed once the rest is let go.
              this.settle();
              throw closeAfterError(this.feed, error);
            }
          }
        }
        if (!this.unwind()) return sink & (Sink.Reduce | Sink.Collect) ? total : DONE;
      }
    } catch (error) {
      // An error ends the running relays. Only a `flatMap` has an iterator left to close.
      while (this.unwind()) closeAfterError(this.feed, error);
      throw error;
    }
  }

  /** Suspends and lets go of the relays that are no longer running. */
  settle(): void {
    this.mustClimb = true;
    for (; this.held > this.running; this.held--) {
      const top = (this.feed = this.top!);
      this.top = top.puller;
      top.holder = undefined;
      top.status = Status.Suspended;
    }
  }

  /** Enters relays up the chain, as far as a stage that makes values. False if one ends instead. */
  private climb(): boolean {
    for (;;) {
      const { top, feed } = this;
      if (top !== undefined && !mayPull(top as Stage<number>)) return false;
      if (feed.relay === Relay.None) return !(this.mustClimb = feed.ended);
      if (!feed.enter()) return false;
      feed.puller = top;
      feed.holder = this;
      this.top = feed;
      this.feed = feed.relay === Relay.Inner ? (feed.state as Stage) : feed.source;
      this.running = ++this.held;
    }
  }

  /** Turns a `flatMap` from its source to the iterator of what its mapper gave. */
  private openInner(stage: Stage, mapped: unknown): void {
    const inner = toIterator("Iterator.prototype.flatMap", "the mapper's result", mapped);
    this.settle();
    this.feed = stage.state = getIteratorDirect(inner);
    stage.relay = Relay.Inner;
  }

  /** Ends the relays in turn. True on reaching a `flatMap` that has lost only its inner iterator. */
  private unwind(): boolean {
    this.mustClimb = true;
    // `run` reads a built-in iterator past its record, which has yet to learn of the end.
    if (this.feed.status === Status.Record) this.feed.status = Status.Completed;
    for (; this.held > 0; this.running = --this.held) {
      const top = this.top!;
      if (top.relay === Relay.Inner) {
        this.feed = top.source;
        top.relay = Relay.FlatMap;
        return true;
      }
      this.top = top.puller;
      top.complete();
    }
    return false;
  }
}

// The spec's helpers must not run setters on Object.prototype, as these constructors otherwise would.
Object.setPrototypeOf(Stage.prototype, null);
Object.setPrototypeOf(Pipeline.prototype, null);

/** What `take` and `drop` do before they pull. False when that ends them. */
const mayPull = (stage: Stage<number>): boolean => {
  const { relay, source, state: limit } = stage;
  if (relay === Relay.Take && stage.index === limit) {
    source.close();
    return false;
  }
  for (; relay === Relay.Drop && stage.index < limit; stage.index++) {
    source.pull(true);
    if (source.ended) return false;
  }
  return true;
};
