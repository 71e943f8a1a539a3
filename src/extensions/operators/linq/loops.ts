import { optionalCallback, requireSelector } from "../../contract/arguments.js";
import type { ArgumentsOf } from "../../contract/bodies.js";
import { Kind } from "../../sync/kind.js";
import type { FoldLoop, StepLoop } from "../../sync/loop.js";
import { isFound, searchFor } from "../elements/search.js";
import { expanded } from "../flattening/expand.js";
import { reduceLoop } from "../standard/loops.js";
import type { reduce } from "../standard/sync.js";
import type * as operators from "./sync.js";

export const anyLoop: FoldLoop<typeof operators.any> = {
  kinds: [Kind.Filter, Kind.First],
  define: (caller, predicate) =>
    searchFor(caller, optionalCallback(caller, "predicate", predicate), isFound),
};

export const selectManyLoop: StepLoop<typeof operators.selectMany> = {
  kinds: [Kind.Expand, Kind.Combine],
  define(caller, children, result) {
    const childrenOf = requireSelector(caller, "select", children);
    return expanded(caller, childrenOf, optionalCallback(caller, "result", result));
  },
};

export const aggregateLoop: FoldLoop<typeof operators.aggregate> = {
  kinds: [Kind.Reduce],
  define(caller, ...args) {
    const reducerFirst = args.slice(0, 2).reverse() as ArgumentsOf<typeof reduce>;
    return reduceLoop.define(caller, ...reducerFirst);
  },
};
