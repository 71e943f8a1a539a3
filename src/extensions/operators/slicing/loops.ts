import { type Callback } from "../../../shim/checks.js";
import { requireCount, requireCallback } from "../../contract/arguments.js";
import { Kind } from "../../sync/kind.js";
import type { StepLoop } from "../../sync/loop.js";
import { Plan } from "../../sync/plan.js";
import type * as operators from "./sync.js";

export const takeWhileLoop: StepLoop<typeof operators.takeWhile> = {
  kinds: [Kind.TakeWhile],
  define: (caller, predicate) =>
    new Plan(undefined, Kind.TakeWhile, caller, requireCallback(caller, "predicate", predicate)),
};

export const dropWhileLoop: StepLoop<typeof operators.dropWhile> = {
  kinds: [Kind.DropWhile],
  define: (caller, predicate) =>
    new Plan(undefined, Kind.DropWhile, caller, requireCallback(caller, "predicate", predicate)),
};

/** How many values a slice reads. It pulls nothing after the last value that it gives. */
function reachOf(start: number, end: number, stride: number): number {
  if (start >= end) return 0;
  if (stride === Infinity) return start + 1;
  return end === Infinity ? end : end - ((end - 1 - start) % stride);
}

function sliced(caller: string, start: number, end: number, stride: number): Plan {
  const upToEnd = new Plan(undefined, Kind.Take, caller, undefined, reachOf(start, end, stride));
  const fromStart = new Plan(upToEnd, Kind.Drop, caller, undefined, start);
  const isOnStride: Callback = (_, index) => (index as number) % stride === 0;
  return new Plan(fromStart, Kind.Filter, caller, stride === 1 ? undefined : isOnStride);
}

export const takeEveryLoop: StepLoop<typeof operators.takeEvery> = {
  kinds: [Kind.Take, Kind.Drop, Kind.Filter],
  define: (caller, stride) => sliced(caller, 0, Infinity, requireCount(caller, "step", stride, 1)),
};

export const sliceLoop: StepLoop<typeof operators.slice> = {
  kinds: [Kind.Take, Kind.Drop, Kind.Filter],
  define(caller, start, end = Infinity, stride = 1) {
    const first = requireCount(caller, "start", start);
    const limit = requireCount(caller, "end", end);
    return sliced(caller, first, limit, requireCount(caller, "step", stride, 1));
  },
};
