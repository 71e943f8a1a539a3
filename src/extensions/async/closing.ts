import { type Closing, type Exit, NO_WAIT, WAIT_UNLESS_STALLED } from "../../shim/async/exit.js";
import type { AsyncStage } from "../../shim/async/stage.js";

/** Closes all at once, so that one which is stuck keeps no other open. */
export function closeAll(stages: readonly AsyncStage[], exit: Exit): Closing {
  return allClosed(stages.map((stage) => stage.close(exit)));
}

/** Waits for all, and then rejects with the first error, if there was one. */
export function allClosed(started: readonly Closing[]): Closing {
  const closings = started.filter((closing) => closing !== undefined);
  if (closings.length < 2) return closings[0];
  return Promise.allSettled(closings).then((results) => {
    for (const result of results) if (result.status === "rejected") throw result.reason;
  });
}

/** `exit`, for a stage that may have left a pull pending which its own reader never asked for. */
export function unlessStalled(exit?: Exit): Exit {
  if (exit && exit.waits <= WAIT_UNLESS_STALLED) return exit;
  return { waits: WAIT_UNLESS_STALLED, reason: exit?.reason };
}

/** The exit of a caller that waits for nothing, and hears of no error. */
export function givingUp(reason?: unknown): Exit {
  return { waits: NO_WAIT, reason };
}
