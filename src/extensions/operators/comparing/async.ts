// Consumers that compare values. Each stops as soon as it knows its answer.

import { someAsyncStage } from "../../../shim/async/consumers.js";
import type { AsyncStage } from "../../../shim/async/stage.js";
import type { Callback } from "../../../shim/checks.js";
import { DONE } from "../../../shim/done.js";
import { consumer, type OnStage } from "../../async/operator.js";
import { give, routine, type Routine } from "../../async/stages/routine.js";
import { absorb, collected, SKIP, type OnResult, transform } from "../../async/stages/transform.js";
import {
  compareOf,
  equalityOf,
  equalsOf,
  identity,
  keyThenOptions,
} from "../../contract/arguments.js";
import type { Body, Twin } from "../../contract/bodies.js";
import { firstArgument } from "../../contract/definition.js";
import { SeenKeys } from "../../gathering/key-index.js";
import { Tail } from "../../gathering/tail.js";
import { orderChecker } from "./order-checker.js";
import type * as sync from "./sync.js";

type Comparison = (
  source: AsyncStage,
  other: AsyncStage,
  equals: (a: unknown, b: unknown) => boolean,
) => Routine<boolean>;

function comparison(compare: Comparison): Body<typeof sync.sequenceEqual, OnStage> {
  return (caller, _other, options) => {
    const equals = equalsOf(caller, options);
    return (source, [other]) =>
      routine([source, other], function* () {
        yield give(yield* compare(source, other, equals));
      });
  };
}

export const sequenceEqual: Twin<typeof sync.sequenceEqual> = consumer(
  "sequenceEqual",
  comparison(function* (source, other, equals) {
    for (;;) {
      const value = yield source;
      const otherValue = yield other;
      if (value === DONE || otherValue === DONE) return value === otherValue;
      if (!equals(value, otherValue)) return false;
    }
  }),
  { sources: firstArgument },
);

export const startsWith: Twin<typeof sync.startsWith> = consumer(
  "startsWith",
  comparison(function* (source, other, equals) {
    for (let otherValue; (otherValue = yield other) !== DONE;) {
      const value = yield source;
      if (value === DONE || !equals(value, otherValue)) return false;
    }
    return true;
  }),
  { sources: firstArgument },
);

export const endsWith: Twin<typeof sync.endsWith> = consumer(
  "endsWith",
  comparison(function* (source, other, equals) {
    const suffix = (yield collected(other)) as unknown[];
    const tail = new Tail(suffix.length);
    if (suffix.length > 0) yield absorb(source, identity, (value) => tail.add(value));
    return tail.isFull && tail.toArray().every((value, index) => equals(value, suffix[index]));
  }),
  { sources: firstArgument },
);

export const contains: Twin<typeof sync.contains> = consumer(
  "contains",
  (caller, wanted, options) => {
    const equals = equalsOf(caller, options);
    return (source) => someAsyncStage(source, (value) => equals(value, wanted));
  },
);

/** Gives whether `holds` for the key of every value. */
function holdsForKeys(source: AsyncStage, keyOf: Callback, holds: OnResult): AsyncStage {
  return transform(
    source,
    keyOf,
    (key, value, index) => (holds(key, value, index) ? SKIP : false),
    () => true,
  );
}

export const allEqual: Twin<typeof sync.allEqual> = consumer("allEqual", (caller, ...args) => {
  const [keyOf, options] = keyThenOptions(caller, args);
  const equals = equalsOf(caller, options);
  return (source) => {
    let firstKey: unknown;
    return holdsForKeys(source, keyOf, (key, _, index) => {
      if (index === 0) firstKey = key;
      return index === 0 || equals(firstKey, key);
    });
  };
});

export const allUnique: Twin<typeof sync.allUnique> = consumer("allUnique", (caller, ...args) => {
  const [keyOf, options] = keyThenOptions(caller, args);
  const equality = equalityOf(caller, options);
  return (source) => {
    const seen = new SeenKeys(equality);
    return holdsForKeys(source, keyOf, (key) => seen.add(key));
  };
});

export const isSorted: Twin<typeof sync.isSorted> = consumer("isSorted", (caller, ...args) => {
  const [keyOf, options] = keyThenOptions(caller, args);
  const compare = compareOf(caller, options);
  return (source) => {
    const mayFollow = orderChecker(compare);
    return holdsForKeys(source, keyOf, (key, _, index) => mayFollow(key, index));
  };
});
