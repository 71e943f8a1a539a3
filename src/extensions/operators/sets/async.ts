// Operators that treat sources as sets. Results are distinct, and in first-seen order.

import type { AsyncStage } from "../../../shim/async/stage.js";
import type { Callback } from "../../../shim/checks.js";
import { DONE } from "../../../shim/done.js";
import { lazy, type OnStage } from "../../async/operator.js";
import { concatenate } from "../../async/stages/concatenate.js";
import { give, routine } from "../../async/stages/routine.js";
import { absorb, SKIP, type OnResult, transform } from "../../async/stages/transform.js";
import { createSet } from "../../collections/keyed.js";
import {
  equalityOf,
  identity,
  keyThenOptions,
  type MaybeEquality,
  requireKey,
} from "../../contract/arguments.js";
import type { Body, Twin } from "../../contract/bodies.js";
import { Totals } from "../../gathering/groups.js";
import { SeenKeys } from "../../gathering/key-index.js";
import { distinctTraits, keyedSetTraits, setTraits } from "./traits.js";
import type * as sync from "./sync.js";

/** The values whose keys are not in `seen` yet. */
function unseenStage(source: AsyncStage, keyOf: Callback, seen: SeenKeys): AsyncStage {
  return transform(source, keyOf, (key, value) => (seen.add(key) ? value : SKIP));
}

export const distinct: Twin<typeof sync.distinct> = lazy(
  "distinct",
  (caller, options) => {
    const equality = equalityOf(caller, options);
    return (source) => unseenStage(source, identity, new SeenKeys(equality));
  },
  distinctTraits,
);

export const distinctBy: Twin<typeof sync.distinctBy> = lazy(
  "distinctBy",
  (caller, key, options) => {
    const keyOf = requireKey(caller, "key", key);
    const equality = equalityOf(caller, options);
    return (source) => unseenStage(source, keyOf, new SeenKeys(equality));
  },
);

export const duplicates: Twin<typeof sync.duplicates> = lazy("duplicates", (caller, ...args) => {
  const [keyOf, options] = keyThenOptions(caller, args);
  const equality = equalityOf(caller, options);
  return (source) => {
    const counts = new Totals<number>(equality);
    return transform(source, keyOf, (key, value) =>
      ++counts.entryFor(key, 0)[1] === 2 ? value : SKIP,
    );
  };
});

/** Gives the phases of an operation, to be run in turn. */
type Phases = (
  source: AsyncStage,
  other: AsyncStage,
  keyOf: Callback,
  equality: MaybeEquality,
) => AsyncStage[];

function byKey(phases: Phases): Body<typeof sync.unionBy, OnStage> {
  return (caller, _other, key, options) => {
    const keyOf = requireKey(caller, "key", key);
    const equality = equalityOf(caller, options);
    return (source, [other]) => concatenate(phases(source, other, keyOf, equality));
  };
}

function byValue(phases: Phases): Body<typeof sync.union, OnStage> {
  return (caller, other, options) => byKey(phases)(caller, other, identity, options);
}

const unionPhases: Phases = (source, other, keyOf, equality) => {
  const seen = new SeenKeys(equality);
  return [unseenStage(source, keyOf, seen), unseenStage(other, keyOf, seen)];
};

const intersectPhases: Phases = (source, other, keyOf, equality) => {
  const wanted = createSet(equality);
  const pick: OnResult = (key, value) => (wanted.delete(key) ? value : SKIP);
  return [
    absorb(other, keyOf, (key) => wanted.add(key)),
    transform(source, keyOf, pick, undefined, () => wanted.size === 0),
  ];
};

const exceptPhases: Phases = (source, other, keyOf, equality) => {
  const seen = new SeenKeys(equality);
  return [absorb(other, keyOf, (key) => seen.add(key)), unseenStage(source, keyOf, seen)];
};

const xorPhases: Phases = (source, other, keyOf, equality) => {
  // For each key, the other's first value, or `DONE` once the source has had that key.
  const unmatched = new Totals<unknown>(equality);
  const { entries } = unmatched;
  return [
    absorb(other, keyOf, (key, value) => unmatched.entryFor(key, value)),
    transform(source, keyOf, (key, value) => {
      const knownKeys = entries.length;
      unmatched.entryFor(key, DONE)[1] = DONE;
      return entries.length > knownKeys ? value : SKIP;
    }),
    routine([], function* () {
      for (const [, value] of entries) if (value !== DONE) yield give(value);
    }),
  ];
};

export const union: Twin<typeof sync.union> = lazy(
  "union",
  byValue(unionPhases),
  setTraits("union"),
);
export const unionBy: Twin<typeof sync.unionBy> = lazy(
  "unionBy",
  byKey(unionPhases),
  keyedSetTraits,
);
export const intersect: Twin<typeof sync.intersect> = lazy(
  "intersect",
  byValue(intersectPhases),
  setTraits("intersect"),
);
export const intersectBy: Twin<typeof sync.intersectBy> = lazy(
  "intersectBy",
  byKey(intersectPhases),
  keyedSetTraits,
);
export const except: Twin<typeof sync.except> = lazy(
  "except",
  byValue(exceptPhases),
  setTraits("except"),
);
export const exceptBy: Twin<typeof sync.exceptBy> = lazy(
  "exceptBy",
  byKey(exceptPhases),
  keyedSetTraits,
);
export const xor: Twin<typeof sync.xor> = lazy("xor", byValue(xorPhases), setTraits("xor"));
export const xorBy: Twin<typeof sync.xorBy> = lazy("xorBy", byKey(xorPhases), keyedSetTraits);
