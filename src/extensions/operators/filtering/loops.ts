import { requireCallback } from "../../contract/arguments.js";
import { type Callback } from "../../../shim/checks.js";
import { Kind } from "../../sync/kind.js";
import type { StepLoop } from "../../sync/loop.js";
import { Plan } from "../../sync/plan.js";
import { requireTypeTest } from "./type-test.js";
import type * as operators from "./sync.js";

export const rejectLoop: StepLoop<typeof operators.reject> = {
  kinds: [Kind.Reject],
  define: (caller, predicate) =>
    new Plan(undefined, Kind.Reject, caller, requireCallback(caller, "predicate", predicate)),
};

const isPresent: Callback = (value) => value !== undefined && value !== null;

export const compactLoop: StepLoop<typeof operators.compact> = {
  kinds: [Kind.Filter],
  define: (caller) => new Plan(undefined, Kind.Filter, caller, isPresent),
};

export const ofTypeLoop: StepLoop<typeof operators.ofType> = {
  kinds: [Kind.Filter],
  define: (caller, type) => new Plan(undefined, Kind.Filter, caller, requireTypeTest(caller, type)),
};
