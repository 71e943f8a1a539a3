// Control flow for code that may finish now or later. `map`, `filter` and the consumers spell out
// `trampoline` and `callbackRunner`, since engines inline nothing at a call site that all share.

import { type Callback, isObject } from "../checks.js";

export type Handler = (value: unknown) => void;

export function ignore(): void {}

export function isThenable(value: unknown): boolean {
  return isObject(value) && typeof (value as { then?: unknown }).then === "function";
}

/** `await`, with handlers that the caller can make once. */
export function wait(value: unknown, onValue: Handler, onError: Handler): void {
  Promise.resolve(value).then(onValue, onError);
}

/** A version of `action` that runs a tick later, on a new stack. */
export function later<Args extends unknown[]>(
  action: (...args: Args) => unknown,
): (...args: Args) => Promise<unknown> {
  return (...args) => Promise.resolve().then(() => action(...args));
}

/** A version of `action` that, when called from inside itself, runs again once it has returned. */
export function trampoline(action: () => void): () => void {
  let isRunning = false;
  let isWanted = false;
  return () => {
    isWanted = true;
    if (isRunning) return;
    isRunning = true;
    while (isWanted) {
      isWanted = false;
      action();
    }
    isRunning = false;
  };
}

/** Makes the function that calls a user's callback, and awaits its result if that is a thenable. */
export function callbackRunner(
  callback: Callback,
  onResult: Handler,
  onError: Handler,
): (value: unknown, index: number) => void {
  return (value, index) => {
    let result: unknown;
    try {
      result = callback(value, index);
      if (isThenable(result)) return wait(result, onResult, onError);
    } catch (error) {
      return onError(error);
    }
    onResult(result);
  };
}
