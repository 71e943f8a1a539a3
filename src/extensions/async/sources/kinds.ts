// Tells the kinds of source apart, by what they can do: they may come from any library or realm.

import { isThenable } from "../../../shim/async/flow.js";
import { asyncIteratorKey } from "../../../shim/async/host-prototype.js";
import { badValue, isObject } from "../../../shim/checks.js";
import { isSource } from "../../sync/input.js";
import type { ReadableStreamLike } from "../../contract/async-types.js";
import type { NodeStream } from "./node-stream.js";
import type { LineReader } from "./readline.js";

export const hasMethod = (value: unknown, key: PropertyKey): boolean =>
  typeof (value as Record<PropertyKey, unknown> | undefined)?.[key] === "function";

export const isWebStream = (value: unknown): value is ReadableStreamLike<unknown> =>
  hasMethod(value, "getReader");

export const isNodeStream = (value: unknown): value is NodeStream =>
  hasMethod(value, "destroy") &&
  (hasMethod(value, "pipe") || hasMethod(value, "on")) &&
  hasMethod(value, asyncIteratorKey);

export const isLineReader = (value: unknown): value is LineReader =>
  hasMethod(value, "prompt") && hasMethod(value, "close") && hasMethod(value, asyncIteratorKey);

/** Whether a value is an object that can be iterated in some way. */
export const isIterableObject = (value: unknown): boolean =>
  isObject(value) &&
  (hasMethod(value, Symbol.iterator) || hasMethod(value, asyncIteratorKey) || isWebStream(value));

/** A promise of any library. Other thenables, such as query builders, start their work at `then`. */
export const isPromise = (value: unknown): boolean =>
  isThenable(value) && hasMethod((value as object).constructor, "resolve");

/** Whether a source has started by itself, and so has to be closed even if it is never read. */
export const isUnderWay = (value: unknown): boolean =>
  hasMethod(value, "next") ||
  isPromise(value) ||
  isWebStream(value) ||
  isNodeStream(value) ||
  isLineReader(value);

export const isAsyncSource = (value: unknown): boolean =>
  hasMethod(value, asyncIteratorKey) || isSource(value) || isWebStream(value) || isThenable(value);

/** What a callback may give as a source. A string is far more likely meant as one value. */
export const isInnerSource = (value: unknown): boolean => isObject(value) && isAsyncSource(value);

export function requireInnerSource(caller: string, name: string, value: unknown): unknown {
  if (isInnerSource(value)) return value;
  const rule = `${name} must be a source of values (for one value, write [value])`;
  throw badValue(caller, rule, value);
}

/**
 * Applies `check` to a callback's result, or to what that promises. A promise is opened as it is, and
 * not awaited first, so that its source is closed if it comes too late.
 */
export const whenReady = (result: unknown, check: (source: unknown) => unknown): unknown =>
  isThenable(result) ? Promise.resolve(result).then(check) : check(result);

/** Whether a stream has an iterator of its own, and not that of the class which gave it `method`. */
export function overridesIterator(stream: object, method: string): boolean {
  for (let owner: object | null = stream; owner; owner = Object.getPrototypeOf(owner) as object) {
    if (Object.prototype.hasOwnProperty.call(owner, asyncIteratorKey)) {
      return !Object.prototype.hasOwnProperty.call(owner, method);
    }
  }
  return false;
}
