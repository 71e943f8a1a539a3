// Abstract operations that turn iterators and iterables into stages.

import { badValue, isObject, requireCallable, requireObject } from "../checks.js";
import { call } from "../intrinsics.js";
import { stageBehind } from "./helper.js";
import { createRecord, type Stage } from "./stage.js";
import { recordBehind } from "./wrapper.js";

/** https://tc39.es/ecma262/#sec-getiteratordirect */
export function getIteratorDirect(iterator: object): Stage {
  const { next } = iterator as { next: unknown };
  return (
    stageBehind(iterator, next) ?? recordBehind(iterator, next) ?? createRecord(iterator, next)
  );
}

/** GetMethod(iterable, @@iterator), where the method must exist. */
export function getIteratorMethod(caller: string, name: string, iterable: object): unknown {
  const method: unknown = (iterable as Iterable<unknown>)[Symbol.iterator];
  return requireCallable(caller, `${name}[Symbol.iterator]`, method);
}

/** https://tc39.es/ecma262/#sec-getiteratorfrommethod, up to the reading of `next`. */
export function callIteratorMethod(caller: string, iterable: unknown, method: unknown): object {
  return requireObject(caller, "the result of [Symbol.iterator]()", call(method, iterable));
}

/**
 * https://tc39.es/ecma262/#sec-getiteratorflattenable, up to the reading of `next`.
 * Strings are refused unless `allowStrings` is set.
 */
export function toIterator(
  caller: string,
  name: string,
  value: unknown,
  allowStrings = false,
): object {
  if (!isObject(value) && !(allowStrings && typeof value === "string")) {
    throw badValue(caller, `${name} must be an iterable object or an iterator`, value);
  }
  const method: unknown = (value as Iterable<unknown>)[Symbol.iterator];
  if (method === undefined || method === null) return requireObject(caller, name, value);
  return callIteratorMethod(caller, value, requireCallable(caller, "[Symbol.iterator]", method));
}
