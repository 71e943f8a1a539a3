// The argument checks that the sync and the async operators share. Each takes its argument by the
// declared type, so that the compiler notices a check of the wrong one, and trusts nothing about it.

import { badValue, type Callback, describe, isObject, requireCallable } from "../../shim/checks.js";
import { sameValueZero } from "../collections/same-value-zero.js";
import {
  type Compare,
  compareOption,
  type CompareOptions,
  type Equality,
  equalityOption,
  type EqualityOptions,
} from "./options.js";
import { soleOption } from "./sole-option.js";
import type { RandomOptions } from "./types.js";

export type MaybeEquality = Equality<unknown> | undefined;

export const identity: Callback = (value) => value;
export const pair: Callback = (left, right) => [left, right];

export function requireInteger(caller: string, name: string, value: number): number {
  if (Number.isInteger(value)) return value;
  throw badValue(caller, `${name} must be an integer`, value);
}

export function requireFiniteCount(caller: string, name: string, value: number, min = 0): number {
  const count = requireInteger(caller, name, value);
  if (count >= min) return count;
  const rule = min === 0 ? "must not be negative" : `must be at least ${min}`;
  throw badValue(caller, `${name} ${rule}`, count, RangeError);
}

/** A count that decides at once how much memory is taken. */
export function requireCountUpTo(caller: string, name: string, value: number, max: number): number {
  const count = requireFiniteCount(caller, name, value);
  if (count <= max) return count;
  throw badValue(caller, `${name} must be at most ${max}`, count, RangeError);
}

/** A count that may also be `Infinity`. */
export function requireCount(caller: string, name: string, value: number, min = 0): number {
  if (value === Infinity) return value;
  if (value !== -Infinity) return requireFiniteCount(caller, name, value, min);
  throw badValue(caller, `${name} must not be negative`, value, RangeError);
}

export function requireFraction(caller: string, name: string, value: number): number {
  if (typeof value !== "number") throw badValue(caller, `${name} must be a number`, value);
  if (value >= 0 && value <= 1) return value;
  throw badValue(caller, `${name} must be from 0 to 1`, value, RangeError);
}

type AnyFunction = (...args: never) => unknown;

export const requireCallback: (caller: string, name: string, callback: AnyFunction) => Callback =
  requireCallable;

export function optionalCallback(
  caller: string,
  name: string,
  callback: AnyFunction | undefined,
): Callback | undefined {
  return callback === undefined ? undefined : requireCallable(caller, name, callback);
}

/** How a key is taken from a value: by a function, by a property name, or as the value itself. */
export type Selector = Callback | PropertyKey | undefined;

/** A key as a caller passes it. */
export type KeyArgument = AnyFunction | PropertyKey;

export function requireSelector(caller: string, name: string, key: KeyArgument): Selector {
  if (typeof key === "function") return key as Callback;
  if (typeof key === "string" || typeof key === "number" || typeof key === "symbol") return key;
  throw badValue(caller, `${name} must be a function or a property name`, key);
}

export function optionalSelector(
  caller: string,
  name: string,
  key: KeyArgument | undefined,
): Selector {
  return key === undefined ? undefined : requireSelector(caller, name, key);
}

/** The error for `null` or `undefined` under a key that is a property name. */
export function missingRow(caller: string, key: PropertyKey, value: unknown, index: number): Error {
  return badValue(
    caller,
    `the value at index ${index} must have a property ${describe(key)}`,
    value,
  );
}

export function applySelector(
  caller: string,
  selector: Selector,
  value: unknown,
  index: number,
): unknown {
  if (typeof selector === "function") return selector(value, index);
  if (selector === undefined) return value;
  if (value === undefined || value === null) throw missingRow(caller, selector, value, index);
  return (value as Record<PropertyKey, unknown>)[selector];
}

/** A function or a property name, as a function. */
export function requireKey(caller: string, name: string, key: KeyArgument): Callback {
  const selector = requireSelector(caller, name, key);
  if (typeof selector === "function") return selector;
  return (value, index) => applySelector(caller, selector, value, index as number);
}

