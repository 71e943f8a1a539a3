// Checks the keys and the options of an ordering, for the sync and the async operators alike.

import { badValue, type Callback, describe, isObject } from "../../../shim/checks.js";
import { defaultCompareFor } from "../../collections/default-compare.js";
import { withAdvice } from "../../contract/advice.js";
import {
  requireCallback,
  requireKey,
  requireSelector,
  type Selector,
} from "../../contract/arguments.js";
import type { Traits } from "../../contract/definition.js";
import type { Compare } from "../../contract/options.js";
import { describeForeign, describeNonOptions, notOptions } from "../../contract/sole-option.js";
import type { Key } from "../../contract/types.js";
import { type Direction, NullsPlace } from "./direction.js";
import type { SortLevel, SortOptions } from "./types.js";

const advice =
  "For a key or a direction, use orderBy, orderByDescending, thenBy or thenByDescending";

export const startsOrdering: Traits = { ordering: "starts", advice };
export const refinesOrdering: Traits = { ordering: "refines", advice };

/** One key of an ordering. */
export interface Level extends Direction {
  /** The key as it was given, and as a function. */
  readonly key: Selector;
  readonly keyOf: Callback;
}

type Options = SortOptions<unknown>;

/** Whether an option, under a name that other libraries use, asks for descending order. */
function asksForDescending(name: string, value: unknown): boolean | undefined {
  if (name === "desc" && typeof value === "boolean") return value || undefined;
  if (/^asc(ending)?$/.test(name) && typeof value === "boolean") return !value;
  if (!/^(dir|direction|order|sort|sort(Dir|Direction|Order))$/.test(name)) return undefined;
  if (value === 1 || value === -1) return value < 0;
  if (typeof value !== "string" || !/^(a|de)sc(end(ing)?)?$/i.test(value)) return undefined;
  return /^d/i.test(value);
}

/** Refuses an option that would be ignored, unless the order is the one that it asks for. */
function refuseForeign(
  caller: string,
  options: Options,
  descending: boolean,
  ownNames: string[],
): void {
  const foreign: [string, unknown][] = [];
  for (const [name, value] of Object.entries(options)) {
    if (ownNames.includes(name) || (name === "reverse" && value === true && descending)) continue;
    const asked = asksForDescending(name, value);
    if (asked !== undefined && asked !== descending) {
      const complaint = `there is no option "${name}"`;
      const wanted = asked ? "{ descending: true }" : "an ordering that is not descending";
      throw new TypeError(`${caller}: ${complaint}. For ${describe(value)}, use ${wanted}`);
    }
    // Beside `compare`, a foreign name for a key or a comparator may be meant for something else.
    if (name === "reverse" || options.compare === undefined) foreign.push([name, value]);
    else foreign.push([name, undefined]);
  }
  const got = describeForeign(foreign);
  if (got === "{ reverse }") {
    throw withAdvice(notOptions(caller, "compare", got), "Write { descending: true }");
  }
  if (got !== undefined) throw notOptions(caller, "compare", got);
}

function requireDescending(caller: string, descending: boolean | undefined): boolean {
  if (!descending || descending === true) return Boolean(descending);
  throw badValue(caller, "descending must be a boolean", descending);
}

function requireNullsPlace(caller: string, nulls: Options["nulls"]): NullsPlace {
  if (nulls === undefined || nulls === null) return NullsPlace.Compared;
  if (nulls === "first") return NullsPlace.First;
  if (nulls === "last") return NullsPlace.Last;
  throw badValue(caller, 'nulls must be "first" or "last"', nulls);
}

const optionNames = ["compare", "descending", "nulls"];
const levelNames = ["key", "compare", "descending", "nulls"];

/** `isDescending` says that the operator's name asks for descending order. */
export function requireLevel(
  caller: string,
  keyArgument: Key<unknown>,
  options: Options | undefined,
  isDescending: boolean,
  ownNames = optionNames,
): Level {
  const key = requireSelector(caller, "key", keyArgument);
  const keyOf = requireKey(caller, "key", keyArgument);
  if (options === undefined) {
    const compare = defaultCompareFor(caller);
    return { key, keyOf, compare, descending: isDescending, nulls: NullsPlace.Compared };
  }
  const given = typeof options === "object" ? options?.compare : undefined;
  const misfit = given === undefined ? describeNonOptions(options) : undefined;
  if (misfit !== undefined) throw notOptions(caller, "compare", misfit);
  const descending = isDescending || requireDescending(caller, options.descending);
  refuseForeign(caller, options, descending, ownNames);
  const compare =
    given === undefined
      ? defaultCompareFor(caller)
      : (requireCallback(caller, "compare", given) as Compare<unknown>);
  return { key, keyOf, compare, descending, nulls: requireNullsPlace(caller, options.nulls) };
}

/** Under this key all values tie, and so keep their order. */
const sameForAll = (): number => 0;

/** The levels of `orderBy`, which takes one key or a list. There is always at least one. */
export function requireLevels(
  caller: string,
  keyOrLevels: Key<unknown> | readonly SortLevel<unknown>[],
  options: Options | undefined,
  isDescending: boolean,
): Level[] {
  if (!Array.isArray(keyOrLevels)) {
    return [requireLevel(caller, keyOrLevels as Key<unknown>, options, isDescending)];
  }
  if (options !== undefined) {
    throw new TypeError(`${caller}: a list of levels takes no options. Give them to each level`);
  }
  if (keyOrLevels.length === 0) return [requireLevel(caller, sameForAll, undefined, false)];
  return Array.from(keyOrLevels, (level: Options & { key: Key<unknown> }) => {
    const rule = "each level must be an object such as { key, descending }";
    if (!isObject(level)) throw badValue(caller, rule, level);
    if (!("key" in level)) throw new TypeError(`${caller}: ${rule}, got one with no key`);
    return requireLevel(caller, level.key, level, isDescending, levelNames);
  });
}
