import { pair, requireSelector } from "../../contract/arguments.js";
import { Kind } from "../../sync/kind.js";
import type { StepLoop } from "../../sync/loop.js";
import { expanded } from "./expand.js";
import type * as operators from "./sync.js";

export const unwindLoop: StepLoop<typeof operators.unwind> = {
  kinds: [Kind.Expand, Kind.Combine],
  define: (caller, select) => expanded(caller, requireSelector(caller, "select", select), pair),
};
