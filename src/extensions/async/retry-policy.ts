import { badValue, type Callback } from "../../shim/checks.js";
import { optionalCallback, requireCount } from "../contract/arguments.js";
import {
  requireBoolean,
  requireDuration,
  requireFiniteDuration,
  requireOptions,
} from "../contract/async-arguments.js";
import type { RetryPolicy } from "../contract/async-options.js";

/** A retry policy whose options have passed their checks. */
export interface CheckedPolicy {
  /** The function that was given it, for messages. */
  readonly caller: string;
  readonly timeoutMs: number;
  /** Whether each attempt has a signal of its own, or all share one. */
  readonly renewsSignal: boolean;
  /** Gives the wait after a failed attempt, or rejects with its error if there is to be no other. */
  readonly waitAfter: (error: unknown, attempt: number) => Promise<number>;
  readonly onRetry: Callback | undefined;
}

const policyNames = [
  "attempts",
  "delayMs",
  "backoff",
  "maxDelayMs",
  "jitter",
  "when",
  "timeoutMs",
  "onRetry",
];
const defaultDelayMs = 100;
const defaultMaxDelayMs = 30_000;

function requireFactor(caller: string, backoff: number): number {
  if (typeof backoff !== "number") throw badValue(caller, "backoff must be a number", backoff);
  if (backoff >= 1 && backoff < Infinity) return backoff;
  throw badValue(caller, "backoff must be finite, and at least 1", backoff, RangeError);
}

function requireTimeout(caller: string, timeoutMs: number): number {
  if (timeoutMs !== 0) return requireDuration(caller, "timeoutMs", timeoutMs);
  throw badValue(caller, "timeoutMs must be more than 0", timeoutMs, RangeError);
}

/**
 * The wait that a `delayMs` function has asked for, if it has. Its answer often comes from a header,
 * which may be missing, or name a time that has passed. A refusal has the attempt's error as its cause.
 */
function askedWait(
  caller: string,
  ms: number | null | undefined,
  cause: unknown,
): number | undefined {
  if (ms === undefined || ms === null || Number.isNaN(ms)) return undefined;
  if (typeof ms === "number" && ms < 0) return 0;
  try {
    return requireFiniteDuration(caller, "the result of delayMs", ms);
  } catch (refusal) {
    throw Object.assign(refusal as Error, { cause });
  }
}

/** `ownNames` are the other options that the caller takes in the same object, and checks itself. */
export function requirePolicy(
  caller: string,
  name: string,
  policy: RetryPolicy | undefined,
  ownNames: readonly string[] = [],
): CheckedPolicy {
  const {
    attempts = 3,
    delayMs = defaultDelayMs,
    backoff = 2,
    maxDelayMs,
    jitter = true,
    when,
    timeoutMs = Infinity,
    onRetry,
  } = requireOptions(caller, name, policy, [...policyNames, ...ownNames]);
  const lastAttempt = requireCount(caller, "attempts", attempts, 1);
  const isAsked = typeof delayMs === "function";
  const firstMs = isAsked ? defaultDelayMs : requireFiniteDuration(caller, "delayMs", delayMs);
  const factor = requireFactor(caller, backoff);
  const longest =
    maxDelayMs === undefined
      ? Math.max(defaultMaxDelayMs, firstMs)
      : requireDuration(caller, "maxDelayMs", maxDelayMs);
  const hasJitter = requireBoolean(caller, "jitter", jitter);
  const isWorthRetrying = optionalCallback(caller, "when", when);

  function usualWait(attempt: number): number {
    // After enough attempts the power is Infinity, which 0 must not be multiplied by.
    const ms = firstMs === 0 ? 0 : Math.min(firstMs * factor ** (attempt - 1), longest);
    return hasJitter ? ms * (1 - Math.random() / 2) : ms;
  }

  async function waitAfter(error: unknown, attempt: number): Promise<number> {
    if (attempt >= lastAttempt) throw error;
    if (isWorthRetrying && !(await isWorthRetrying(error, attempt))) throw error;
    const asked = isAsked ? askedWait(caller, await delayMs(error, attempt), error) : undefined;
    return asked ?? usualWait(attempt);
  }

  return {
    caller,
    timeoutMs: requireTimeout(caller, timeoutMs),
    renewsSignal: timeoutMs !== Infinity,
    waitAfter,
    onRetry: optionalCallback(caller, "onRetry", onRetry),
  };
}

/** The `{ retry }` option. */
export function optionalPolicy(
  caller: string,
  policy: RetryPolicy | undefined,
): CheckedPolicy | undefined {
  return policy === undefined ? undefined : requirePolicy(caller, "retry", policy);
}
