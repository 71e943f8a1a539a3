import { DONE } from "../../../shim/done.js";
import {
  equalityOf,
  equalsUnder,
  type MaybeEquality,
  optionalSelector,
  withOptionsAt,
} from "../../contract/arguments.js";
import type { Gate } from "../../sync/cell.js";
import { Kind } from "../../sync/kind.js";
import type { StepLoop } from "../../sync/loop.js";
import { Plan } from "../../sync/plan.js";
import type * as operators from "./sync.js";

/** Admits a key that differs from the last one admitted. */
function startChanges(equality: MaybeEquality): Gate {
  const equals = equalsUnder(equality);
  let runKey: unknown = DONE;
  return {
    add(key) {
      if (runKey !== DONE && equals(runKey, key)) return false;
      runKey = key;
      return true;
    },
  };
}

export const distinctUntilChangedLoop: StepLoop<typeof operators.distinctUntilChanged> = {
  kinds: [Kind.Gate],
  define(caller, ...args) {
    const [key, options] = withOptionsAt(1, args);
    const selector = optionalSelector(caller, "key", key);
    return new Plan(
      undefined,
      Kind.Gate,
      caller,
      selector,
      equalityOf(caller, options),
      startChanges,
    );
  },
};
