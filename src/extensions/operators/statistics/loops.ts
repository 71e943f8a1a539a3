import {
  compareOf,
  type KeyArgument,
  optionalSelector,
  requireFraction,
  requireSelector,
} from "../../contract/arguments.js";
import type { CompareOptions } from "../../contract/options.js";
import { Kind } from "../../sync/kind.js";
import { type Fold, foldInto, type FoldLoop } from "../../sync/loop.js";
import { Mean, quantileOf, requireNumberAt, Sum } from "./accumulators.js";
import { BothExtremes, Extreme, type ExtremeFinder, TiedExtremes } from "./extremes.js";
import type * as operators from "./sync.js";

const totalOf = (sum: Sum): number | bigint => sum.total;
const valueOf = <Value>(accumulator: { value: Value }): Value => accumulator.value;

export const sumLoop: FoldLoop<typeof operators.sum> = {
  kinds: [Kind.Sum],
  define(caller, select) {
    const amountOf = optionalSelector(caller, "select", select);
    return foldInto(undefined, Kind.Sum, caller, totalOf, amountOf, new Sum(caller));
  },
};

export const averageLoop: FoldLoop<typeof operators.average> = {
  kinds: [Kind.Feed],
  define(caller, select) {
    const amountOf = optionalSelector(caller, "select", select);
    return foldInto(undefined, Kind.Feed, caller, valueOf, amountOf, new Mean(caller));
  },
};

type OfValues<Found> = (source: never, options?: CompareOptions<never>) => Found;
type ByKey<Found> = (source: never, key: KeyArgument, options?: CompareOptions<never>) => Found;

function ofValues<Found>(Finder: ExtremeFinder<Found>, isMax: boolean): FoldLoop<OfValues<Found>> {
  return {
    kinds: [Kind.Feed],
    define(caller, options) {
      const finder = new Finder(compareOf(caller, options), isMax);
      return foldInto(undefined, Kind.Feed, caller, valueOf, undefined, finder);
    },
  };
}

function byKey<Found>(Finder: ExtremeFinder<Found>, isMax: boolean): FoldLoop<ByKey<Found>> {
  return {
    kinds: [Kind.Feed],
    define(caller, key, options) {
      const keyOf = requireSelector(caller, "key", key);
      const finder = new Finder(compareOf(caller, options), isMax);
      return foldInto(undefined, Kind.Feed, caller, valueOf, keyOf, finder);
    },
  };
}

export const minLoop: FoldLoop<typeof operators.min> = /* @__PURE__ */ ofValues(Extreme, false);
export const maxLoop: FoldLoop<typeof operators.max> = /* @__PURE__ */ ofValues(Extreme, true);
export const minMaxLoop: FoldLoop<typeof operators.minMax> = /* @__PURE__ */ ofValues(
  BothExtremes,
  false,
);
export const minByLoop: FoldLoop<typeof operators.minBy> = /* @__PURE__ */ byKey(Extreme, false);
export const maxByLoop: FoldLoop<typeof operators.maxBy> = /* @__PURE__ */ byKey(Extreme, true);
export const minimaLoop: FoldLoop<typeof operators.minima> = /* @__PURE__ */ byKey(
  TiedExtremes,
  false,
);
export const maximaLoop: FoldLoop<typeof operators.maxima> = /* @__PURE__ */ byKey(
  TiedExtremes,
  true,
);

function quantileAt(
  caller: string,
  q: number,
  select: KeyArgument | undefined,
): Fold<number | undefined> {
  const fraction = requireFraction(caller, "q", q);
  const amountOf = optionalSelector(caller, "select", select);
  const numbers: number[] = [];
  const add = (amount: unknown, _: unknown, index: number): number =>
    numbers.push(requireNumberAt(caller, amount, index));
  return foldInto(undefined, Kind.Feed, caller, () => quantileOf(numbers, fraction), amountOf, {
    add,
  });
}

export const quantileLoop: FoldLoop<typeof operators.quantile> = {
  kinds: [Kind.Feed],
  define: quantileAt,
};

export const medianLoop: FoldLoop<typeof operators.median> = {
  kinds: [Kind.Feed],
  define: (caller, select) => quantileAt(caller, 0.5, select),
};
