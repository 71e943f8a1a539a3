// Defines the operators that work on a plan: the steps of the loop, and the consumers.

import type { Body, ResultOf, Signatures } from "../contract/bodies.js";
import {
  asOperator,
  createDefinition,
  type Definition,
  notAnOrdering,
  sourcesAmong,
  type Traits,
} from "../contract/definition.js";
import { Cell } from "./cell.js";
import { Input, requireInputs } from "./input.js";
import { Kind } from "./kind.js";
import { itself } from "./loop.js";
import { handOut } from "./one-shot.js";
import { abandon } from "./open.js";
import { type OnReader, openerOf } from "./operator.js";
import { abandonCall, Plan, planBehind } from "./plan.js";
import { open, openRow } from "./start.js";

/** What a call does with its plan, once: it extends it, or runs it. `others` are its other sources. */
export type OnPlan<Result = Plan> = (plan: Plan, others: readonly Input[]) => Result;

/** `apply` takes what the body has made to a plan. Where that is data, a call makes no closure. */
export interface PlanDefinition<Result, Made = unknown> extends Definition<
  "step" | "consumer",
  Made
> {
  apply(this: void, made: Made, plan: Plan, others: readonly Input[]): Result;
}

export function planOver(caller: string, name: string, source: unknown): Plan {
  return new Plan(undefined, Kind.Source, caller, undefined, new Input(caller, name, source));
}

/** The plan that a chain starts from. A Query's own is carried on. */
export function planOfSource(caller: string, source: unknown): Plan {
  return planBehind(source) ?? planOver(caller, "source", source);
}

/** Starts a run, as an iterator. */
export function startIterator(plan: Plan): object {
  return handOut(
    plan.kind === Kind.Opener ? open(plan) : openRow(plan, new Cell(Kind.Yield, plan.caller)),
  );
}

/** Checks a call, and applies it to a plan. A failure leaves no source open. */
export function applyToPlan<Result>(
  definition: PlanDefinition<Result>,
  plan: Plan,
  args: unknown[],
): Result {
  const { name, define, apply } = definition;
  let others: readonly Input[];
  let made: unknown;
  try {
    others = requireInputs(definition, args);
    // Spreading costs more than the rest of a short call.
    if (args.length === 1) made = define(name, args[0]);
    else made = args.length === 0 ? define(name) : define(name, ...args);
  } catch (error) {
    abandonCall(plan, sourcesAmong(definition, args));
    throw error;
  }
  return apply(made, plan, others);
}

/** An operator that can be part of a chain, or close one. */
export type ChainDefinition = Definition<"lazy", OnReader> | PlanDefinition<unknown>;

/**
 * As `applyToPlan`, for an operator that reads through a reader. The caller passes `openerOf`, so that
 * a bundle need have that only along with such an operator.
 */
export function appendOpener(
  definition: Definition<"lazy", OnReader>,
  plan: Plan,
  args: unknown[],
  makeOpener: typeof openerOf,
): Plan {
  try {
    return new Plan(plan, Kind.Opener, definition.name, undefined, makeOpener(definition, args));
  } catch (error) {
    abandonCall(plan, sourcesAmong(definition, args));
    throw error;
  }
}

/** Either of the two above, as the operator needs. */
export function applyOperator(definition: ChainDefinition, plan: Plan, args: unknown[]): unknown {
  return definition.kind === "lazy"
    ? appendOpener(definition, plan, args, openerOf)
    : applyToPlan(definition, plan, args);
}

const endsInOrdering = (plan: Plan): boolean =>
  plan.kind === Kind.Opener && plan.argument.traits.ordering !== undefined;

/** As `applyOperator`, for a method, which can refine only an ordering that is in its plan. */
export function applyMethod(definition: ChainDefinition, plan: Plan, args: unknown[]): unknown {
  if (definition.ordering === "refines" && !endsInOrdering(plan)) {
    abandonCall(plan);
    throw notAnOrdering(definition.name);
  }
  return applyOperator(definition, plan, args);
}

/** The plan over the source of a call. If that is refused, the call's other sources are closed. */
export function planForCall(definition: Definition, source: unknown, args: unknown[]): Plan {
  try {
    return planOver(definition.name, "source", source);
  } catch (error) {
    abandon([source, ...sourcesAmong(definition, args)]);
    throw error;
  }
}

export function operatorOnPlan<F, Made>(
  checks: Definition<"step" | "consumer", Made>,
  apply: PlanDefinition<unknown, Made>["apply"],
  present: (result: never) => unknown,
): F {
  const definition = { ...checks, apply };
  return asOperator(definition, (source, ...args) =>
    present(applyToPlan(definition, planForCall(definition, source, args), args) as never),
  );
}

const callOnPlan = (made: OnPlan<unknown>, plan: Plan, others: readonly Input[]): unknown =>
  made(plan, others);

/** An operator that adds steps to a plan. Its function runs them as an iterator. */
export function step<F extends Signatures>(
  name: string,
  body: Body<F, OnPlan>,
  traits?: Traits,
): F {
  return operatorOnPlan(createDefinition(name, "step", body, traits), callOnPlan, startIterator);
}

/** An operator that runs a plan, and gives a result at once. */
export function consumer<F extends Signatures>(
  name: string,
  body: Body<F, OnPlan<ResultOf<F>>>,
  traits?: Traits,
): F {
  return operatorOnPlan(createDefinition(name, "consumer", body, traits), callOnPlan, itself);
}
