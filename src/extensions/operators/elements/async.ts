// Consumers that pick out one value.

import type { AsyncStage } from "../../../shim/async/stage.js";
import type { Callback } from "../../../shim/checks.js";
import { DONE } from "../../../shim/done.js";
import { consumer, type OnStage } from "../../async/operator.js";
import { absorb, SKIP, type OnResult, transform } from "../../async/stages/transform.js";
import {
  identity,
  optionalCallback,
  requireCallback,
  requireInteger,
} from "../../contract/arguments.js";
import type { Body, Twin } from "../../contract/bodies.js";
import { Tail } from "../../gathering/tail.js";
import { keepFirst } from "../sorting/async-limit.js";
import type * as sync from "./sync.js";

/** Gives the value that it looks for, or else `otherwise()`. */
type Search = (
  source: AsyncStage,
  passes: Callback | undefined,
  otherwise: () => unknown,
  caller: string,
) => AsyncStage;

const always: Callback = () => true;

const findFirst: Search = (source, passes, otherwise) =>
  transform(
    passes ? source : keepFirst(source, 1),
    passes ?? always,
    (passed, value) => (passed ? value : SKIP),
    otherwise,
  );

function keepingLast(mustBeSingle: boolean): Search {
  return (source, passes, otherwise, caller) => {
    let found: unknown = DONE;
    const keep: OnResult = (passed, value, index) => {
      if (!passed) return;
      if (mustBeSingle && found !== DONE)
        throw new RangeError(`${caller}: there is a second value, at index ${index}`);
      found = value;
    };
    return absorb(source, passes ?? always, keep, () => (found === DONE ? otherwise() : found));
  };
}

const findLast = keepingLast(false);
const findSingle = keepingLast(true);

function findAt(source: AsyncStage, place: number, otherwise: () => unknown): AsyncStage {
  if (place >= 0) {
    const pick: OnResult = (value, _, index) => (index === place ? value : SKIP);
    return transform(keepFirst(source, place + 1), identity, pick, otherwise);
  }
  const tail = new Tail(-place);
  return absorb(
    source,
    identity,
    (value) => tail.add(value),
    () => (tail.isFull ? tail.add(undefined) : otherwise()),
  );
}

const missing = (message: string) => (): never => {
  throw new RangeError(message);
};

function orThrow(search: Search): Body<typeof sync.first, OnStage> {
  return (caller, predicate) => {
    const passes = optionalCallback(caller, "predicate", predicate);
    const otherwise = missing(`${caller}: ${passes ? "no value passes" : "there are no values"}`);
    return (source) => search(source, passes, otherwise, caller);
  };
}

function orDefault(search: Search): Body<typeof sync.firstOrDefault, OnStage> {
  return (caller, predicate, fallback) => {
    const passes = optionalCallback(caller, "predicate", predicate);
    return (source) => search(source, passes, () => fallback, caller);
  };
}

export const first: Twin<typeof sync.first> = consumer("first", orThrow(findFirst));
export const last: Twin<typeof sync.last> = consumer("last", orThrow(findLast));
export const single: Twin<typeof sync.single> = consumer("single", orThrow(findSingle));
export const firstOrDefault: Twin<typeof sync.firstOrDefault> = consumer(
  "firstOrDefault",
  orDefault(findFirst),
);
export const lastOrDefault: Twin<typeof sync.lastOrDefault> = consumer(
  "lastOrDefault",
  orDefault(findLast),
);
export const singleOrDefault: Twin<typeof sync.singleOrDefault> = consumer(
  "singleOrDefault",
  orDefault(findSingle),
);

export const elementAt: Twin<typeof sync.elementAt> = consumer("elementAt", (caller, index) => {
  const place = requireInteger(caller, "index", index);
  return (source) =>
    findAt(source, place, missing(`${caller}: there is no value at index ${place}`));
});

export const elementAtOrDefault: Twin<typeof sync.elementAtOrDefault> = consumer(
  "elementAtOrDefault",
  (caller, index, fallback) => {
    const place = requireInteger(caller, "index", index);
    return (source) => findAt(source, place, () => fallback);
  },
);

export const findIndex: Twin<typeof sync.findIndex> = consumer("findIndex", (caller, predicate) => {
  const passes = requireCallback(caller, "predicate", predicate);
  return (source) =>
    transform(
      source,
      passes,
      (passed, _, index) => (passed ? index : SKIP),
      () => -1,
    );
});
