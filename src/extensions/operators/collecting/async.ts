// Consumers that build a collection.

import { consumer, direct } from "../../async/operator.js";
import { absorb, callEach } from "../../async/stages/transform.js";
import { createMap, createSet } from "../../collections/keyed.js";
import {
  entrySelectors,
  equalityOf,
  identity,
  requireCallback,
  withOptionsAt,
} from "../../contract/arguments.js";
import type { Twin } from "../../contract/bodies.js";
import { setOwn } from "./record.js";
import type * as sync from "./sync.js";

export const partition: Twin<typeof sync.partition> = consumer("partition", (caller, predicate) => {
  const passes = requireCallback(caller, "predicate", predicate);
  return (source) => {
    const parts: unknown[][] = [[], []];
    return absorb(
      source,
      passes,
      (passed, value) => parts[passed ? 0 : 1].push(value),
      () => parts,
    );
  };
});

export const toSet: Twin<typeof sync.toSet> = consumer("toSet", (caller, options) => {
  const equality = equalityOf(caller, options);
  return (source) => {
    const set = createSet(equality);
    return absorb(
      source,
      identity,
      (value) => set.add(value),
      () => set,
    );
  };
});

export const toMap: Twin<typeof sync.toMap> = consumer("toMap", (caller, ...args) => {
  const [key, select, options] = withOptionsAt(2, args);
  const selectors = entrySelectors(caller, key, select);
  const equality = equalityOf(caller, options);
  return (source) => {
    const map = createMap(equality);
    const entry: unknown[] = [];
    return absorb(
      source,
      callEach(selectors, entry),
      () => map.set(entry[0], entry[1]),
      () => map,
    );
  };
});

export const toObject: Twin<typeof sync.toObject> = consumer("toObject", (caller, key, select) => {
  const selectors = entrySelectors(caller, key, select);
  return (source) => {
    const record = {};
    const entry: unknown[] = [];
    return absorb(
      source,
      callEach(selectors, entry),
      () => setOwn(record, entry[0], entry[1]),
      () => record,
    );
  };
});

export const into: Twin<typeof sync.into> = direct("into", (caller, collector) =>
  requireCallback(caller, "collector", collector),
);
