// Each operator here but the first two has one mistake, which the compiler must find.
import * as async from "../../src/extensions/async/operator.js";
import { requireCallback, requireCount } from "../../src/extensions/contract/arguments.js";
import type { Twin } from "../../src/extensions/contract/bodies.js";
import type { OneShot, Predicate, Source } from "../../src/extensions/contract/types.js";
import { lazy } from "../../src/extensions/sync/operator.js";
import { consumer } from "../../src/extensions/sync/plan-operator.js";

type Sample = {
  <T>(source: Source<T>, count: number, predicate?: Predicate<T>): OneShot<T>;
  <T>(source: Source<T>, count: number, label: string): OneShot<T>;
};

export const sound = lazy<Sample>("sample", (caller, count, predicateOrLabel) => {
  requireCount(caller, "count", count);
  if (typeof predicateOrLabel === "function")
    requireCallback(caller, "predicate", predicateOrLabel);
  return (source) => source;
});

export const soundTwin: Twin<Sample> = async.lazy("sample", (caller, count, _predicate) => {
  requireCount(caller, "count", count);
  return (source) => source;
});

export const misusesAType = lazy<Sample>("sample", (_, count) => {
  // @ts-expect-error
  count.toUpperCase();
  return (source) => source;
});

export const checksTheWrongArgument = lazy<Sample>("sample", (caller, count) => {
  // @ts-expect-error
  requireCallback(caller, "predicate", count);
  return (source) => source;
});

export const forgetsAnOverload = lazy<Sample>("sample", (_, _count, predicate) => {
  // @ts-expect-error
  predicate?.(1, 0);
  return (source) => source;
});

export const givesTheWrongResult = consumer<(source: Source<number>) => boolean>(
  "isOdd",
  // @ts-expect-error
  () => () => 1,
);

export const twinWithAnArray: Twin<Sample> = async.lazy(
  "sample",
  // @ts-expect-error
  (_caller, [_count], _predicate) =>
    (source) =>
      source,
);

export const twinWithTooFew: Twin<Sample> = async.lazy(
  "sample",
  // @ts-expect-error
  (_caller, _count) => (source) => source,
);

export const twinWithTooMany: Twin<Sample> = async.lazy(
  "sample",
  // @ts-expect-error
  (_caller: string, _a: number, _b: unknown, _c: number) => (source) => source,
);

export const twinInAnotherOrder: Twin<Sample> = async.lazy(
  "sample",
  (caller, _predicate, count) => {
    // @ts-expect-error
    requireCount(caller, "count", count);
    return (source) => source;
  },
);
