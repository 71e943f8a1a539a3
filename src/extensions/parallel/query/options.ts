import { badValue } from "../../../shim/checks.js";
import { requireSignal } from "../../async/abort.js";
import { optionOf, requireFiniteCount } from "../../contract/arguments.js";
import type { AbortSignalLike } from "../../contract/async-types.js";

export interface ParallelOptions<Context = undefined> {
  /** The last argument of every job. Each worker gets one copy for a run. */
  readonly context?: Context;
  /** How many values go to a worker at a time. By default, chunks adapt to how long they take. */
  readonly chunkSize?: number | undefined;
  /** Whether values keep the source's order, as by default, or come as they are ready. */
  readonly ordered?: boolean | undefined;
  /** An abort rejects the query at once, and ends the workers that are busy with it. */
  readonly signal?: AbortSignalLike | undefined;
}

export function requireOptions(
  caller: string,
  options: ParallelOptions<unknown> | undefined,
): ParallelOptions<unknown> {
  const chunkSize = optionOf(caller, "chunkSize", options);
  const ordered = optionOf(caller, "ordered", options) ?? true;
  const signal = optionOf(caller, "signal", options);
  if (typeof ordered !== "boolean") throw badValue(caller, "ordered must be a boolean", ordered);
  return {
    context: optionOf(caller, "context", options),
    chunkSize:
      chunkSize === undefined ? undefined : requireFiniteCount(caller, "chunkSize", chunkSize, 1),
    ordered,
    signal: signal === undefined ? undefined : requireSignal(caller, signal),
  };
}
