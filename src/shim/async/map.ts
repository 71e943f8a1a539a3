import type { Callback } from "../checks.js";
import { type Handler, isThenable, wait } from "./flow.js";
import { AsyncStage, type AsyncStep, type Sink } from "./stage.js";

/** One pull for each call, at once. Each result is delivered when it is ready. */
export function mapAsyncStage(source: AsyncStage, mapper: Callback): AsyncStage {
  let pulled = 0;

  function createLane(): AsyncStep {
    let sink: Sink;
    let index: number;
    const deliver: Handler = (result) => {
      stage.spare = lane;
      sink("value", result);
    };
    const fail: Handler = (error) => stage.fail(error, sink);
    const receive: Sink = (outcome, value) => {
      if (outcome !== "value") {
        stage.ended = true;
        return sink(outcome, value);
      }
      let result: unknown;
      try {
        result = mapper(value, index);
        if (isThenable(result)) return wait(result, deliver, fail);
      } catch (error) {
        return fail(error);
      }
      deliver(result);
    };
    const lane: AsyncStep = (caller) => {
      sink = caller;
      index = pulled++;
      source.pull(receive);
    };
    return lane;
  }

  const stage: AsyncStage = new AsyncStage((sink) => createLane()(sink), source);
  return stage;
}
