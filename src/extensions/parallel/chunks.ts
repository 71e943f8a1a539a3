// Cuts and packs values, so that they cross between threads as cheaply as they can.

import { type Parcel, trimViews } from "./views.js";

/** Any typed array. All kinds are handled alike, so the type names only one. */
export type TypedArray = Float64Array;

export type Chunk = unknown[] | TypedArray;

/** Fewer numbers than this are quicker to clone than to move in a typed array. */
const FEWEST_TO_PACK = 64;

export const isTypedArray = (value: unknown): value is TypedArray =>
  ArrayBuffer.isView(value) && "length" in value;

/** A part of a chunk. For a typed array, it is a view and not a copy. */
export function cut(chunk: Chunk, start: number, end?: number): Chunk {
  return Array.isArray(chunk) ? chunk.slice(start, end) : chunk.subarray(start, end);
}

/**
 * The values in a typed array, if all are numbers. Integers get an Int32Array, because what is read
 * from a Float64Array makes V8 compile a job for doubles, whose division and remainder are slower.
 */
function asNumbers(values: unknown[]): TypedArray | undefined {
  if (values.length < FEWEST_TO_PACK) return undefined;
  let areIntegers = true;
  for (const value of values) {
    if (typeof value !== "number") return undefined;
    areIntegers &&= Object.is(value | 0, value);
  }
  return new (areIntegers ? Int32Array : Float64Array)(values as number[]) as TypedArray;
}

/** The chunk in the form that is cheapest to post. The original stays usable. */
export function pack(chunk: Chunk): Parcel<Chunk> {
  const numbers = Array.isArray(chunk) && asNumbers(chunk);
  return numbers ? [numbers, [numbers.buffer]] : trimViews(chunk);
}

export function appendTo(target: unknown[], chunk: Chunk): unknown[] {
  for (let index = 0; index < chunk.length; index++) target.push(chunk[index]);
  return target;
}
