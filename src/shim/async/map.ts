import type { Callback } from "../checks.js";
import { callbackRunner } from "./flow.js";
import { AsyncStage, type AsyncStep, type Sink } from "./stage.js";

/** One pull for each call, at once. Each result is delivered when it is ready. */
export function mapAsyncStage(source: AsyncStage, mapper: Callback): AsyncStage {
  let pulled = 0;
  let spare: AsyncStep | undefined;

  function createLane(): AsyncStep {
    let sink: Sink;
    let index: number;
    const runMapper = callbackRunner(
      mapper,
      (result) => {
        spare = lane;
        sink("value", result);
      },
      (error) => stage.fail(error, sink),
    );
    const receive: Sink = (outcome, value) => {
      if (outcome === "value") return runMapper(value, index);
      stage.ended = true;
      sink(outcome, value);
    };
    const lane: AsyncStep = (caller) => {
      sink = caller;
      index = pulled++;
      source.pull(receive);
    };
    return lane;
  }

  const stage: AsyncStage = new AsyncStage((sink) => {
    const lane = spare ?? createLane();
    spare = undefined;
    lane(sink);
  }, source);
  return stage;
}
