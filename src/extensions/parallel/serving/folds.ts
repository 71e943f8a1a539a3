// A fold reduces one chunk's values to a few items in the worker. The calling thread merges the items.

import type { Callback } from "../../../shim/checks.js";
import { defaultCompareFor } from "../../collections/default-compare.js";
import { Groups, Totals } from "../../gathering/groups.js";
import { SeenKeys } from "../../gathering/key-index.js";
import { type NumberSum, Sum } from "../../operators/statistics/accumulators.js";
import { Extreme } from "../../operators/statistics/extremes.js";
import { host } from "../host.js";
import type { ChunkFoldKind, Term } from "../protocol.js";
import { type BoundJob, calling, type Intake } from "./intakes.js";

export interface ChunkFold {
  readonly push: Intake;
  readonly items: () => unknown[];
  isSatisfied: boolean;
}

interface Arguments {
  readonly by: Callback;
  readonly select: BoundJob;
  readonly seed: unknown;
}

type MakeFold = (args: Arguments) => ChunkFold;

const fold = (push: Intake, items: () => unknown[]): ChunkFold => ({
  push,
  items,
  isSatisfied: false,
});

/** An intake that hands `add` each value's key, and what is selected of the value. */
function keyed({ by, select }: Arguments, add: (key: unknown, selected: unknown) => void): Intake {
  let key: unknown;
  const pushSelected = calling(select, (selected) => add(key, selected));
  return calling(by, (result, value) => {
    key = result;
    return pushSelected(value);
  });
}

const values: MakeFold = () => {
  const kept: unknown[] = [];
  return fold(
    (value) => void kept.push(value),
    () => kept,
  );
};

const pairs: MakeFold = (args) => {
  const kept: unknown[] = [];
  return fold(
    keyed(args, (key, selected) => void kept.push([key, selected])),
    () => kept,
  );
};

const count: MakeFold = () => {
  let total = 0;
  const add = (): void => {
    total++;
  };
  return fold(add, () => [total]);
};

/** Splits a sum that has overflowed into equal, finite terms, so that `average` can still use it. */
function inEqualParts(amounts: NumberSum, count: number): Term[] {
  // Dividing by a power of two is exact.
  const length = 2 ** Math.ceil(Math.log2(count));
  const part = amounts.dividedBy(length);
  return Array.from({ length }, (_, index) => [part, index === 0 ? count : 0]);
}

/**
 * Adds a chunk's amounts, but leaves errors to the calling thread. Only that thread knows a value's
 * index, and whether earlier chunks held numbers or bigints. So the first amount is sent on its own
 * to be checked there, and so is a `stray` one that cannot be added.
 */
const sum: MakeFold = ({ by }) => {
  const rest = new Sum("sum");
  let restCount = 0;
  let first: Term | undefined;
  let stray: Term | undefined;

  function add(amount: unknown): void {
    const isNumeric = typeof amount === "number" || typeof amount === "bigint";
    if (isNumeric && first === undefined) first = [amount, 1];
    else if (isNumeric && typeof amount === typeof first![0]) rest.add(amount, restCount++);
    else {
      stray = [amount, 1];
      summing.isSatisfied = true;
    }
  }

  function restTerms(): Term[] {
    if (restCount === 0) return [];
    const { total } = rest;
    if (typeof total === "bigint") return [[total, restCount]];
    if (!Number.isFinite(total)) return inEqualParts(rest.numbers, restCount);
    // Send the rounding error too. It matters if another chunk's total cancels this one.
    rest.add(-total, restCount);
    return [
      [total, restCount],
      [rest.total, 0],
    ];
  }

  const summing = fold(calling(by, add), () => [first, ...restTerms(), stray].filter(Boolean));
  return summing;
};

function extreme({ by }: Arguments, isMax: boolean): ChunkFold {
  const best = new Extreme(defaultCompareFor(isMax ? "maxBy" : "minBy"), isMax);
  return fold(
    calling(by, (key, value) => best.add(key, [key, value])),
    () => (best.value === undefined ? [] : [best.value]),
  );
}

/** Gives one item, for the first value whose verdict is `wanted`. */
function search({ by }: Arguments, wanted: boolean, itemOf: BoundJob): ChunkFold {
  const found: unknown[] = [];
  const judge = (verdict: unknown, value: unknown): void => {
    if (Boolean(verdict) !== wanted) return;
    found.push(itemOf(value));
    searching.isSatisfied = true;
  };
  const searching = fold(calling(by, judge), () => found);
  return searching;
}

const reduce: MakeFold = ({ by, seed }) => {
  // The job may change its total in place.
  let total = host.structuredClone(seed);
  const keep = (result: unknown): void => {
    total = result;
  };
  const push = calling((value) => by(total, value), keep);
  return fold(push, () => [total]);
};

const groups: MakeFold = (args) => {
  const gathered = new Groups(undefined);
  return fold(
    keyed(args, (key, selected) => gathered.add(key, selected)),
    () => gathered.entries,
  );
};

const counts: MakeFold = ({ by }) => {
  const totals = new Totals<number>(undefined);
  const add = (key: unknown): void => {
    totals.entryFor(key, 0)[1]++;
  };
  return fold(calling(by, add), () => totals.entries);
};

const distinct: MakeFold = ({ by }) => {
  const seen = new SeenKeys(undefined);
  const kept: unknown[] = [];
  const keepIfNew = (key: unknown, value: unknown): void => {
    if (seen.add(key)) kept.push([key, value]);
  };
  return fold(calling(by, keepIfNew), () => kept);
};

export const folds: Record<ChunkFoldKind, MakeFold> = {
  values,
  pairs,
  count,
  sum,
  min: (args) => extreme(args, false),
  max: (args) => extreme(args, true),
  some: (args) => search(args, true, () => true),
  every: (args) => search(args, false, () => false),
  find: (args) => search(args, true, (value) => value),
  reduce,
  groups,
  counts,
  distinct,
};
