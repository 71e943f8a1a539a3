import type { MaybeEquality, Selector } from "../../contract/arguments.js";
import { SeenKeys } from "../../gathering/key-index.js";
import type { Gate } from "../../sync/cell.js";
import { Kind } from "../../sync/kind.js";
import { Plan } from "../../sync/plan.js";

const startSeen = (equality: MaybeEquality): Gate => new SeenKeys(equality);

/** The first value of each key. */
export function distinctValues(
  caller: string,
  plan: Plan | undefined,
  key: Selector,
  equality: MaybeEquality,
): Plan {
  return new Plan(plan, Kind.Gate, caller, key, equality, startSeen);
}

/** Whether the last link of a plan leaves out the values that repeat under this equality. */
export function endsInDistinct(plan: Plan, equality: MaybeEquality): boolean {
  return plan.start === startSeen && plan.callback === undefined && plan.argument === equality;
}
