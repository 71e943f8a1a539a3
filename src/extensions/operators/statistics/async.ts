// Consumers that sum up numbers, or find extremes.

import { consumer, type OnStage } from "../../async/operator.js";
import { absorb, type OnResult } from "../../async/stages/transform.js";
import {
  compareOf,
  identity,
  type KeyArgument,
  optionalKey,
  requireFraction,
  requireKey,
} from "../../contract/arguments.js";
import type { Body, Twin } from "../../contract/bodies.js";
import type { CompareOptions } from "../../contract/options.js";
import { Mean, quantileOf, requireNumberAt, Sum } from "./accumulators.js";
import { BothExtremes, Extreme, type ExtremeFinder, TiedExtremes } from "./extremes.js";
import type * as sync from "./sync.js";

export const sum: Twin<typeof sync.sum> = consumer("sum", (caller, select) => {
  const amountOf = optionalKey(caller, "select", select) ?? identity;
  return (source) => {
    const amounts = new Sum(caller);
    return absorb(
      source,
      amountOf,
      (amount, _, index) => amounts.add(amount, index),
      () => amounts.total,
    );
  };
});

export const average: Twin<typeof sync.average> = consumer("average", (caller, select) => {
  const amountOf = optionalKey(caller, "select", select) ?? identity;
  return (source) => {
    const mean = new Mean(caller);
    return absorb(
      source,
      amountOf,
      (amount) => mean.add(amount),
      () => mean.value,
    );
  };
});

function extremeKey(Finder: ExtremeFinder, isMax: boolean): Body<typeof sync.minBy, OnStage> {
  return (caller, key, options) => {
    const keyOf = requireKey(caller, "key", key);
    const compare = compareOf(caller, options);
    return (source) => {
      const best = new Finder(compare, isMax);
      return absorb(
        source,
        keyOf,
        (key, value) => best.add(key, value),
        () => best.value,
      );
    };
  };
}

function extremeValue(Finder: ExtremeFinder, isMax: boolean): Body<typeof sync.min, OnStage> {
  return (caller, options) =>
    extremeKey(Finder, isMax)(caller, identity, options as CompareOptions<{}>);
}

export const min: Twin<typeof sync.min> = consumer("min", extremeValue(Extreme, false), {
  advice: "For a key, use minBy",
});
export const max: Twin<typeof sync.max> = consumer("max", extremeValue(Extreme, true), {
  advice: "For a key, use maxBy",
});
export const minBy: Twin<typeof sync.minBy> = consumer("minBy", extremeKey(Extreme, false));
export const maxBy: Twin<typeof sync.maxBy> = consumer("maxBy", extremeKey(Extreme, true));
export const minMax: Twin<typeof sync.minMax> = consumer(
  "minMax",
  extremeValue(BothExtremes, false),
);
export const minima: Twin<typeof sync.minima> = consumer("minima", extremeKey(TiedExtremes, false));
export const maxima: Twin<typeof sync.maxima> = consumer("maxima", extremeKey(TiedExtremes, true));

function findQuantile(caller: string, q: number, select: KeyArgument | undefined): OnStage {
  const fraction = requireFraction(caller, "q", q);
  const amountOf = optionalKey(caller, "select", select) ?? identity;
  return (source) => {
    const numbers: number[] = [];
    const add: OnResult = (amount, _, index) =>
      numbers.push(requireNumberAt(caller, amount, index));
    return absorb(source, amountOf, add, () => quantileOf(numbers, fraction));
  };
}

export const quantile: Twin<typeof sync.quantile> = consumer("quantile", findQuantile);

export const median: Twin<typeof sync.median> = consumer("median", (caller, select) =>
  findQuantile(caller, 0.5, select),
);
