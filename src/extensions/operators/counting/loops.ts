import { optionalCallback, requireCount } from "../../contract/arguments.js";
import { Kind } from "../../sync/kind.js";
import { type Fold, foldInto, type FoldLoop, itself } from "../../sync/loop.js";
import { Plan } from "../../sync/plan.js";
import type * as operators from "./sync.js";

const theCount = (_: undefined, count: number): number => count;

export const countLoop: FoldLoop<typeof operators.count> = {
  kinds: [Kind.Filter, Kind.Count],
  define(caller, predicate) {
    const passes = optionalCallback(caller, "predicate", predicate);
    return foldInto(new Plan(undefined, Kind.Filter, caller, passes), Kind.Count, caller, theCount);
  },
};

/** Counts no further than `limit`, and judges the count. */
function countUpTo(
  caller: string,
  limit: number,
  judge: (count: number) => boolean,
): Fold<boolean> {
  const firsts = new Plan(undefined, Kind.Take, caller, undefined, limit);
  return foldInto(firsts, Kind.Count, caller, (_, count) => judge(count));
}

export const isEmptyLoop: FoldLoop<typeof operators.isEmpty> = {
  kinds: [Kind.Take, Kind.Count],
  define: (caller) => countUpTo(caller, 1, (count) => count === 0),
};

// With a bound of Infinity, these two know their answer without reading.

export const atLeastLoop: FoldLoop<typeof operators.atLeast> = {
  kinds: [Kind.Take, Kind.Count],
  define(caller, bound) {
    const least = requireCount(caller, "count", bound);
    return countUpTo(caller, least === Infinity ? 0 : least, (count) => count === least);
  },
};

export const atMostLoop: FoldLoop<typeof operators.atMost> = {
  kinds: [Kind.Take, Kind.Count],
  define(caller, bound) {
    const most = requireCount(caller, "count", bound);
    return countUpTo(caller, most === Infinity ? 0 : most + 1, (count) => count <= most);
  },
};

export const consumeLoop: FoldLoop<typeof operators.consume> = {
  kinds: [Kind.Count],
  define: (caller) => foldInto(undefined, Kind.Count, caller, itself),
};
