// Stages that give the values of several sources as they come.

import { failingStage } from "../../../shim/async/inner.js";
import type { AsyncStage, Sink } from "../../../shim/async/stage.js";
import type { Callback } from "../../../shim/checks.js";
import { givingUp, unlessStalled } from "../../async/closing.js";
import { requireInnerSource, whenReady } from "../../async/sources/kinds.js";
import { innerStage } from "../../async/sources/run.js";
import { Outlet } from "../../async/stages/outlet.js";
import { maySeeSignal, Task } from "../../async/task.js";
import { Lanes } from "./lanes.js";

export function mergeStage(sources: readonly AsyncStage[]): AsyncStage {
  const step = (): void => {
    lanes.serve();
    if (lanes.size === 0) outlet.end();
  };
  const outlet: Outlet = new Outlet(sources, step, (exit) => lanes.close(unlessStalled(exit)));
  const lanes = new Lanes(outlet);
  for (const source of sources) lanes.add(source);
  return outlet.stage;
}

/** Calls the mapper for a value, and gives the stage of its result. It never throws. */
type Expand = (value: unknown, index: number, task: Task) => AsyncStage;

function expander(caller: string, mapper: Callback): Expand {
  const name = "the mapper's result";
  const requireValues = (result: unknown): unknown => requireInnerSource(caller, name, result);
  return (value, index, task) => {
    try {
      return innerStage(caller, name, whenReady(mapper(value, index, task.signal), requireValues));
    } catch (error) {
      return failingStage(error);
    }
  };
}

/**
 * The values of the inner sources, of which `limit` may be open. Once that many are, `mergeMap` pulls
 * no more, and `switchMap`, which `replaces`, closes them when the next value comes.
 */
export function mergeMapStage(
  caller: string,
  source: AsyncStage,
  mapper: Callback,
  limit: number,
  replaces = false,
): AsyncStage {
  const expand = expander(caller, mapper);
  const needsSignals = maySeeSignal(mapper, 2);
  let outer: "idle" | "pending" | "ended" = "idle";
  let index = 0;

  function startInner(value: unknown): void {
    if (replaces) {
      const replaced = lanes;
      lanes = new Lanes(outlet);
      void replaced.close(givingUp());
      // A listener for the abort may have ended the run.
      if (!outlet.isOpen) return;
    }
    const task = new Task(needsSignals);
    lanes.start(expand(value, index++, task), task);
  }

  const receive: Sink = (outcome, value) => {
    if (!outlet.isOpen || lanes.hasFailed) return;
    if (outcome === "value") startInner(value);
    else if (outcome === "error") lanes.start(failingStage(value));
    outer = outcome === "value" ? "idle" : "ended";
    outlet.advance();
  };
  const step = (): void => {
    const hasCall = outlet.isWaiting;
    lanes.serve();
    if (outer === "ended" && lanes.size === 0) return outlet.end();
    if (outer !== "idle" || lanes.hasFailed || !outlet.isOpen) return;
    // With no limit, only the reader's pace keeps a quick source from being read to its end.
    const hasRoom = limit === Infinity ? hasCall : replaces || lanes.size < limit;
    if (!hasRoom) return;
    outer = "pending";
    source.pull(receive);
  };
  const outlet: Outlet = new Outlet([source], step, (exit) =>
    lanes.close(unlessStalled(exit), [source]),
  );
  let lanes = new Lanes(outlet);
  return outlet.stage;
}
