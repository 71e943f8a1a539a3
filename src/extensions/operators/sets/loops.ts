import {
  equalityOf,
  type MaybeEquality,
  optionalSelector,
  requireSelector,
  withOptionsAt,
} from "../../contract/arguments.js";
import { Totals } from "../../gathering/groups.js";
import type { Gate } from "../../sync/cell.js";
import { Kind } from "../../sync/kind.js";
import type { StepLoop } from "../../sync/loop.js";
import { Plan } from "../../sync/plan.js";
import { distinctValues } from "./distinct.js";
import type * as operators from "./sync.js";

export const distinctLoop: StepLoop<typeof operators.distinct> = {
  kinds: [Kind.Gate],
  define: (caller, options) =>
    distinctValues(caller, undefined, undefined, equalityOf(caller, options)),
};

export const distinctByLoop: StepLoop<typeof operators.distinctBy> = {
  kinds: [Kind.Gate],
  define: (caller, key, options) =>
    distinctValues(
      caller,
      undefined,
      requireSelector(caller, "key", key),
      equalityOf(caller, options),
    ),
};

/** Admits a key when it comes for the second time. */
function startRepeats(equality: MaybeEquality): Gate {
  const counts = new Totals<number>(equality);
  return { add: (key) => ++counts.entryFor(key, 0)[1] === 2 };
}

export const duplicatesLoop: StepLoop<typeof operators.duplicates> = {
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
      startRepeats,
    );
  },
};
