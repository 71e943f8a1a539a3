// Runs a row of `map`, `filter`, `take`, `drop`, `flatMap` and `concat`, and the consumer at its
// end, in one loop. Values come from the top of the row, and go down.

import type { Callback } from "../checks.js";
import { inheritNothing } from "../members.js";
import { append } from "../operations.js";
import { callBuiltIn } from "./built-in-next.js";
import { getIteratorFlattenable } from "./open.js";
import type { IteratorRecord } from "./record.js";
import type { Stage } from "./stage.js";

// Both enums are bits, since V8 turns a row of tests for equality into a slower indirect jump.

/** Which helper a stage is. */
export const enum StageKind {
  Map = 1,
  Filter = 2,
  Take = 4,
  Drop = 8,
  FlatMap = 16,
  Concat = 32,
}

/** What becomes of each value that comes out of the last stage. */
export const enum Consumer {
  /** It is the result of a helper's `next()`. */
  Yield = 0,
  Reduce = 1,
  /** It is appended to the accumulator. */
  Collect = 2,
  ForEach = 4,
  /** It is the result if the callback's answer is truthy. */
  FindTruthy = 8,
  FindFalsy = 16,
}

/**
 * In the spec, each helper starts executing and is suspended again for every value. A pipeline enters
 * its stages once, holds them, and only counts how many are still executing as a value goes down.
 * Whoever else enters one of them calls `release` first, and so finds the spec's states.
 */
export class Pipeline {
  static readonly isBare = /* @__PURE__ */ inheritNothing(this);

  declare private readonly sink: Consumer;
  /** What a consumer reads. A `Yield` pipeline has none, and always holds its last stage. */
  declare private readonly source: IteratorRecord | undefined;
  /** The first stage held. Each `reader` leads to the next. */
  declare private top: Stage | undefined;
  declare private held: number;
  /** How many stages, counted from the last, have yet to pass the present value on. */
  declare private executing: number;
  /** Whether the next value can no longer simply be read from `feed`. */
  declare private mustClimb: boolean;

  constructor(sink: Consumer, source: IteratorRecord | undefined) {
    this.sink = sink;
    this.source = source;
    this.top = undefined;
    this.held = this.executing = 0;
    this.mustClimb = true;
  }

  /** The pipeline whose `run` gives the next value of `stage`, unless that has completed. */
  static yieldingFrom(stage: Stage): Pipeline | undefined {
    const { pipeline: previous, reader } = stage;
    // That of the last `next()` serves again, unless another has taken the stage over.
    if (previous?.sink === Consumer.Yield && previous.executing === 0 && reader === undefined) {
      return previous;
    }
    if (!stage.enter()) return undefined;
    const pipeline = new Pipeline(Consumer.Yield, undefined);
    pipeline.hold(stage);
    return pipeline;
  }

  /** What the top stage reads, or the consumer if no stage is held. */
  private get feed(): IteratorRecord {
    const { top } = this;
    return top === undefined ? this.source! : (top.inner ?? top.source!);
  }

