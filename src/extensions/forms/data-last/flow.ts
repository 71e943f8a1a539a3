import { pipe } from "../pipe.js";
import { abandonSteps, flatten, requireSteps, type Step, stepsKey } from "./steps.js";

// One signature, and not an overload for each length as `pipe` has: TypeScript tries overloads twice,
// and the second time it no longer makes the flow generic for a generic first step. `this: void` tells
// a data-last operator that it starts a flow. The index keeps an annotation from deciding `M`.
/**
 * Joins steps into one, for later use: `flow(a, b)(source)` is `pipe(source, a, b)`. TypeScript takes
 * the type of the source from the first step's callback, from an annotation on the result, or from the
 * `pipe` that the flow stands in. The types follow twelve steps; with more, the result is `unknown`.
 * @example
 * const secondPage = flow(drop(2), take(2), toArray());
 * secondPage([1, 2, 3, 4, 5]); // => [3, 4]
 */
export function flow<
  A,
  B,
  C = B,
  D = C,
  E = D,
  F = E,
  G = F,
  H = G,
  I = H,
  J = I,
  K = J,
  L = K,
  M = L,
  More extends ((value: never) => unknown)[] = [],
>(
  first: (this: void, value: A) => B,
  second?: (value: B) => C,
  third?: (value: C) => D,
  fourth?: (value: D) => E,
  fifth?: (value: E) => F,
  sixth?: (value: F) => G,
  seventh?: (value: G) => H,
  eighth?: (value: H) => I,
  ninth?: (value: I) => J,
  tenth?: (value: J) => K,
  eleventh?: (value: K) => L,
  twelfth?: (value: L) => M,
  ...more: More
): (source: A) => [M, unknown][More extends [] ? 0 : 1];
export function flow(...given: unknown[]): unknown {
  const steps = flatten(given);
  try {
    requireSteps("flow", steps);
  } catch (error) {
    abandonSteps(steps, []);
    throw error;
  }
  const joined: Step = (source) => pipe(source, joined);
  joined[stepsKey] = steps;
  return joined;
}
