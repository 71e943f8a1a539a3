import { abandonSteps, callKey, flatten, requireSteps, type StepCall } from "./data-last/steps.js";

/**
 * Passes `value` to the first function, its result to the second, and so on, and returns the last
 * result. The steps of `iterwise/fp` are made for it, and neighbouring ones run as one query. Nothing is
 * awaited between the steps. The types follow twelve steps; with more, the result is `unknown`.
 * @section Composing functions
 * @call pipe(value, ...functions)
 * @example
 * pipe(range(1, 4), (numbers) => [...numbers], (array) => array.join("+")); // => "1+2+3"
 */
export function pipe<A>(value: A): A;
export function pipe<A, B>(value: A, first: (value: A) => B): B;
export function pipe<A, B, C>(value: A, first: (value: A) => B, second: (value: B) => C): C;
export function pipe<A, B, C, D>(
  value: A,
  first: (value: A) => B,
  second: (value: B) => C,
  third: (value: C) => D,
): D;
export function pipe<A, B, C, D, E>(
  value: A,
  first: (value: A) => B,
  second: (value: B) => C,
  third: (value: C) => D,
  fourth: (value: D) => E,
): E;
export function pipe<A, B, C, D, E, F>(
  value: A,
  first: (value: A) => B,
  second: (value: B) => C,
  third: (value: C) => D,
  fourth: (value: D) => E,
  fifth: (value: E) => F,
): F;
export function pipe<A, B, C, D, E, F, G>(
  value: A,
  first: (value: A) => B,
  second: (value: B) => C,
  third: (value: C) => D,
  fourth: (value: D) => E,
  fifth: (value: E) => F,
  sixth: (value: F) => G,
): G;
export function pipe<A, B, C, D, E, F, G, H>(
  value: A,
  first: (value: A) => B,
  second: (value: B) => C,
  third: (value: C) => D,
  fourth: (value: D) => E,
  fifth: (value: E) => F,
  sixth: (value: F) => G,
  seventh: (value: G) => H,
): H;
export function pipe<A, B, C, D, E, F, G, H, I>(
  value: A,
  first: (value: A) => B,
  second: (value: B) => C,
  third: (value: C) => D,
  fourth: (value: D) => E,
  fifth: (value: E) => F,
  sixth: (value: F) => G,
  seventh: (value: G) => H,
  eighth: (value: H) => I,
): I;
export function pipe<A, B, C, D, E, F, G, H, I, J>(
  value: A,
  first: (value: A) => B,
  second: (value: B) => C,
  third: (value: C) => D,
  fourth: (value: D) => E,
  fifth: (value: E) => F,
  sixth: (value: F) => G,
  seventh: (value: G) => H,
  eighth: (value: H) => I,
  ninth: (value: I) => J,
): J;
export function pipe<A, B, C, D, E, F, G, H, I, J, K>(
  value: A,
  first: (value: A) => B,
  second: (value: B) => C,
  third: (value: C) => D,
  fourth: (value: D) => E,
  fifth: (value: E) => F,
  sixth: (value: F) => G,
  seventh: (value: G) => H,
  eighth: (value: H) => I,
  ninth: (value: I) => J,
  tenth: (value: J) => K,
): K;
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L>(
  value: A,
  first: (value: A) => B,
  second: (value: B) => C,
  third: (value: C) => D,
  fourth: (value: D) => E,
  fifth: (value: E) => F,
  sixth: (value: F) => G,
  seventh: (value: G) => H,
  eighth: (value: H) => I,
  ninth: (value: I) => J,
  tenth: (value: J) => K,
  eleventh: (value: K) => L,
): L;
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M>(
  value: A,
  first: (value: A) => B,
  second: (value: B) => C,
  third: (value: C) => D,
  fourth: (value: D) => E,
  fifth: (value: E) => F,
  sixth: (value: F) => G,
  seventh: (value: G) => H,
  eighth: (value: H) => I,
  ninth: (value: I) => J,
  tenth: (value: J) => K,
  eleventh: (value: K) => L,
  twelfth: (value: L) => M,
): M;
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M>(
  value: A,
  first: (value: A) => B,
  second: (value: B) => C,
  third: (value: C) => D,
  fourth: (value: D) => E,
  fifth: (value: E) => F,
  sixth: (value: F) => G,
  seventh: (value: G) => H,
  eighth: (value: H) => I,
  ninth: (value: I) => J,
  tenth: (value: J) => K,
  eleventh: (value: K) => L,
  twelfth: (value: L) => M,
  ...more: ((value: never) => unknown)[]
): unknown;
export function pipe(value: unknown, ...given: unknown[]): unknown {
  const steps = flatten(given);
  let begun = 0;
  try {
    requireSteps("pipe", steps);
    for (const step of steps) {
      const call = step[callKey] as StepCall | undefined;
      const next = steps[++begun]?.[callKey];
      value = call?.engine.apply
        ? call.engine.apply(value, call, call.engine === next?.engine)
        : step(value);
    }
  } catch (error) {
    // A step that has begun sees to its own sources.
    abandonSteps(steps.slice(begun), begun ? [] : [value]);
    throw error;
  }
  return value;
}
