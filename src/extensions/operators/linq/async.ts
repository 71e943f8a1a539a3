// LINQ's names, which are methods alone.

import { consumer, lazy, type OnStage, type PendingResult } from "../../async/operator.js";
import { optionalCallback, requireKey } from "../../contract/arguments.js";
import type { Body, Twin } from "../../contract/bodies.js";
import { bodyOf } from "../../contract/definition.js";
import type { Reducer } from "../../contract/types.js";
import { childrenStage } from "../flattening/async-children.js";
import { dropLast, dropWhile } from "../slicing/async.js";
import { drop, every, filter, map, reduce, some } from "../standard/async.js";
import type * as sync from "./sync.js";

export const where: Twin<typeof sync.where> = lazy("where", bodyOf(filter));
export const select: Twin<typeof sync.select> = lazy("select", bodyOf(map));
export const skip: Twin<typeof sync.skip> = lazy("skip", bodyOf(drop));
export const skipWhile: Twin<typeof sync.skipWhile> = lazy("skipWhile", bodyOf(dropWhile));
export const skipLast: Twin<typeof sync.skipLast> = lazy("skipLast", bodyOf(dropLast));
export const all: Twin<typeof sync.all> = consumer("all", bodyOf(every));
export const any: Twin<typeof sync.any> = consumer("any", (caller, predicate = () => true) =>
  bodyOf<typeof some, OnStage<PendingResult>>(some)(caller, predicate),
);
export const aggregate: Twin<typeof sync.aggregate> = consumer("aggregate", (caller, ...args) => {
  const reducing: Body<typeof reduce, OnStage<PendingResult>> = bodyOf(reduce);
  return args.length > 1
    ? reducing(caller, args[1]!, args[0])
    : reducing(caller, args[0] as Reducer<unknown, unknown>);
});

export const selectMany: Twin<typeof sync.selectMany> = lazy(
  "selectMany",
  (caller, children, result) => {
    const childrenOf = requireKey(caller, "select", children);
    const combine = optionalCallback(caller, "result", result);
    return (source) => childrenStage(caller, source, childrenOf, combine);
  },
);
