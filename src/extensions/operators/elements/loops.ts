import { type Callback } from "../../../shim/checks.js";
import { DONE } from "../../../shim/done.js";
import { optionalCallback, requireInteger, requireCallback } from "../../contract/arguments.js";
import { Tail } from "../../gathering/tail.js";
import { Kind } from "../../sync/kind.js";
import { type Fold, foldInto, type FoldLoop, itself } from "../../sync/loop.js";
import { Plan } from "../../sync/plan.js";
import { isFound, searchFor } from "./search.js";
import type * as operators from "./sync.js";

/** Gets the value that was looked for, or `DONE`. */
type Finish = (found: unknown) => unknown;

/** A way to look for one of the values that pass. */
interface Search {
  readonly kinds: FoldLoop<typeof operators.first>["kinds"];
  fold(caller: string, passes: Callback | undefined, finish: Finish): Fold;
}

const forFirst: Search = { kinds: [Kind.Filter, Kind.First], fold: searchFor };

const later: Callback = (_, value) => value;

const forLast: Search = {
  kinds: [Kind.Filter, Kind.Reduce],
  fold: (caller, passes, finish) =>
    foldInto(
      new Plan(undefined, Kind.Filter, caller, passes),
      Kind.Reduce,
      caller,
      finish,
      later,
      DONE,
    ),
};

// No `Filter` comes first, since the message needs the index among all the values.
const forSingle: Search = {
  kinds: [Kind.Visit],
  fold(caller, passes, finish) {
    let found: unknown = DONE;
    const visit: Callback = (value, index) => {
      if (passes && !passes(value, index)) return;
      if (isFound(found)) {
        throw new RangeError(`${caller}: there is a second value, at index ${index as number}`);
      }
      found = value;
    };
    return foldInto(undefined, Kind.Visit, caller, () => finish(found), visit);
  },
};

const orFallback =
  (fallback: unknown): Finish =>
  (found) =>
    isFound(found) ? found : fallback;

function orThrow(search: Search): FoldLoop<typeof operators.first> {
  return {
    kinds: search.kinds,
    define(caller, predicate) {
      const passes = optionalCallback(caller, "predicate", predicate);
      return search.fold(caller, passes, (found) => {
        if (isFound(found)) return found;
        throw new RangeError(`${caller}: ${passes ? "no value passes" : "there are no values"}`);
      });
    },
  };
}

function orDefault(search: Search): FoldLoop<typeof operators.firstOrDefault> {
  return {
    kinds: search.kinds,
    define(caller, predicate, fallback) {
      const passes = optionalCallback(caller, "predicate", predicate);
      return search.fold(caller, passes, orFallback(fallback));
    },
  };
}

export const firstLoop: FoldLoop<typeof operators.first> = /* @__PURE__ */ orThrow(forFirst);
export const lastLoop: FoldLoop<typeof operators.last> = /* @__PURE__ */ orThrow(forLast);
export const singleLoop: FoldLoop<typeof operators.single> = /* @__PURE__ */ orThrow(forSingle);
export const firstOrDefaultLoop: FoldLoop<typeof operators.firstOrDefault> =
  /* @__PURE__ */ orDefault(forFirst);
export const lastOrDefaultLoop: FoldLoop<typeof operators.lastOrDefault> =
  /* @__PURE__ */ orDefault(forLast);
export const singleOrDefaultLoop: FoldLoop<typeof operators.singleOrDefault> =
  /* @__PURE__ */ orDefault(forSingle);

/** Keeps the values from the index on: just the one, or for a negative index all to the end. */
function searchAt(caller: string, index: number, finish: Finish): Fold {
  const upTo = new Plan(undefined, Kind.Take, caller, undefined, index < 0 ? Infinity : index + 1);
  const rest = new Plan(upTo, Kind.Drop, caller, undefined, Math.max(index, 0));
  // A tail that is full gives up its oldest value for a new one.
  const finishWithOldest = (tail: Tail): unknown =>
    finish(tail.isFull ? tail.add(undefined) : DONE);
  const tail = new Tail(Math.max(-index, 1));
  return foldInto(rest, Kind.Feed, caller, finishWithOldest, undefined, tail);
}

export const elementAtLoop: FoldLoop<typeof operators.elementAt> = {
  kinds: [Kind.Take, Kind.Drop, Kind.Feed],
  define(caller, index) {
    const place = requireInteger(caller, "index", index);
    return searchAt(caller, place, (found) => {
      if (isFound(found)) return found;
      throw new RangeError(`${caller}: there is no value at index ${place}`);
    });
  },
};

export const elementAtOrDefaultLoop: FoldLoop<typeof operators.elementAtOrDefault> = {
  kinds: [Kind.Take, Kind.Drop, Kind.Feed],
  define: (caller, index, fallback) =>
    searchAt(caller, requireInteger(caller, "index", index), orFallback(fallback)),
};

const indexIfTruthy: Callback = (verdict, index) => (verdict ? index : -1);
const isIndex: Callback = (index) => index !== -1;

export const findIndexLoop: FoldLoop<typeof operators.findIndex> = {
  kinds: [Kind.Map, Kind.Map, Kind.Filter, Kind.First],
  define(caller, predicate) {
    const passes = requireCallback(caller, "predicate", predicate);
    const verdicts = new Plan(undefined, Kind.Map, caller, passes);
    const indexes = new Plan(verdicts, Kind.Map, caller, indexIfTruthy);
    const passing = new Plan(indexes, Kind.Filter, caller, isIndex);
    return foldInto(passing, Kind.First, caller, itself<number>, undefined, -1);
  },
};