export function optionalKey(
  caller: string,
  name: string,
  key: KeyArgument | undefined,
): Callback | undefined {
  return key === undefined ? undefined : requireKey(caller, name, key);
}

function isOptions(value: unknown): boolean {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Arguments of which only the last can be options. */
type OptionsLast<Args extends unknown[]> =
  Required<Args> extends [unknown, unknown, ...unknown[]]
    ? Args extends [(infer First)?, ...infer Others]
      ? [Extract<First, KeyArgument>?, ...OptionsLast<Others>]
      : never
    : Args;

/** Moves an options object that stands in for optional arguments to its own `position`. */
export function withOptionsAt<Args extends unknown[]>(
  position: number,
  args: Args,
): OptionsLast<Args> {
  let last = args.length - 1;
  while (last >= 0 && args[last] === undefined) last--;
  if (last < 0 || last >= position || !isOptions(args[last])) return args as OptionsLast<Args>;
  const moved = args.slice(0, last);
  moved[position] = args[last];
  return moved as OptionsLast<Args>;
}

/** Takes apart `(key?, options?)`. Without a key, each value is its own. */
export function keyThenOptions<Options extends object>(
  caller: string,
  args: [keyOrOptions?: KeyArgument | object, options?: Options],
): [keyOf: Callback, options: Options | undefined] {
  const [key, options] = withOptionsAt(1, args);
  return [optionalKey(caller, "key", key) ?? identity, options];
}

/** Reads one option. */
export function optionOf<Options extends object, Name extends keyof Options & string>(
  caller: string,
  name: Name,
  options: Options | undefined,
): Options[Name] | undefined {
  if (options === undefined) return undefined;
  if (isOptions(options)) return options[name];
  throw badValue(caller, `options must be an object such as { ${name} }`, options);
}

export const equalityOf = equalityOption as (
  caller: string,
  options: EqualityOptions<never> | undefined,
) => MaybeEquality;

/** The `{ equality }` option, for operators that compare without hashing. */
export function equalsOf(
  caller: string,
  options: EqualityOptions<never> | undefined,
): (a: unknown, b: unknown) => boolean {
  return equalsUnder(equalityOf(caller, options));
}

export function equalsUnder(equality: MaybeEquality): (a: unknown, b: unknown) => boolean {
  return equality ? (a, b) => sameValueZero(a, b) || equality.equals(a, b) : sameValueZero;
}

export const compareOf = compareOption as (
  caller: string,
  options: CompareOptions<never> | undefined,
) => Compare<unknown>;

/** The `{ random }` option, as a function that picks an integer from 0 up to `count`. */
export function pickerOf(
  caller: string,
  options: RandomOptions | undefined,
): (count: number) => number {
  const random = optionalCallback(caller, "random", soleOption(caller, "random", options));
  return (count) => {
    const fraction = (random ?? Math.random)();
    if (typeof fraction === "number" && fraction >= 0 && fraction < 1) {
      return Math.floor(fraction * count);
    }
    throw badValue(caller, "random must give a number from 0 up to 1", fraction, RangeError);
  };
}

/** Checks a value that `unzip` takes apart, or that is read as an entry. */
export function requireTuple(caller: string, value: unknown, index: unknown): unknown[] {
  if (isObject(value)) return value as unknown[];
  throw badValue(caller, `the value at index ${index as number} must be an array`, value);
}

/** The key and the value for `toMap` and `toObject`, which read entries when there is no key. */
export function entrySelectors(
  caller: string,
  key: KeyArgument | undefined,
  select: KeyArgument | undefined,
): [keyOf: Callback, valueOf: Callback] {
  const keyOf = optionalKey(caller, "key", key);
  const valueOf = optionalKey(caller, "select", select);
  if (keyOf) return [keyOf, valueOf ?? identity];
  return [
    (entry, index) => requireTuple(caller, entry, index)[0],
    valueOf ?? ((entry) => (entry as unknown[])[1]),
  ];
}
