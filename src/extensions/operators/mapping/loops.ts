import { requireInteger, requireCallback } from "../../contract/arguments.js";
import { Kind } from "../../sync/kind.js";
import type { StepLoop } from "../../sync/loop.js";
import { Plan } from "../../sync/plan.js";
import { assertionFailure, requireSpreadable } from "./arguments.js";
import type * as operators from "./sync.js";

export const enumerateLoop: StepLoop<typeof operators.enumerate> = {
  kinds: [Kind.Map],
  define(caller, start = 0) {
    const offset = requireInteger(caller, "start", start);
    return new Plan(undefined, Kind.Map, caller, (value, index) => [
      offset + (index as number),
      value,
    ]);
  },
};

export const tapLoop: StepLoop<typeof operators.tap> = {
  kinds: [Kind.Tap],
  define: (caller, procedure) =>
    new Plan(undefined, Kind.Tap, caller, requireCallback(caller, "procedure", procedure)),
};

export const assertLoop: StepLoop<typeof operators.assert> = {
  kinds: [Kind.Tap],
  define(caller, predicate, message) {
    const passes = requireCallback(caller, "predicate", predicate);
    const failureAt = assertionFailure(caller, message);
    return new Plan(undefined, Kind.Tap, caller, (value, index) => {
      if (!passes(value, index)) throw failureAt(index as number);
    });
  },
};

export const mapSpreadLoop: StepLoop<typeof operators.mapSpread> = {
  kinds: [Kind.Map],
  define(caller, mapper) {
    const convert = requireCallback(caller, "mapper", mapper);
    return new Plan(undefined, Kind.Map, caller, (value, index) =>
      convert(...requireSpreadable(caller, value, index)),
    );
  },
};
