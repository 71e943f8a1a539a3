// Makes the sync operators data-last. A chain of their steps builds one plan, as a Query's methods do.

import { abandon } from "../../sync/open.js";
import { openerOf } from "../../sync/operator.js";
import {
  appendOpener,
  applyToPlan,
  type ChainDefinition,
  startIterator,
  planForCall,
} from "../../sync/plan-operator.js";
import { Plan } from "../../sync/plan.js";
import { dataLast, type Engine, type StepCall } from "./steps.js";

// Each kind of operator adds what its steps need to this. A bundle then has the loop only if one of
// its operators does, and without it the steps are plain calls of their functions.
const engine: Engine & { openerOf?: typeof openerOf } = { close: abandon };

function applyOnPlan(source: unknown, call: StepCall, goesOn: boolean): unknown {
  const { definition, args } = call as StepCall & { definition: ChainDefinition };
  const plan = source instanceof Plan ? source : planForCall(definition, source, args);
  const result =
    definition.kind === "lazy"
      ? appendOpener(definition, plan, args, engine.openerOf!)
      : applyToPlan(definition, plan, args);
  return goesOn || definition.kind === "consumer" ? result : startIterator(result as Plan);
}

/** For the steps of the loop, and the consumers. */
export function dataLastOnPlan(operator: unknown): never {
  engine.apply = applyOnPlan;
  return dataLast(operator, engine);
}

/** For the operators that give one iterator through a reader of their own. */
export function dataLastOnReader(operator: unknown): never {
  engine.openerOf = openerOf;
  return dataLast(operator, engine);
}

/** For the other operators, such as `tee`, which are never part of a chain. */
export const dataLastApart = (operator: unknown): never => dataLast(operator, { close: abandon });
