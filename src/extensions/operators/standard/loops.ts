import { requireCallback } from "../../contract/arguments.js";
import { requireObject, toLimit } from "../../../shim/checks.js";
import { DONE } from "../../../shim/done.js";
import { toSkipCount } from "../../../shim/sync/includes.js";
import { toSeparator, toText } from "../../../shim/sync/join.js";
import { sameValueZero } from "../../collections/same-value-zero.js";
import type { OpenInner } from "../../sync/cell.js";
import { Kind } from "../../sync/kind.js";
import { foldInto, type FoldLoop, itself, type StepLoop } from "../../sync/loop.js";
import { type Candidate, hasNext, iteratorOf, notASource } from "../../sync/open.js";
import { Plan } from "../../sync/plan.js";
import { isFound, isMissing, searchFor } from "../elements/search.js";
import { requireMapper } from "./arguments.js";
import type * as operators from "./sync.js";

export const mapLoop: StepLoop<typeof operators.map> = {
  kinds: [Kind.Map],
  define: (caller, mapper) => new Plan(undefined, Kind.Map, caller, requireMapper(caller, mapper)),
};

export const filterLoop: StepLoop<typeof operators.filter> = {
  kinds: [Kind.Filter],
  define: (caller, predicate) =>
    new Plan(undefined, Kind.Filter, caller, requireCallback(caller, "predicate", predicate)),
};

export const takeLoop: StepLoop<typeof operators.take> = {
  kinds: [Kind.Take],
  define: (caller, limit) =>
    new Plan(undefined, Kind.Take, caller, undefined, toLimit(caller, "limit", limit)),
};

export const dropLoop: StepLoop<typeof operators.drop> = {
  kinds: [Kind.Drop],
  define: (caller, limit) =>
    new Plan(undefined, Kind.Drop, caller, undefined, toLimit(caller, "limit", limit)),
};

/** As in the standard, neither a string nor an array-like will do. */
const openFlattenable: OpenInner = (caller, inner) => {
  const name = "the result of mapper";
  const values = requireObject(caller, name, inner) as Candidate;
  if (!values![Symbol.iterator] && !hasNext(values)) throw notASource(caller, name, values);
  return iteratorOf(caller, name, values);
};

export const flatMapLoop: StepLoop<typeof operators.flatMap> = {
  kinds: [Kind.Expand],
  define: (caller, mapper) =>
    new Plan(undefined, Kind.Expand, caller, requireMapper(caller, mapper), openFlattenable),
};

export const reduceLoop: FoldLoop<typeof operators.reduce> = {
  kinds: [Kind.Reduce],
  define(caller, reducer, ...seed) {
    const reduce = requireCallback(caller, "reducer", reducer);
    const requireTotal = (total: unknown): unknown => {
      if (isFound(total)) return total;
      throw new TypeError(`${caller}: there are no values, and no initial value`);
    };
    const initial = seed.length > 0 ? seed[0] : DONE;
    return foldInto(undefined, Kind.Reduce, caller, requireTotal, reduce, initial);
  },
};

export const toArrayLoop: FoldLoop<typeof operators.toArray> = {
  kinds: [Kind.Collect],
  define: (caller) => foldInto(undefined, Kind.Collect, caller, itself),
};

export const forEachLoop: FoldLoop<typeof operators.forEach> = {
  kinds: [Kind.Visit],
  define: (caller, procedure) =>
    foldInto(
      undefined,
      Kind.Visit,
      caller,
      itself,
      requireCallback(caller, "procedure", procedure),
    ),
};

export const someLoop: FoldLoop<typeof operators.some> = {
  kinds: [Kind.Filter, Kind.First],
  define: (caller, predicate) =>
    searchFor(caller, requireCallback(caller, "predicate", predicate), isFound),
};

export const everyLoop: FoldLoop<typeof operators.every> = {
  kinds: [Kind.Reject, Kind.First],
  define(caller, predicate) {
    const passes = requireCallback(caller, "predicate", predicate);
    const failures = new Plan(undefined, Kind.Reject, caller, passes);
    return foldInto(failures, Kind.First, caller, isMissing, undefined, DONE);
  },
};

const orUndefined = (found: unknown): unknown => (isFound(found) ? found : undefined);

export const findLoop: FoldLoop<typeof operators.find> = {
  kinds: [Kind.Filter, Kind.First],
  define: (caller, predicate) =>
    searchFor(caller, requireCallback(caller, "predicate", predicate), orUndefined),
};

export const includesLoop: FoldLoop<typeof operators.includes> = {
  kinds: [Kind.Filter, Kind.First],
  define(caller, wanted, skipped) {
    const count = toSkipCount(caller, "skipped", skipped);
    const matches = (value: unknown, index: unknown): boolean =>
      (index as number) >= count && sameValueZero(value, wanted);
    return searchFor(caller, matches, isFound);
  },
};

export const joinLoop: FoldLoop<typeof operators.join> = {
  kinds: [Kind.Reduce],
  define(caller, separator) {
    const between = toSeparator(caller, "separator", separator);
    const append = (joined: unknown, value: unknown, index: unknown): string => {
      const text = value === undefined || value === null ? "" : toText(caller, "a value", value);
      return index === 0 ? text : (joined as string) + between + text;
    };
    return foldInto(undefined, Kind.Reduce, caller, itself<string>, append, "");
  },
};
