import { ignore } from "../../../shim/async/flow.js";
import { requireCallable } from "../../../shim/checks.js";
import { onAbort, reasonOf, requireSignal } from "../../async/abort.js";
import { attemptAll } from "../../async/attempts.js";
import { givingUp } from "../../async/closing.js";
import { requirePolicy } from "../../async/retry-policy.js";
import { maySeeSignal, Task } from "../../async/task.js";
import type { WithRetryOptions } from "../../contract/async-options.js";
import type { HostAbortSignal } from "../../contract/async-types.js";

/**
 * The result of `action`, which is called again by the policy while it fails. The last error is thrown.
 * `attempt` counts from 1. Each attempt has a signal, which aborts after `timeoutMs`, with the option
 * `signal`, or when the next attempt starts. It never aborts once the result or the error is given.
 * @example
 * const load = async (attempt: number) => (attempt < 3 ? Promise.reject(new Error("busy")) : attempt);
 * await withRetry(load, { attempts: 5, delayMs: 1, timeoutMs: 5000 }); // => 3
 */
export async function withRetry<T>(
  action: (attempt: number, signal: HostAbortSignal) => T,
  options?: WithRetryOptions,
): Promise<Awaited<T>> {
  const caller = "withRetry";
  const act = requireCallable(caller, "action", action);
  const policy = { ...requirePolicy(caller, "options", options, ["signal"]), renewsSignal: true };
  const signal = options?.signal === undefined ? undefined : requireSignal(caller, options.signal);
  if (signal?.aborted) throw reasonOf(signal);

  const task = new Task(maySeeSignal(act, 1));
  let stopListening = ignore;
  try {
    return await new Promise<Awaited<T>>((resolve, reject) => {
      if (signal) {
        stopListening = onAbort(signal, () => {
          const reason = reasonOf(signal);
          reject(reason);
          void task.abandon(givingUp(reason));
        });
      }
      const succeed = (result: unknown): void => {
        // An abort from now on must not reach a result that is given.
        stopListening();
        resolve(result as Awaited<T>);
      };
      attemptAll(task, policy, (attempt) => act(attempt, task.signal)).then(succeed, reject);
    });
  } finally {
    stopListening();
  }
}
