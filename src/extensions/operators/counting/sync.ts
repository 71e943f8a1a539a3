// Consumers that count. Each stops as soon as it knows its answer.

import type { Predicate, Source } from "../../contract/types.js";
import { fold } from "../../sync/loop-operator.js";
import { atLeastLoop, atMostLoop, consumeLoop, countLoop, isEmptyLoop } from "./loops.js";

/**
 * Returns the number of values, or the number that pass the predicate.
 * @example
 * from([1, 2, 3]).count((n) => n > 1); // => 2
 */
export const count: <T>(source: Source<T>, predicate?: Predicate<T>) => number = fold<typeof count>(
  "count",
  countLoop,
);

/**
 * Tells whether there are no values. It reads one value at most.
 * @example
 * from([]).isEmpty(); // => true
 */
export const isEmpty: <T>(source: Source<T>) => boolean = fold<typeof isEmpty>(
  "isEmpty",
  isEmptyLoop,
);

/**
 * Tells whether there are `count` values or more. It stops reading as soon as it knows.
 * @example
 * from([1, 2, 3]).atLeast(2); // => true
 */
export const atLeast: <T>(source: Source<T>, count: number) => boolean = fold<typeof atLeast>(
  "atLeast",
  atLeastLoop,
);

/**
 * Tells whether there are `count` values or fewer. It stops reading as soon as it knows.
 * @example
 * from([1, 2, 3]).atMost(2); // => false
 */
export const atMost: typeof atLeast = fold<typeof atMost>("atMost", atMostLoop);

/**
 * Reads the source to its end for the sake of its side effects, and discards the values.
 * @example
 * const seen: number[] = [];
 * from([1, 2]).tap((n) => seen.push(n)).consume();
 * seen; // => [1, 2]
 */
export const consume: <T>(source: Source<T>) => void = fold<typeof consume>("consume", consumeLoop);
