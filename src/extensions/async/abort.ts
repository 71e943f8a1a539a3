// Following a program's signal, and telling what an abort has caused.

import type { Closing } from "../../shim/async/exit.js";
import { badValue, isObject } from "../../shim/checks.js";
import { withAdvice } from "../contract/advice.js";
import type { AbortSignalLike } from "../contract/async-types.js";
import type { Cancel } from "./time.js";

export function isSignal(value: unknown): value is AbortSignalLike {
  const { aborted, addEventListener, removeEventListener }: Partial<AbortSignalLike> =
    Object(value);
  return (
    typeof aborted === "boolean" &&
    typeof addEventListener === "function" &&
    typeof removeEventListener === "function"
  );
}

export function requireSignal(caller: string, value: unknown): AbortSignalLike {
  if (isSignal(value)) return value;
  throw notASignal(caller, "signal must be an AbortSignal", value);
}

/** Points to the signal, if the value is a controller, which only holds one. */
export function notASignal(caller: string, rule: string, value: unknown): Error {
  const error = badValue(caller, rule, value);
  return isSignal(Object(value).signal) ? withAdvice(error, "Pass its signal") : error;
}

/** An error that programs know by its name, as they do the host's own. */
export function namedError(name: "AbortError" | "TimeoutError", message: string): Error {
  const error = new Error(message);
  error.name = name;
  return error;
}

/** Why a signal has aborted. Those of older polyfills do not say. */
export function reasonOf({ reason }: AbortSignalLike): unknown {
  return reason === undefined ? namedError("AbortError", "This operation was aborted") : reason;
}

interface Audience {
  readonly listeners: Set<() => void>;
  readonly tellAll: () => void;
}

/** Node warns of a leak at the eleventh listener, so all who follow a signal share one. */
const audiences = /* @__PURE__ */ new WeakMap<AbortSignalLike, Audience>();

function startListening(signal: AbortSignalLike): Audience {
  const listeners = new Set<() => void>();
  const audience = { listeners, tellAll: () => listeners.forEach((listener) => listener()) };
  signal.addEventListener("abort", audience.tellAll);
  audiences.set(signal, audience);
  return audience;
}

/**
 * Calls `listener` when the signal aborts, but not if it has already. The listener must not throw, and
 * must be cancelled even after it has been called.
 */
export function onAbort(signal: AbortSignalLike, listener: () => void): Cancel {
  const { listeners, tellAll } = audiences.get(signal) ?? startListening(signal);
  listeners.add(listener);
  return () => {
    if (!listeners.delete(listener) || listeners.size > 0) return;
    audiences.delete(signal);
    signal.removeEventListener("abort", tellAll);
  };
}

/** Causes can form a ring, so only so many are followed. */
const mostCauses = 8;

/**
 * Whether an error only says that `signal` has aborted. `fetch` throws the reason itself, Node's own
 * functions throw an AbortError, and libraries wrap either as a `cause`.
 */
export function isCausedByAbort(error: unknown, signal: AbortSignalLike): boolean {
  if (!signal.aborted) return false;
  for (let depth = 0; depth < mostCauses && error !== undefined; depth++) {
    if (error === signal.reason) return true;
    if (!isObject(error)) return false;
    if ((error as Error).name === "AbortError") return true;
    error = (error as Error).cause;
  }
  return false;
}

/** A source that an abort has broken may fail to close for that reason alone, which is no news. */
export function withoutAbortError(closing: Closing, signal: AbortSignalLike | undefined): Closing {
  if (!signal) return closing;
  return closing?.catch((error) => {
    if (!isCausedByAbort(error, signal)) throw error;
  });
}