  /**
   * Sends values down to the sink, and gives the one that is yielded or found. If the values end
   * first, it sets `source.done` and gives the accumulator.
   *
   * One function, since a call for each value or stage would cost more than its work.
   */
  run(consumer?: Callback, accumulator?: unknown, counter = 0): unknown {
    const { sink } = this;
    try {
      feeds: for (;;) {
        this.executing = this.held;
        if (!this.mustClimb || this.climb()) {
          const { feed, top, held } = this;
          const { nextMethod, receiver } = feed;
          values: for (; ; this.executing = held) {
            if (this.mustClimb) continue feeds;
            // `feed.stepValue()`, but with the fields of a built-in iterator's record read only once.
            const result = callBuiltIn(nextMethod, receiver);
            let value: unknown;
            if (result === undefined) {
              value = feed.stepValue();
              if (feed.done) break;
            } else {
              if (result.done) break;
              value = result.value;
            }
            try {
              for (let stage = top!, left = held; left > 0; this.executing = --left) {
                const { callback, reader } = stage;
                const kind = stage.kind!;
                if (kind & StageKind.Map) {
                  value = callback!(value, stage.counter++);
                } else if (kind & StageKind.Filter) {
                  if (!callback!(value, stage.counter++)) continue values;
                } else if (kind & StageKind.Take) {
                  // At its limit it must see the next pull, so the climb starts over from it.
                  if (++stage.counter === stage.limit) this.release();
                } else if (kind & StageKind.Drop) {
                  if (stage.counter < stage.limit!) {
                    stage.counter++;
                    continue values;
                  }
                } else if (kind & StageKind.FlatMap && stage.inner === undefined) {
                  stage.inner = openInner(callback!(value, stage.counter++));
                  this.release();
                  continue feeds;
                }
                stage = reader!;
              }
              if (sink === Consumer.Yield) return value;
              if (sink & Consumer.Reduce) accumulator = consumer!(accumulator, value, counter++);
              else if (sink & Consumer.Collect) append(accumulator as unknown[], value);
              else if (
                sink & (consumer!(value, counter++) ? Consumer.FindTruthy : Consumer.FindFalsy)
              ) {
                return value;
              }
            } catch (error) {
              // Whoever threw closes what it reads, which is the feed once the rest is released.
              this.release();
              throw this.feed.closeAfter(error);
            }
          }
        }
        if (!this.passOnEnd()) return accumulator;
      }
    } catch (error) {
      this.passOnError(error);
      throw error;
    }
  }

  /** Suspends and lets go of the stages that are no longer executing. */
  release(): void {
    this.mustClimb = true;
    while (this.held > this.executing) this.dropTop().suspend();
  }

  /** Takes a stage that has been entered as the new top. */
  private hold(stage: Stage): void {
    stage.reader = this.top;
    stage.pipeline = this;
    this.top = stage;
    this.executing = ++this.held;
  }

  private dropTop(): Stage {
    const top = this.top!;
    this.top = top.reader;
    this.held--;
    top.pipeline = top.reader = undefined;
    return top;
  }

  /**
   * Enters stages up the chain, until the feed is none that a pipeline runs. False if the feed has
   * ended.
   */
  private climb(): boolean {
    for (;;) {
      if (this.top !== undefined && !prepareToRead(this.top)) return false;
      const { stage } = this.feed;
      if (stage?.kind === undefined) {
        this.mustClimb = false;
        return true;
      }
      if (!stage.enter()) return false;
      this.hold(stage);
    }
  }

  /** Completes stages from the top, now that the feed has ended. True if one has more to read. */
  private passOnEnd(): boolean {
    this.mustClimb = true;
    for (let { top } = this; top !== undefined; { top } = this) {
      if (top.inner !== undefined) {
        top.inner = undefined;
        return true;
      }
      if (top.kind === StageKind.Concat && top.source !== undefined) {
        top.source = undefined;
        return true;
      }
      this.dropTop().complete();
    }
    if (this.source !== undefined) this.source.done = true;
    return false;
  }

  /**
   * Completes every stage held. Only a `flatMap` whose inner iterator threw has a source to close.
   */
  private passOnError(error: unknown): void {
    for (let { top } = this; top !== undefined; { top } = this) {
      this.executing = this.held;
      if (top.inner !== undefined) top.source!.closeAfter(error);
      this.dropTop().complete();
    }
  }
}

function openInner(mapped: unknown): IteratorRecord {
  return getIteratorFlattenable("Iterator.prototype.flatMap", "the mapper's result", mapped);
}

/** What a stage does before it reads a value. False when that ends it. */
function prepareToRead(stage: Stage): boolean {
  const { kind, source, limit } = stage;
  if (kind === StageKind.Concat) return (stage.source ??= stage.openNext!()) !== undefined;
  if (kind === StageKind.Take && stage.counter === limit) {
    source!.close();
    return false;
  }
  // The loop skips the values of our own helpers. Any other iterator could see them being read.
  if (kind === StageKind.Drop && source!.stage === undefined) {
    for (; stage.counter < limit!; stage.counter++) {
      source!.step();
      if (source!.done) return false;
    }
  }
  return true;
}
