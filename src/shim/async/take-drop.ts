import { trampoline, wait } from "./flow.js";
import { Slot } from "./slot.js";
import { AsyncStage, type AsyncStep, type Sink } from "./stage.js";

/** The first `limit` calls pull at once. The next one closes the source, once those have settled. */
export function takeAsyncStage(source: AsyncStage, limit: number): AsyncStage {
  const callsPastLimit = new Slot();
  let pulled = 0;
  let pending = 0;

  function closeIfDue(): void {
    if (pending > 0 || callsPastLimit.isEmpty) return;
    // Closing counts as pending for good, so that it starts once.
    pending++;
    const finish: Sink = (outcome, error) => {
      callsPastLimit.shift()(outcome, error);
      while (!callsPastLimit.isEmpty) callsPastLimit.shift()("done");
    };
    wait(
      stage.stop(),
      () => finish("done"),
      (error) => finish("error", error),
    );
  }

  function createLane(): AsyncStep {
    let sink: Sink;
    const receive: Sink = (outcome, value) => {
      pending--;
      if (pulled < limit) stage.spare = lane;
      if (outcome !== "value") stage.ended = true;
      sink(outcome, value);
      if (pulled >= limit) closeIfDue();
    };
    const lane: AsyncStep = (caller) => {
      sink = caller;
      pulled++;
      pending++;
      source.pull(receive);
    };
    return lane;
  }

  const stage: AsyncStage = new AsyncStage((sink) => {
    if (pulled < limit) return createLane()(sink);
    callsPastLimit.push(new Slot(sink));
    closeIfDue();
  }, source);
  return stage;
}

/** Skips one value at a time, then passes calls through. */
export function dropAsyncStage(source: AsyncStage, limit: number): AsyncStage {
  const calls = new Slot();
  let skipped = 0;

  const receive: Sink = (outcome, value) => {
    skipped++;
    if (outcome !== "value") {
      stage.ended = true;
      calls.shift()(outcome, value);
    }
    advance();
  };
  const advance = trampoline(() => {
    if (skipped < limit && !stage.ended) return source.pull(receive);
    while (!calls.isEmpty) {
      if (stage.ended) calls.shift()("done");
      else source.pull(calls.shift());
    }
  });

  // Answers that pass through don't set `ended`, but an ended source answers and closes the same.
  const stage: AsyncStage = new AsyncStage((sink) => {
    const isFirst = calls.isEmpty;
    if (isFirst && skipped >= limit) return source.pull(sink);
    calls.push(new Slot(sink));
    if (isFirst) advance();
  }, source);
  return stage;
}
