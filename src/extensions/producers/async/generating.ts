// The twins of the sync sources that take a callback. They await what it returns.

import type { AsyncStage } from "../../../shim/async/stage.js";
import { type Callback, requireCallable } from "../../../shim/checks.js";
import { DONE } from "../../../shim/done.js";
import { requireCount, requireKey } from "../../contract/arguments.js";
import { RingBuffer } from "../../collections/ring-buffer.js";
import { isBreadthFirst, requireUnfoldStep } from "../arguments.js";
import type { KeyTo, TraverseOptions } from "../../contract/types.js";
import { whenReady } from "../../async/sources/kinds.js";
import { innerStage } from "../../async/sources/run.js";
import { give, type Path, type Routine, routine } from "../../async/stages/routine.js";
import type { AsyncSource, Awaitable } from "../../contract/async-types.js";
import { asyncReiterable } from "./reiterable.js";

const generated = <T>(body: (path: Path) => Routine): AsyncIterable<T> =>
  asyncReiterable(() => routine([], body));

/**
 * The awaited result of `valueAt` for 0, 1, 2 and so on.
 * @example
 * await fromAsync(generate(async (index) => index * 2, 3)).toArray(); // => [0, 2, 4]
 */
export function generate<T>(
  valueAt: (index: number) => T,
  times: number = Infinity,
): AsyncIterable<Awaited<T>> {
  requireCallable("generate", "valueAt", valueAt);
  requireCount("generate", "times", times);
  return generated(function* () {
    for (let index = 0; index < times; index++) yield give(yield valueAt(index));
  });
}

/**
 * The seed, and then without end the awaited result of `next` for the value before.
 * @example
 * await fromAsync(iterate(1, async (n) => n * 2)).take(4).toArray(); // => [1, 2, 4, 8]
 */
export function iterate<T>(
  seed: Awaitable<T>,
  next: (previous: T) => Awaitable<T>,
): AsyncIterable<T> {
  requireCallable("iterate", "next", next);
  return generated(function* () {
    for (let value = yield seed; ; value = yield next(value as T)) yield give(value);
  });
}

/**
 * The values that `step` gives, each with the state for its next call, until it gives `undefined`.
 * @example
 * await fromAsync(unfold(3, async (n) => (n > 0 ? [n * 10, n - 1] : undefined))).toArray(); // => [30, 20, 10]
 */
export function unfold<State, T>(
  seed: State,
  step: (state: State) => Awaitable<readonly [value: T, nextState: State] | undefined>,
): AsyncIterable<Awaited<T>> {
  requireCallable("unfold", "step", step);
  return generated(function* () {
    for (let state = seed, result; (result = requireUnfoldStep(yield step(state)));) {
      state = result[1] as State;
      yield give(yield result[0]);
    }
  });
}

const orNone = (nodes: unknown): unknown => nodes ?? [];

function childrenStage(childrenOf: Callback, node: unknown, index: number): AsyncStage {
  const nodes = whenReady(childrenOf(node, index), orNone);
  return innerStage("traverse", "the result of children", nodes);
}

function* depthFirst(root: unknown, childrenOf: Callback, path: Path): Routine {
  for (let node = yield root, index = 0; ; index++) {
    yield give(node);
    let siblings: AsyncStage | undefined = path.enter(childrenStage(childrenOf, node, index));
    while ((node = yield siblings) === DONE) if (!(siblings = path.exit())) return;
  }
}

function* breadthFirst(root: unknown, childrenOf: Callback, path: Path): Routine {
  const parents = new RingBuffer([yield root]);
  yield give(parents.at(0));
  for (let index = 0; parents.size > 0; index++) {
    const siblings = path.enter(childrenStage(childrenOf, parents.shift(), index));
    for (let node; (node = yield siblings) !== DONE;) {
      parents.push(node);
      yield give(node);
    }
    path.exit();
  }
}

/**
 * The nodes of a tree, each before its children, which may be any async source. For a leaf,
 * `children` may give `null` or `undefined`. A node that can be reached twice is given twice.
 * @example
 * await fromAsync(traverse(1, async (n) => (n < 3 ? [n * 2, n * 2 + 1] : []))).toArray(); // => [1, 2, 4, 5, 3]
 */
export function traverse<T>(
  root: T,
  children: KeyTo<T, Awaitable<AsyncSource<NoInfer<T>> | null | undefined>>,
  options?: TraverseOptions,
): AsyncIterable<T> {
  const childrenOf = requireKey("traverse", "children", children);
  const walk = isBreadthFirst(options) ? breadthFirst : depthFirst;
  return generated((path) => walk(root, childrenOf, path));
}
