import type { Callback } from "../../../shim/checks.js";
import { Kind } from "../../sync/kind.js";
import type { Opener } from "../../sync/operator.js";
import { planOver } from "../../sync/plan-operator.js";
import { inputsOf, Plan } from "../../sync/plan.js";
import { DONE } from "../../../shim/done.js";
import { closeAfter, followAll, produce, type Reader } from "../../sync/reader.js";
import { open } from "../../sync/start.js";

/**
 * A plan that calls `action` when a run of `plan` is over. An ordinary operator is not reached if its
 * source fails to open, so this one heads a new plan, and opens the old one itself.
 */
export function finalized(caller: string, plan: Plan, action: Callback): Plan {
  const opener = (): Reader => {
    // It is never pulled. Readers close in order, so it calls `action` once the source has closed.
    const ending = produce(
      () => DONE,
      () => void action(),
    );
    let source: Reader;
    try {
      source = open(plan);
    } catch (error) {
      throw closeAfter(ending, error);
    }
    return followAll([source, ending], () => source.pull());
  };
  opener.inputs = inputsOf(plan);
  opener.traits = {};
  return new Plan(
    planOver(caller, "source", []),
    Kind.Opener,
    caller,
    undefined,
    opener satisfies Opener,
  );
}
