// Turns the keys of a column into numbers whose ascending order is the wanted one. Those sort faster.

import { type Direction, isNull, NullsPlace } from "./direction.js";

// Strings are ranked when each occurs about this often, or more.
const MIN_REPEATS = 4;

/** Each string's place in sorted order, unless too many are distinct for that to pay. Nulls get NaN. */
function rankStrings(keys: (string | null | undefined)[]): Float64Array | undefined {
  const ids = new Map<string, number>();
  const ranks = new Float64Array(keys.length);
  for (let row = 0; row < keys.length; row++) {
    const key = keys[row];
    if (isNull(key)) continue;
    let id = ids.get(key);
    if (id === undefined) {
      if (ids.size * MIN_REPEATS > keys.length) return undefined;
      id = ids.size;
      ids.set(key, id);
    }
    ranks[row] = id;
  }
  const rankById = new Uint32Array(ids.size);
  for (const [rank, key] of [...ids.keys()].sort().entries()) rankById[ids.get(key)!] = rank;
  for (let row = 0; row < ranks.length; row++) {
    ranks[row] = isNull(keys[row]) ? NaN : rankById[ranks[row]];
  }
  return ranks;
}

/** The keys, if all are numbers other than NaN, or nulls that have a place. Those get NaN. */
function asNumbers(keys: unknown[], nulls: NullsPlace): Float64Array | undefined {
  if (typeof keys[0] !== "number" && !isNull(keys[0])) return undefined;
  const numbers = new Float64Array(keys.length);
  for (let row = 0; row < keys.length; row++) {
    const key = keys[row];
    if (typeof key === "number" && key === key) numbers[row] = key;
    else if (nulls !== NullsPlace.Compared && isNull(key)) numbers[row] = NaN;
    else return undefined;
  }
  return numbers;
}

/** Replaces each NaN by a number just beyond all the others, if there is one. */
function placeNulls(ranks: Float64Array, nulls: NullsPlace): Float64Array | undefined {
  let farthest = -Infinity;
  for (const rank of ranks) if (rank * nulls > farthest) farthest = rank * nulls;
  if (farthest === Infinity) return undefined;
  const beyond = Math.abs(farthest) <= Number.MAX_SAFE_INTEGER ? farthest + 1 : Infinity;
  return ranks.map((rank) => (rank === rank ? rank : beyond * nulls));
}

/** Whether all the keys that are compared are strings. */
export function isText(keys: unknown[], { nulls }: Direction): boolean {
  return keys.every(
    (key) => typeof key === "string" || (nulls !== NullsPlace.Compared && isNull(key)),
  );
}

/** The ranks of keys in the default order, where their types allow. */
export function ranksOf(
  keys: unknown[],
  { descending, nulls }: Direction,
  areText: boolean,
): Float64Array | undefined {
  const ranks = areText ? rankStrings(keys as string[]) : asNumbers(keys, nulls);
  if (ranks === undefined) return undefined;
  if (descending) for (let row = 0; row < ranks.length; row++) ranks[row] = -ranks[row];
  return nulls === NullsPlace.Compared ? ranks : placeNulls(ranks, nulls);
}
