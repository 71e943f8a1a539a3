// The opening steps of every method: check the receiver, then the argument, and only then read `next`.

import { requireObject } from "../checks.js";
import type { Check } from "../sync/receiver.js";
import { ignore } from "./flow.js";
import { closeAsyncIterator } from "./stage.js";

/** Runs a check for a lazy method of `receiver`. If that fails, it starts to close it, and throws. */
export function checkAsyncArgument<T>(
  caller: string,
  receiver: unknown,
  check: Check<T>,
  name: string,
  value: unknown,
): T {
  const iterator = requireObject(caller, "this", receiver);
  try {
    return check(caller, name, value);
  } catch (error) {
    closeAsyncIterator(iterator).catch(ignore);
    throw error;
  }
}

/** Runs a check and then, at once, a consumer. If the check fails, it closes `receiver` and rejects. */
export async function checkThenConsume<T, Result>(
  caller: string,
  receiver: unknown,
  check: () => T,
  consume: (iterator: object, checked: T) => Promise<Result>,
): Promise<Result> {
  const iterator = requireObject(caller, "this", receiver);
  let checked: T;
  try {
    checked = check();
  } catch (error) {
    await closeAsyncIterator(iterator).catch(ignore);
    throw error;
  }
  return await consume(iterator, checked);
}
