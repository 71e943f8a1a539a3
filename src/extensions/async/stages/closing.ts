import { ignore } from "../../../shim/async/flow.js";
import { AsyncStage, type Closing } from "../../../shim/async/stage.js";

/** Waits for all, and then rejects with the first error, if there was one. */
export function allClosed(closings: readonly Closing[]): Closing {
  const pending = closings.filter((closing) => closing !== undefined);
  if (pending.length < 2) return pending[0];
  return Promise.allSettled(pending).then((results) => {
    for (const result of results) if (result.status === "rejected") throw result.reason;
  });
}

/** Closes all at once, so that one which is stuck keeps no other open. */
export function closeAll(stages: readonly AsyncStage[]): Closing {
  return allClosed(stages.map((stage) => stage.close()));
}

/** Lets a closing go on with nobody to hear of its end, or of its error. */
export function forget(closing: Closing): undefined {
  closing?.catch(ignore);
}

/** Set while a closing that nobody will wait for runs up a chain. */
let isDeserting = false;

/**
 * Closes a source that may never answer, without waiting for it. If it is closing already, closes
 * at once what that has held back.
 */
export function desert(source: AsyncStage): undefined {
  const wasDeserting = isDeserting;
  isDeserting = true;
  forget(source.close());
  for (let slow = source.slowCloser; slow?.stage.ended; slow = slow.source.slowCloser) {
    forget(slow.source.close());
  }
  isDeserting = wasDeserting;
}

/** Closes a source, and waits unless a pull is pending: a generator would answer only after that. */
export function leave(source: AsyncStage, isPending: boolean): Closing {
  return isPending ? desert(source) : source.close();
}

/** For a stage that may wait before it closes `source`: when deserted, closes that at once. */
export function closingPromptly(stage: AsyncStage, source: AsyncStage): AsyncStage {
  return new AsyncStage(
    (sink) => stage.pull(sink),
    stage,
    () => (isDeserting ? closeAll([stage, source]) : stage.close()),
  );
}
