// Functions that make re-iterable iterables.

import { badValue, requireCallable } from "../../shim/checks.js";
import { requireCount, requireKey } from "../contract/arguments.js";
import { RingBuffer } from "../collections/ring-buffer.js";
import { isBreadthFirst, requireUnfoldStep } from "./arguments.js";
import type { KeyTo, Source, TraverseOptions } from "../contract/types.js";
import { openOnce } from "../sync/input.js";
import { handOut } from "../sync/one-shot.js";
import { DONE } from "../../shim/done.js";
import { produce, type Reader } from "../sync/reader.js";

function reiterable<T>(start: () => Reader): Iterable<T> {
  return { [Symbol.iterator]: () => handOut(start()) as Iterator<T> };
}

function byIndex<T>(valueAt: (index: number) => unknown, count: number): Iterable<T> {
  return reiterable(() => {
    let index = 0;
    return produce(() => (index < count ? valueAt(index++) : DONE));
  });
}

/**
 * Makes a source of the given values.
 * @example
 * from(of(1, 2, 3)).toArray(); // => [1, 2, 3]
 */
export function of<T extends unknown[]>(...values: T): Iterable<T[number]> {
  return byIndex((index) => values[index], values.length);
}

/**
 * Makes a source that has no values.
 * @example
 * from(empty<number>()).toArray(); // => []
 */
export function empty<T = never>(): Iterable<T> {
  return of();
}

/**
 * Makes a source that gives `value` so many `times`, or without end by default.
 * @example
 * from(repeat("a", 3)).toArray(); // => ["a", "a", "a"]
 */
export function repeat<T>(value: T, times: number = Infinity): Iterable<T> {
  return byIndex(() => value, requireCount("repeat", "times", times));
}

/**
 * Makes a source of what `valueAt` returns for 0, 1, 2 and so on. It gives `times` values, or goes
 * on without end by default.
 * @example
 * from(generate((index) => index * index, 4)).toArray(); // => [0, 1, 4, 9]
 */
export function generate<T>(valueAt: (index: number) => T, times: number = Infinity): Iterable<T> {
  requireCallable("generate", "valueAt", valueAt);
  return byIndex(valueAt, requireCount("generate", "times", times));
}

/**
 * Makes an endless source that starts with `seed`. Each later value is what `next` returns for the
 * one before.
 * @example
 * from(iterate(1, (n) => n * 2)).take(4).toArray(); // => [1, 2, 4, 8]
 */
export function iterate<T>(seed: T, next: (previous: T) => T): Iterable<T> {
  requireCallable("iterate", "next", next);
  return reiterable(() => {
    let value = seed;
    let index = 0;
    return produce(() => (index++ === 0 ? value : (value = next(value))));
  });
}

/**
 * Makes values out of a changing state, which starts as `seed`. Each call of `step` returns the next
 * value together with the state for the call after it, or `undefined` to end.
 * @example
 * from(unfold(3, (n) => (n > 0 ? [n * 10, n - 1] : undefined))).toArray(); // => [30, 20, 10]
 */
export function unfold<State, T>(
  seed: State,
  step: (state: State) => readonly [value: T, nextState: State] | undefined,
): Iterable<T> {
  requireCallable("unfold", "step", step);
  return reiterable(() => {
    let state = seed;
    return produce(() => {
      const result = requireUnfoldStep(step(state));
      if (!result) return DONE;
      state = result[1] as State;
      return result[0];
    });
  });
}

function requireBound(name: string, value: unknown, type: string, mayBeInfinite = false): void {
  const isInfinite = value === Infinity || value === -Infinity;
  if (isInfinite && mayBeInfinite) return;
  if (typeof value !== type) throw badValue("range", `${name} must be a ${type}`, value);
  if (isInfinite || value !== value) {
    const rule = mayBeInfinite ? "must not be NaN" : "must be finite";
    throw badValue("range", `${name} ${rule}`, value, RangeError);
  }
}

/**
 * Makes a source of numbers or bigints from `start` up to, but not including, `end`, moving by
 * `step`. By default `start` is 0 and `step` is 1. As in Python, it is empty if the step leads away
 * from `end`, so counting down needs a negative step.
 * @example
 * from(range(2, 10, 3)).toArray(); // => [2, 5, 8]
 */
export function range(end: number): Iterable<number>;
export function range(end: bigint): Iterable<bigint>;
export function range(start: number, end: number, step?: number): Iterable<number>;
export function range(start: bigint, end: bigint | number, step?: bigint): Iterable<bigint>;
export function range(first: unknown, second?: unknown, stride?: unknown): Iterable<unknown> {
  const type = typeof first === "bigint" ? "bigint" : "number";
  // Bigints take the same arithmetic as numbers, so they are typed as such here.
  const convert = (type === "bigint" ? BigInt : Number) as (value: number) => number;
  const [start, end] = (second === undefined ? [convert(0), first] : [first, second]) as number[];
  const step = (stride === undefined ? convert(1) : stride) as number;
  requireBound("start", start, type);
  requireBound("end", end, type, true);
  requireBound("step", step, type);
  if (!step) throw badValue("range", "step must not be zero", step, RangeError);
  return reiterable(() => {
    let index = 0;
    return produce(() => {
      // Multiplying keeps the rounding errors of a fractional step from adding up.
      const value = start + step * convert(index++);
      return (step > 0 ? value < end : value > end) ? value : DONE;
    });
  });
}

type OpenChildren = (node: unknown) => Reader | undefined;

function depthFirst(root: unknown, openChildren: OpenChildren): Reader {
  const path: Reader[] = [];
  let node: unknown = DONE;
  const next = (): unknown => {
    if (node === DONE) return (node = root);
    const children = openChildren(node);
    if (children) path.push(children);
    for (; path.length > 0; path.pop()) {
      const siblings = path[path.length - 1];
      node = siblings.pull();
      if (!siblings.ended) return node;
    }
    return DONE;
  };
  return produce(next, () => path.reverse());
}

function breadthFirst(root: unknown, openChildren: OpenChildren): Reader {
  const parents = new RingBuffer<unknown>();
  let siblings: Reader | undefined = openOnce("traverse", "root", [root]);
  const next = (): unknown => {
    for (; ; siblings = openChildren(parents.shift())) {
      const node = siblings?.pull();
      if (siblings && !siblings.ended) {
        parents.push(node);
        return node;
      }
      if (parents.size === 0) return DONE;
    }
  };
  return produce(next, () => [siblings]);
}

/**
 * Makes a source of all the nodes of a tree, starting with `root`. Each node comes before its
 * children. `children` is a function that returns those of a node, or the name of the property that
 * holds them; for a leaf, they may be `null` or `undefined`. A node that can be reached twice is
 * given twice.
 * @example
 * from(traverse(1, (n) => (n < 3 ? [n * 2, n * 2 + 1] : []))).toArray(); // => [1, 2, 4, 5, 3]
 */
export function traverse<T>(
  root: T,
  children: KeyTo<T, Source<NoInfer<T>> | null | undefined>,
  options?: TraverseOptions,
): Iterable<T> {
  const childrenOf = requireKey("traverse", "children", children);
  const walk = isBreadthFirst(options) ? breadthFirst : depthFirst;
  return reiterable(() => {
    let index = 0;
    return walk(root, (node) => {
      const nodes = childrenOf(node, index++);
      if (nodes === undefined || nodes === null) return undefined;
      return openOnce("traverse", "the result of children", nodes);
    });
  });
}
