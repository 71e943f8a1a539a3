// Trying a task again by a policy. Once the task is abandoned, nothing more is called for it, and the
// promises of these functions may never settle.

import { namedError } from "./abort.js";
import type { CheckedPolicy } from "./retry-policy.js";
import type { Task } from "./task.js";

/** Waits for the next attempt, or rejects if there is to be none. */
export async function backOff(
  task: Task,
  { waitAfter, onRetry }: CheckedPolicy,
  error: unknown,
  attempt: number,
): Promise<void> {
  const requireWanted = (): void => {
    if (task.isAborted) throw error;
  };
  requireWanted();
  const ms = await waitAfter(error, attempt);
  requireWanted();
  if (onRetry) await onRetry(error, attempt, ms);
  requireWanted();
  await new Promise<void>((resolve) => task.startTimer(ms, resolve));
}

/** The result of `action`, or a TimeoutError, whether or not the action heeds its signal. */
function inTime(task: Task, policy: CheckedPolicy, action: () => unknown): Promise<unknown> {
  const { caller, timeoutMs } = policy;
  const attempt = new Promise((resolve, reject) => {
    task.startTimer(timeoutMs, () => {
      const error = namedError("TimeoutError", `${caller}: an attempt took over ${timeoutMs} ms`);
      reject(error);
      task.abortSignal(error);
    });
    Promise.resolve(action()).then(resolve, reject);
  });
  return attempt.finally(() => task.stopTimer());
}

/** Calls `action` until it succeeds, or the policy gives up. */
export async function attemptAll(
  task: Task,
  policy: CheckedPolicy,
  action: (attempt: number) => unknown,
): Promise<unknown> {
  for (let attempt = 1; ; attempt++) {
    try {
      if (policy.timeoutMs === Infinity) return await action(attempt);
      return await inTime(task, policy, () => action(attempt));
    } catch (error) {
      await backOff(task, policy, error, attempt);
      if (task.isAborted) throw error;
      if (policy.renewsSignal) task.renewSignal(error);
    }
  }
}
