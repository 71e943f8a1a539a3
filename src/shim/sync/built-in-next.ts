// Gives the `next` of each common built-in iterator a call site of its own. There the engine sees
// one function, which it calls directly.

import { call as importedCall } from "../intrinsics.js";

// An import is no constant to the optimiser.
const call = importedCall as (next: unknown, receiver: unknown) => IteratorResult<unknown>;
const arrayNext: unknown = [].values().next;
const generatorNext: unknown = (function* () {})().next;
const setNext: unknown = new Set().values().next;
const mapNext: unknown = new Map().values().next;

/** Calls `next` if it is one of these, whose results need no check. */
export function callBuiltIn(next: unknown, receiver: unknown): IteratorResult<unknown> | undefined {
  if (next === arrayNext) return call(arrayNext, receiver);
  if (next === generatorNext) return call(generatorNext, receiver);
  if (next === setNext) return call(setNext, receiver);
  if (next === mapNext) return call(mapNext, receiver);
  return undefined;
}
