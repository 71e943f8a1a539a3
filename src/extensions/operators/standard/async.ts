// The standard methods, with the standard's meaning and coercion.

import {
  collectAsyncStage,
  everyAsyncStage,
  findAsyncStage,
  reduceAsyncStage,
  someAsyncStage,
  visitAsyncStage,
} from "../../../shim/async/consumers.js";
import { filterAsyncStage } from "../../../shim/async/filter.js";
import { flatMapAsyncStage } from "../../../shim/async/flat-map.js";
import type { Inner } from "../../../shim/async/inner.js";
import { mapAsyncStage } from "../../../shim/async/map.js";
import type { AsyncStage } from "../../../shim/async/stage.js";
import { dropAsyncStage, takeAsyncStage } from "../../../shim/async/take-drop.js";
import { type Callback, requireObject, toLimit } from "../../../shim/checks.js";
import { DONE } from "../../../shim/done.js";
import { allowsPartial, requireSize } from "../../../shim/sync/chunking.js";
import { toSkipCount } from "../../../shim/sync/includes.js";
import { toSeparator, toText } from "../../../shim/sync/join.js";
import { consumer, lazy, type OnStage, type PendingResult } from "../../async/operator.js";
import { ArrayMembers } from "../../async/sources/array.js";
import { innerStage, isPlainArray } from "../../async/sources/run.js";
import { absorb, SKIP, type OnResult, transform } from "../../async/stages/transform.js";
import { sameValueZero } from "../../collections/same-value-zero.js";
import { identity, requireCallback } from "../../contract/arguments.js";
import type { Body, Twin } from "../../contract/bodies.js";
import { keepFirst, type Limitable } from "../sorting/async-limit.js";
import { requireMapper } from "./arguments.js";
import type * as sync from "./sync.js";

export const map: Twin<typeof sync.map> = lazy("map", (caller, mapper) => {
  const convert = requireMapper(caller, mapper);
  return (source) => mapAsyncStage(source, convert);
});

export const filter: Twin<typeof sync.filter> = lazy("filter", (caller, predicate) => {
  const passes = requireCallback(caller, "predicate", predicate);
  return (source) => filterAsyncStage(source, passes);
});

export const take: Twin<typeof sync.take> = lazy("take", (caller, limit) => {
  const count = toLimit(caller, "limit", limit);
  return (source) => takeAsyncStage(keepFirst(source, count), count);
});

export const drop: Twin<typeof sync.drop> = lazy("drop", (caller, limit) => {
  const count = toLimit(caller, "limit", limit);
  return (source) => {
    const stage = dropAsyncStage(source, count);
    stage.origin = {
      keepFirst: (kept) => void keepFirst(source, count + kept),
    } satisfies Limitable;
    return stage;
  };
});

/**
 * Calls `mapper` for each value, and gives all the values of the source that it returns, which may be
 * async, or come in a promise. It reads one such source at a time; to read several at once, use
 * `mergeMap`. A string is a TypeError.
 */
export const flatMap: Twin<typeof sync.flatMap> = lazy("flatMap", (caller, mapper) => {
  const expand = requireMapper(caller, mapper);
  const name = "the mapper's result";
  const open = (mapped: unknown): Inner =>
    isPlainArray(mapped)
      ? new ArrayMembers(mapped)
      : innerStage(caller, name, requireObject(caller, name, mapped));
  return (source) => flatMapAsyncStage(source, expand, open);
});

export const chunks: Twin<typeof sync.chunks> = lazy("chunks", (caller, size) => {
  const length = requireSize(caller, "size", size);
  return (source) => {
    let chunk: unknown[] = [];
    const add: OnResult = (value) => {
      const full = chunk;
      if (chunk.push(value) < length) return SKIP;
      chunk = [];
      return full;
    };
    return transform(source, identity, add, () => (chunk.length > 0 ? chunk : DONE));
  };
});

export const windows: Twin<typeof sync.windows> = lazy("windows", (caller, size, undersized) => {
  const length = requireSize(caller, "size", size);
  const allowPartial = allowsPartial(caller, "undersized", undersized);
  return (source) => {
    const window: unknown[] = [];
    const slide: OnResult = (value) => {
      if (window.push(value) > length) window.shift();
      return window.length === length ? window.slice() : SKIP;
    };
    return transform(source, identity, slide, () =>
      allowPartial && window.length > 0 && window.length < length ? window : DONE,
    );
  };
});

export const reduce: Twin<typeof sync.reduce> = consumer("reduce", (caller, reducer, ...seed) => {
  const fold = requireCallback(caller, "reducer", reducer);
  return (source) => reduceAsyncStage(caller, source, fold, seed.length > 0, seed[0]);
});

export const toArray: Twin<typeof sync.toArray> = consumer("toArray", () => collectAsyncStage);

function visiting(
  parameter: string,
  visit: (source: AsyncStage, callback: Callback) => Promise<unknown>,
): Body<typeof sync.forEach, OnStage<PendingResult>> {
  return (caller, argument) => {
    const callback = requireCallback(caller, parameter, argument);
    return (source) => visit(source, callback);
  };
}

export const forEach: Twin<typeof sync.forEach> = consumer(
  "forEach",
  visiting("procedure", visitAsyncStage),
);
export const some: Twin<typeof sync.some> = consumer("some", visiting("predicate", someAsyncStage));
export const every: Twin<typeof sync.every> = consumer(
  "every",
  visiting("predicate", everyAsyncStage),
);
export const find: Twin<typeof sync.find> = consumer("find", visiting("predicate", findAsyncStage));

export const includes: Twin<typeof sync.includes> = consumer(
  "includes",
  (caller, wanted, skipped) => {
    const count = toSkipCount(caller, "skipped", skipped);
    return (source) =>
      someAsyncStage(
        source,
        (value, index) => (index as number) >= count && sameValueZero(value, wanted),
      );
  },
);

export const join: Twin<typeof sync.join> = consumer("join", (caller, separator) => {
  const between = toSeparator(caller, "separator", separator);
  return (source) => {
    let text = "";
    const add: OnResult = (value, _, index) =>
      (text += (index > 0 ? between : "") + toText(caller, "a value", value ?? ""));
    return absorb(source, identity, add, () => text);
  };
});
