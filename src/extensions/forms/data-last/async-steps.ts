// Makes the async operators data-last. A chain of their steps is one run, as an AsyncQuery's is.

import { AsyncChain } from "../../async/chain.js";
import { type AsyncDefinition, perform, refuse } from "../../async/operator.js";
import { closeRefused } from "../../async/sources/run.js";
import { requireSource } from "../../async/sources/source.js";
import { dataLast, type Engine, type StepCall } from "./steps.js";

function applyInRun(source: unknown, call: StepCall, goesOn: boolean): unknown {
  const { args } = call;
  const definition = call.definition as AsyncDefinition;
  const { name, kind, ordering } = definition;
  let chain = source instanceof AsyncChain ? source : undefined;
  // Only a run can tell whether a source from outside the chain is an ordering.
  const mustRun =
    kind === "consumer" || (ordering === "refines" && !chain?.last?.definition.ordering);
  if (mustRun || !goesOn) return perform(definition, source, args);
  try {
    chain ??= new AsyncChain(requireSource(name, "source", source));
  } catch (error) {
    return refuse(definition, source, args, error);
  }
  return chain.extend(definition, args);
}

const engine: Engine = { close: closeRefused, apply: applyInRun };

/** For the operators that give one iterator, and the consumers. */
export const dataLastOnStage = (operator: unknown): never => dataLast(operator, engine);

/** For the other operators, such as `tee`, which are never part of a chain. */
export const dataLastApart = (operator: unknown): never =>
  dataLast(operator, { close: closeRefused });
