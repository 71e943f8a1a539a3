import { type Handler, ignore } from "../../../shim/async/flow.js";
import { Slot } from "../../../shim/async/slot.js";
import type { Callback } from "../../../shim/checks.js";
import { attemptAll } from "../../async/attempts.js";
import type { CheckedPolicy } from "../../async/retry-policy.js";
import { maySeeSignal, Task } from "../../async/task.js";

/** A call of the mapper, in a ring of those not yet delivered. It has an outcome once it is ready. */
export class MapperCall extends Slot {
  task: Task | undefined = undefined;
  onValue: Handler = ignore;
  onError: Handler = ignore;
}

/** Makes a call, and gives its result or a promise of that. It may throw. */
export type Invoke = (call: MapperCall, value: unknown, index: number) => unknown;

/** How to call `mapper`, with its retries and then `onError`. */
export function invokerOf(
  mapper: Callback,
  policy: CheckedPolicy | undefined,
  onError: Callback | undefined,
): Invoke {
  const needsSignal = maySeeSignal(mapper, 2);
  if (!needsSignal && !policy && !onError) return (_, value, index) => mapper(value, index);

  const invoke: Invoke = (call, value, index) => {
    const task = (call.task = new Task(needsSignal));
    if (!policy) return mapper(value, index, task.signal);
    return attemptAll(task, policy, () => mapper(value, index, task.signal));
  };
  if (!onError) return invoke;

  return async (call, value, index) => {
    try {
      return await invoke(call, value, index);
    } catch (error) {
      if (call.task!.isAborted) throw error;
      return onError(error, value, index);
    }
  };
}
