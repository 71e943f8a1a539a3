// Argument checks. `caller` is the name that the user called, such as "Iterator.prototype.take".

import { trunc } from "./intrinsics.js";

/** Any function: the checks vouch for nothing about its parameters. */
export type Callback = (...args: unknown[]) => unknown;

export function isObject(value: unknown): value is object {
  return typeof value === "object" ? value !== null : typeof value === "function";
}

/** Names a value for a message without running any of its code. */
export function describe(value: unknown): string {
  if (typeof value === "string") return `"${value}"`;
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "a function";
  return isObject(value) ? "an object" : String(value);
}

/** The error for a value that breaks a rule, which reads as in "limit must not be negative". */
export function badValue(
  caller: string,
  rule: string,
  value: unknown,
  ErrorType: new (message: string) => Error = TypeError,
): Error {
  return new ErrorType(`${caller}: ${rule}, got ${describe(value)}`);
}

export function requireObject(caller: string, name: string, value: unknown): object {
  if (isObject(value)) return value;
  throw badValue(caller, `${name} must be an object`, value);
}

export function requireCallable(caller: string, name: string, value: unknown): Callback {
  if (typeof value === "function") return value as Callback;
  throw badValue(caller, `${name} must be a function`, value);
}

/** Checks that a number counts something: once truncated, from 0 to 2^53-1, or Infinity. */
export function requireCountInRange(caller: string, name: string, count: number): number {
  if (count <= -1) throw badValue(caller, `${name} must not be negative`, count, RangeError);
  if (count >= 2 ** 53 && count !== Infinity) {
    throw badValue(caller, `${name} must be below 2 ** 53, or Infinity`, count, RangeError);
  }
  return count;
}

/** The coercion of `take` and `drop`: ToNumber, then ToIntegerOrInfinity. */
export function toLimit(caller: string, name: string, value: unknown): number {
  const isConvertible = typeof value !== "bigint" && typeof value !== "symbol";
  const limit = isConvertible ? +(value as number) : NaN;
  if (limit === limit) return trunc(requireCountInRange(caller, name, limit));
  throw badValue(caller, `${name} must be a number`, value, isConvertible ? RangeError : TypeError);
}
