// `map`, `filter`, `take`, `drop` and `flatMap` as stages. Their steps are in pipeline.ts.

import type { Callback } from "../checks.js";
import { Relay, Sink } from "./enums.js";
import { Pipeline } from "./pipeline.js";
import { closeAfterError, Stage } from "./stage.js";

const resumeRelay = (stage: Stage): unknown => {
  const { holder } = stage;
  // The pipeline of the last pull serves again, unless another has taken the stage over.
  const isIdleAtStage =
    holder !== undefined &&
    holder.sink === Sink.Return &&
    holder.running === 0 &&
    stage.puller === undefined;
  return (isIdleAtStage ? holder : new Pipeline(Sink.Return, stage)).run();
};

/** On `return()`, a `flatMap` closes its inner iterator first, and the first error wins. */
const closeRelay = ({ relay, source, state }: Stage, isReturn?: boolean): void => {
  if (!isReturn) return;
  try {
    if (relay === Relay.Inner) (state as Stage).close();
  } catch (error) {
    throw closeAfterError(source, error);
  }
  source.close();
};

export function createRelay(
  relay: Relay,
  source: Stage,
  callback?: Callback,
  limit?: number,
): Stage {
  return new Stage<unknown>(resumeRelay, closeRelay, source, limit, callback, relay);
}

export function mapStage(source: Stage, mapper: Callback): Stage {
  return createRelay(Relay.Map, source, mapper);
}

export function filterStage(source: Stage, predicate: Callback): Stage {
  return createRelay(Relay.Filter, source, predicate);
}

export function takeStage(source: Stage, limit: number): Stage {
  return createRelay(Relay.Take, source, undefined, limit);
}

export function dropStage(source: Stage, limit: number): Stage {
  return createRelay(Relay.Drop, source, undefined, limit);
}

export function flatMapStage(source: Stage, mapper: Callback): Stage {
  return createRelay(Relay.FlatMap, source, mapper);
}
