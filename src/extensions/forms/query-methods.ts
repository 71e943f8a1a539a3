// Makes the operators the methods of a Query class. Each entry has a class of its own.

import { defineProperty } from "../../shim/intrinsics.js";
import { type Definition, type Operator, sourcesAmong } from "../contract/definition.js";
import { allOperators } from "../generated/sync-operators.js";
import { NO_INPUTS } from "../sync/input.js";
import { handOut } from "../sync/one-shot.js";
import { type OnReader, type OnSource, openerOf } from "../sync/operator.js";
import { applyMethod, applyToPlan, type PlanDefinition, planOver } from "../sync/plan-operator.js";
import { abandonCall, Plan, planKey } from "../sync/plan.js";
import { deferred, type Reader } from "../sync/reader.js";
import { open } from "../sync/start.js";
import { inspectKey, printQuery } from "./query-identity.js";

/** What the methods need of a class. */
export interface QueryClass {
  /** The plan of a method's receiver, which must be an instance. */
  planOf(caller: string, receiver: unknown): Plan;
  wrap(plan: Plan): object;
}

type SyncDefinition =
  | (PlanDefinition<Plan> & { kind: "step" })
  | (PlanDefinition<unknown> & { kind: "consumer" })
  | Definition<"lazy", OnReader>
  | Definition<"readers", OnReader<Reader[]>>
  | Definition<"object", OnReader<object>>
  | Definition<"replayable", OnReader<Iterable<unknown>>>
  | Definition<"direct", OnSource>;

type Method = (this: unknown, ...args: unknown[]) => unknown;

/** A run that starts at its first pull, for several Queries to read. */
function sharedRun(plan: Plan): Reader {
  return deferred(
    () => open(plan),
    () => abandonCall(plan),
  );
}

/** The method of an operator that does not work on a plan. `check` may refuse the call, and `act` makes it. */
function checkedMethod<Defined extends Definition, Checked>(
  definition: Defined,
  { planOf }: QueryClass,
  check: (definition: Defined, args: unknown[]) => Checked,
  act: (checked: Checked, plan: Plan, query: unknown) => unknown,
): Method {
  const { name } = definition;
  return function (...args) {
    const plan = planOf(name, this);
    let checked: Checked;
    try {
      checked = check(definition, args);
    } catch (error) {
      abandonCall(plan, sourcesAmong(definition, args));
      throw error;
    }
    return act(checked, plan, this);
  };
}

/** The method of a step, which gives a Query, or of a consumer. */
function planMethod(definition: PlanDefinition<unknown>, { planOf, wrap }: QueryClass): Method {
  const { name, define, apply, sources } = definition;
  const isStep = definition.kind === "step";
  if (sources !== undefined) {
    return function (...args) {
      const result = applyToPlan(definition, planOf(name, this), args);
      return isStep ? wrap(result as Plan) : result;
    };
  }
  // The usual call does without `applyToPlan`, as passing `args` on slows a short query by a tenth.
  return function (...args) {
    const plan = planOf(name, this);
    let made: unknown;
    try {
      if (args.length === 1) made = define(name, args[0]);
      else made = args.length === 0 ? define(name) : define(name, ...args);
    } catch (error) {
      abandonCall(plan);
      throw error;
    }
    const result = apply(made, plan, NO_INPUTS);
    return isStep ? wrap(result as Plan) : result;
  };
}

function methodOf(definition: SyncDefinition, queries: QueryClass): Method {
  const { name } = definition;
  const { planOf, wrap } = queries;
  switch (definition.kind) {
    case "step":
    case "consumer":
      return planMethod(definition, queries);
    case "lazy":
      return function (...args) {
        return wrap(applyMethod(definition, planOf(name, this), args) as Plan);
      };
    case "readers":
      return checkedMethod(definition, queries, openerOf<Reader[]>, (opener, plan) =>
        opener(sharedRun(plan), Infinity).map((reader) =>
          wrap(planOver(name, "each reader", handOut(reader))),
        ),
      );
    case "object":
      return checkedMethod(definition, queries, openerOf<object>, (opener, plan) =>
        opener(open(plan), Infinity),
      );
    case "replayable":
      return checkedMethod(definition, queries, openerOf<Iterable<unknown>>, (opener, plan) => {
        const { [Symbol.iterator]: replay, ...methods } = opener(sharedRun(plan), Infinity);
        return Object.assign(wrap(planOver(name, "source", replay)), methods);
      });
    case "direct":
      return checkedMethod(
        definition,
        queries,
        ({ define }, args) => define(name, ...args),
        (apply, _, query) => apply(query),
      );
  }
}

function inspect(this: { [planKey](): Plan }): string {
  const calls: Plan[] = [];
  for (let link: Plan | undefined = this[planKey](); link; link = link.previous) {
    // Some operators, such as `slice`, add several links, each of another kind.
    const call = calls.at(-1);
    if (link.caller !== call?.caller || link.kind === call.kind) calls.push(link);
  }
  return printQuery(
    "Query",
    calls.map(({ caller }) => caller),
  );
}

export function defineMethods(prototype: object, queries: QueryClass): void {
  for (const { definition } of allOperators() as Operator<SyncDefinition>[]) {
    const { name } = definition;
    const value = defineProperty(methodOf(definition, queries), "name", { value: name });
    defineProperty(prototype, name, { value, writable: true, configurable: true });
  }
  defineProperty(prototype, inspectKey, { value: inspect, configurable: true });
  // With a tag, Vue leaves it unproxied. A proxy would lack the private field.
  defineProperty(prototype, Symbol.toStringTag, { value: "Query", configurable: true });
}

export function requirePlan(plan: unknown): Plan {
  if (plan instanceof Plan) return plan;
  throw new TypeError("Query: use from() to make one");
}
