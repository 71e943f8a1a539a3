import { describe, isObject } from "../../shim/checks.js";
import type { Compare } from "../contract/options.js";
import { timeOf } from "./time-of.js";

const PRESENT = 3;
// Nested arrays that may be entered before cycles and shared parts are worth tracking.
const UNTRACKED_ARRAYS = 32;

const comparesByCaller = /* @__PURE__ */ new Map<string, Compare<unknown>>();
const isDefault = /* @__PURE__ */ Symbol();

/**
 * The default order: `undefined`, `null`, `NaN`, then numbers and bigints by value, strings by code
 * unit, `false` before `true`, Dates by time, Temporal values by their class's `compare`, and arrays
 * element by element. Two different kinds, those first three aside, are a TypeError.
 */
export function defaultCompare(left: unknown, right: unknown): number {
  return compareValues("defaultCompare", left, right);
}

/** The default order, with the caller's name in its errors. */
export function defaultCompareFor(caller: string): Compare<unknown> {
  let compare = comparesByCaller.get(caller);
  if (compare === undefined) {
    const named: Compare<unknown> = (left, right) => compareValues(caller, left, right);
    comparesByCaller.set(caller, (compare = Object.assign(named, { [isDefault]: true })));
  }
  return compare;
}

/** Whether a function gives the default order, so that keys may be compared without calling it. */
export function isDefaultCompare(compare: Compare<never>): boolean {
  return isDefault in compare || compare === defaultCompare;
}

function compareValues(caller: string, left: unknown, right: unknown): number {
  if (typeof left === "number" && typeof right === "number") return compareNumbers(left, right);
  if (typeof left === "string" && typeof right === "string") {
    return left === right ? 0 : left < right ? -1 : 1;
  }
  if (Array.isArray(left) && Array.isArray(right)) return compareArrays(caller, left, right);
  return compareOthers(caller, left, right);
}

function compareNumbers(left: number | bigint, right: number | bigint): number {
  if (left < right) return -1;
  if (left > right) return 1;
  return left === left ? (right === right ? 0 : 1) : right === right ? -1 : 0;
}

function rankOf(value: unknown): number {
  return value === undefined ? 0 : value === null ? 1 : value !== value ? 2 : PRESENT;
}

function isNumeric(value: unknown): value is number | bigint {
  return typeof value === "number" || typeof value === "bigint";
}

/** The `compare` of a Temporal value's class, the host's or a polyfill's. */
function temporalCompareOf(value: unknown): Compare<unknown> | undefined {
  const tag = (value as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag];
  if (typeof tag !== "string" || !tag.startsWith("Temporal.")) return undefined;
  return ((value as object).constructor as { compare?: Compare<unknown> }).compare;
}

function classOf(value: object): string {
  const tag = (value as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag];
  return typeof tag === "string"
    ? tag
    : Object.getPrototypeOf(value)?.constructor?.name || "Object";
}

function cannotOrder(caller: string, left: unknown, right: unknown): TypeError {
  const classes = [...new Set([left, right].filter(isObject).map(classOf))];
  const note = classes.length > 0 ? ` (of class ${classes.join(" and ")})` : "";
  return new TypeError(
    `${caller}: cannot order ${describe(left)} and ${describe(right)}${note}. ` +
      "Pass { compare } to say which goes first",
  );
}

function compareOthers(caller: string, left: unknown, right: unknown): number {
  const leftRank = rankOf(left);
  const rightRank = rankOf(right);
  if (leftRank !== PRESENT || rightRank !== PRESENT) return compareNumbers(leftRank, rightRank);
  if (isNumeric(left) && isNumeric(right)) return compareNumbers(left, right);
  if (typeof left === "boolean" && typeof right === "boolean") return +left - +right;
  const compare = temporalCompareOf(left);
  if (compare !== undefined && compare === temporalCompareOf(right)) return compare(left, right);
  const leftTime = timeOf(left);
  const rightTime = timeOf(right);
  if (leftTime !== undefined && rightTime !== undefined) return compareNumbers(leftTime, rightTime);
  throw cannotOrder(caller, left, right);
}

function compareArrays(caller: string, left: unknown[], right: unknown[]): number {
  let suspended: [left: unknown[], right: unknown[], index: number][] | undefined;
  let met: Map<unknown, Set<unknown>> | undefined;
  let entered = 0;
  let index = 0;
  for (;;) {
    if (index >= left.length || index >= right.length) {
      if (left.length !== right.length) return left.length < right.length ? -1 : 1;
      const outer = suspended?.pop();
      if (outer === undefined) return 0;
      [left, right, index] = outer;
      continue;
    }
    const leftMember = left[index];
    const rightMember = right[index++];
    if (!Array.isArray(leftMember) || !Array.isArray(rightMember)) {
      const order = compareValues(caller, leftMember, rightMember);
      if (order !== 0) return order;
      continue;
    }
    if (++entered > UNTRACKED_ARRAYS) {
      // A pair that was met before either tied or is still open, so it decides nothing here.
      const partners = (met ??= new Map()).get(leftMember) ?? new Set();
      if (partners.has(rightMember)) continue;
      met.set(leftMember, partners.add(rightMember));
    }
    (suspended ??= []).push([left, right, index]);
    left = leftMember;
    right = rightMember;
    index = 0;
  }
}
