// Arrangements of gathered values, in the order of Python's itertools.

import { requireCountUpTo } from "../../contract/arguments.js";

/** The other arrangements are no longer than their pool, but these are as long as is asked. */
export function requireMultisetSize(caller: string, size: number): number {
  return requireCountUpTo(caller, "size", size, 2 ** 24);
}

/** Gives a fresh array at each call, and `undefined` after the last. */
export type Arrangements = () => unknown[] | undefined;

const none: Arrangements = () => undefined;

const countTo = (length: number): number[] => Array.from({ length }, (_, index) => index);

/** Reads the first arrangement as it stands, and each later one after an `advance`. */
function arrangements(read: () => unknown[], advance: () => boolean): Arrangements {
  let hasStarted = false;
  return () => {
    if (hasStarted && !advance()) return undefined;
    hasStarted = true;
    return read();
  };
}

export function productOf(pools: unknown[][]): Arrangements {
  if (pools.some((pool) => pool.length === 0)) return none;
  const picks = pools.map(() => 0);
  return arrangements(
    () => picks.map((pick, place) => pools[place][pick]),
    () => {
      let place = picks.length - 1;
      while (place >= 0 && ++picks[place] === pools[place].length) picks[place--] = 0;
      return place >= 0;
    },
  );
}

/** Picks whose indexes rise by at least `gap` from each place to the next. */
function risingPicks(pool: unknown[], size: number, gap: 0 | 1): Arrangements {
  if (size > 0 && (size - 1) * gap >= pool.length) return none;
  const picks = countTo(size).map((place) => place * gap);
  return arrangements(
    () => picks.map((pick) => pool[pick]),
    () => {
      let place = size - 1;
      while (place >= 0 && picks[place] === pool.length - 1 - (size - 1 - place) * gap) place--;
      if (place < 0) return false;
      picks[place]++;
      while (++place < size) picks[place] = picks[place - 1] + gap;
      return true;
    },
  );
}

export function combinationsOf(pool: unknown[], size: number): Arrangements {
  return risingPicks(pool, size, 1);
}

export function multisetsOf(pool: unknown[], size: number): Arrangements {
  return risingPicks(pool, size, 0);
}

export function subsetsOf(pool: unknown[]): Arrangements {
  let size = 0;
  let next = combinationsOf(pool, size);
  return () => next() ?? (next = combinationsOf(pool, ++size))();
}

export function permutationsOf(pool: unknown[], size: number = pool.length): Arrangements {
  if (size > pool.length) return none;
  // The first `size` are the picks. The unused indexes follow, in rising order.
  const indexes = countTo(pool.length);
  const swapsMade = countTo(size).fill(0);
  return arrangements(
    () => swapsMade.map((_, place) => pool[indexes[place]]),
    () => {
      for (let place = size - 1; place >= 0; place--) {
        const current = indexes[place];
        const partner = place + ++swapsMade[place];
        if (partner < indexes.length) {
          indexes[place] = indexes[partner];
          indexes[partner] = current;
          return true;
        }
        // This place has had every index, and now holds the greatest: restore the rising order.
        for (let index = place + 1; index < indexes.length; index++) {
          indexes[index - 1] = indexes[index];
        }
        indexes[indexes.length - 1] = current;
        swapsMade[place] = 0;
      }
      return false;
    },
  );
}
