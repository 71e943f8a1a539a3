// The combinator for operators that take one source a value at a time. Where the value and the
// callback's result are already there, it makes no promise and no closure.

import { type Handler, isThenable, wait } from "../../../shim/async/flow.js";
import type { AsyncStage, Sink } from "../../../shim/async/stage.js";
import type { Callback } from "../../../shim/checks.js";
import { DONE } from "../../../shim/done.js";
import { identity } from "../../contract/arguments.js";
import { Outlet } from "./outlet.js";

/** What a step returns when it has nothing to give for a value. */
export const SKIP: unique symbol = /* @__PURE__ */ Symbol("skip");

/** Given a callback's awaited result, returns the value to give, `SKIP` or `DONE`. It may throw. */
export type OnResult = (result: unknown, value: unknown, index: number) => unknown;

/**
 * Awaits `callback(value, index)` for each value, and gives what `step` makes of that. `identity`
 * stands for no callback. When the source ends, or `isOver` says so before a pull, `finish` may
 * give one last value.
 */
export function transform(
  source: AsyncStage,
  callback: Callback,
  step: OnResult,
  finish?: () => unknown,
  isOver?: () => boolean,
): AsyncStage {
  let current: unknown;
  let index = -1;
  let isFinished = false;

  const onError: Handler = (error) => outlet.fail(error);
  const onResult: Handler = (result) => {
    if (!outlet.isOpen) return;
    let output: unknown;
    try {
      output = step(result, current, index);
    } catch (error) {
      return onError(error);
    }
    if (output === SKIP) outlet.advance();
    else if (output === DONE) outlet.end();
    else outlet.give(output);
  };

  function conclude(): void {
    let output: unknown;
    try {
      output = finish && !isFinished ? finish() : DONE;
    } catch (error) {
      return onError(error);
    }
    isFinished = true;
    if (output === DONE) outlet.end();
    else outlet.give(output);
  }

  const receive: Sink = (outcome, value) => {
    if (!outlet.isOpen) return;
    if (outcome !== "value") return outcome === "error" ? onError(value) : conclude();
    let result = (current = value);
    index++;
    if (callback !== identity) {
      try {
        result = callback(value, index);
        if (isThenable(result)) return wait(result, onResult, onError);
      } catch (error) {
        return onError(error);
      }
    }
    onResult(result);
  };
  const pull = (): void => {
    if (isFinished || isOver?.()) conclude();
    else source.pull(receive);
  };
  const outlet: Outlet = new Outlet([source], pull);
  return outlet.stage;
}

/** Calls `add` with the callback's result for each value, and then gives `finish()`, if any. */
export function absorb(
  source: AsyncStage,
  callback: Callback,
  add: OnResult,
  finish?: () => unknown,
): AsyncStage {
  const addAndSkip: OnResult = (result, value, index) => {
    add(result, value, index);
    return SKIP;
  };
  return transform(source, callback, addAndSkip, finish);
}

/** Gives one value: an array of all those of the source. */
export function collected(source: AsyncStage): AsyncStage {
  const values: unknown[] = [];
  return absorb(
    source,
    identity,
    (value) => values.push(value),
    () => values,
  );
}

/** Several callbacks as one, which awaits each in turn and puts what they give in `results`. */
export function callEach(callbacks: readonly Callback[], results: unknown[]): Callback {
  function callFrom(first: number, value: unknown, index: unknown): unknown {
    for (let place = first; place < callbacks.length; place++) {
      const callback = callbacks[place];
      const result = callback(value, index);
      if (isThenable(result) && callback !== identity) return resume(result, place, value, index);
      results[place] = result;
    }
    return undefined;
  }
  function resume(pending: unknown, place: number, value: unknown, index: unknown): unknown {
    return Promise.resolve(pending).then((result) => {
      results[place] = result;
      return callFrom(place + 1, value, index);
    });
  }
  return (value, index) => callFrom(0, value, index);
}
