import type { Callback } from "../../../shim/checks.js";
import { DONE } from "../../../shim/done.js";
import { Kind } from "../../sync/kind.js";
import { type Fold, foldInto } from "../../sync/loop.js";
import { Plan } from "../../sync/plan.js";

// The type is tested first, or engines compile a slow comparison of any two types.
export const isMissing = (found: unknown): boolean => typeof found === "symbol" && found === DONE;
export const isFound = (found: unknown): boolean => !isMissing(found);

/** A `Filter` and a `First`. `finish` gets the first value that passes, or `DONE`. */
export function searchFor<Result>(
  caller: string,
  passes: Callback | undefined,
  finish: (found: unknown) => Result,
): Fold<Result> {
  const passing = new Plan(undefined, Kind.Filter, caller, passes);
  return foldInto(passing, Kind.First, caller, finish, undefined, DONE);
}
