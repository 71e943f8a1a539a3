// Defines the async operators, and starts their runs.

import type { Closing } from "../../shim/async/exit.js";
import { ignore } from "../../shim/async/flow.js";
import { type AsyncHandOut, asyncHelpersUnder } from "../../shim/async/helper.js";
import { asyncIteratorPrototype } from "../../shim/async/host-prototype.js";
import type { AsyncStage } from "../../shim/async/stage.js";
import { asyncDisposeMethod } from "../../shim/dispose.js";
import { create } from "../../shim/intrinsics.js";
import { defineMembers } from "../../shim/members.js";
import type { Body, Complete, Signatures } from "../contract/bodies.js";
import {
  asOperator,
  createDefinition,
  type Definition,
  type OperatorKind,
  sourcesAmong,
  type Traits,
} from "../contract/definition.js";
import { notASource } from "../sync/open.js";
import { closeAll, unlessStalled } from "./closing.js";
import { Handle } from "./sources/handle.js";
import { isAsyncSource } from "./sources/kinds.js";
import { closeRefused, isAsyncQuery, planRun, Run } from "./sources/run.js";
import { requireSource, type CheckedSource } from "./sources/source.js";

/**
 * What an operator does in one run. `others` are the stages of the arguments that are sources.
 * It closes all that it is given.
 */
export type OnStage<Result = AsyncStage> = (source: AsyncStage, others: AsyncStage[]) => Result;

/** A promise of a consumer's result, or a stage whose first value is that result. */
export type PendingResult = AsyncStage | Promise<unknown>;

export type AsyncDefinition = Definition<OperatorKind, OnStage<unknown>>;

/** A call that has passed its checks, ready for any number of runs. */
export interface CheckedCall {
  readonly apply: OnStage<unknown>;
  readonly others: readonly CheckedSource[];
}

/** Hands out helpers that inherit from the host's %AsyncIteratorPrototype%, and suit `await using`. */
export const handOut: AsyncHandOut = /* @__PURE__ */ (() =>
  asyncHelpersUnder(defineMembers(create(asyncIteratorPrototype), asyncDisposeMethod())))();

export function checkCall(
  { name, define, sources }: AsyncDefinition,
  args: unknown[],
): CheckedCall {
  const others = sources
    ? Array.from(sources.among(args), (other) => requireSource(name, sources.name, other))
    : [];
  return { apply: define(name, ...args), others };
}

/** Reports an error of the call itself: a consumer rejects once `closing` is over, others throw. */
function report(kind: OperatorKind, error: unknown, closing: Closing): Promise<never> {
  if (kind !== "consumer") throw error;
  return Promise.resolve(closing).then(() => Promise.reject(error));
}

/** Closes the sources of a call that has a bad argument, and reports the error. */
export function refuse(
  definition: Definition,
  receiver: unknown,
  args: unknown[],
  error: unknown,
): Promise<never> {
  return report(
    definition.kind,
    error,
    closeRefused([receiver, ...sourcesAmong(definition, args)]),
  );
}

function receiverStage(source: CheckedSource, run: Run, opensAtFirstPull: boolean): AsyncStage {
  if (opensAtFirstPull) return new Handle(source, run).stage;
  return isAsyncQuery(source.value) ? source.value[planRun](run) : run.first(source);
}

/** A consumer's result. That of a stage is given once the stage has been closed. */
function promiseOf(result: PendingResult): Promise<unknown> {
  if (!("pull" in result)) return result;
  return new Promise((resolve, reject) =>
    result.pull((outcome, value) => {
      if (outcome === "error") reject(value);
      else resolve(result.close()?.then(() => value) ?? value);
    }),
  );
}

/** Starts a run, and gives what the user gets. A failure leaves nothing open. */
export function perform(
  definition: AsyncDefinition,
  receiver: unknown,
  args: unknown[],
  opensAtFirstPull = false,
): unknown {
  const { name, kind } = definition;
  let call: CheckedCall;
  let source: CheckedSource;
  try {
    source = requireSource(name, "source", receiver);
    call = checkCall(definition, args);
  } catch (error) {
    return refuse(definition, receiver, args, error);
  }
  const run = new Run();
  const first = receiverStage(source, run, opensAtFirstPull);
  const others = call.others.map((other) => run.other(other));
  let last = first;
  try {
    if (kind === "lazy") last = call.apply(first, others) as AsyncStage;
    run.start();
    if (kind === "lazy") return handOut(last);
    const result = call.apply(first, others);
    if (kind === "consumer") return promiseOf(result as PendingResult);
    return kind === "readers" ? (result as AsyncStage[]).map((stage) => handOut(stage)) : result;
  } catch (error) {
    return report(kind, error, closeAll([last, ...others], unlessStalled())?.catch(ignore));
  }
}

/** Defines an operator of one kind. `Written` is there to compare a twin's parameters with `F`'s. */
type Definer<Apply> = <F extends Signatures, Written extends Body<F, Apply> = Body<F, Apply>>(
  name: string,
  body: Written & Complete<Written, F>,
  traits?: Traits,
) => F;

function definerOf<Result>(kind: OperatorKind): Definer<OnStage<Result>> {
  return (name, body, traits) => {
    const definition = createDefinition<OperatorKind, OnStage<Result>>(name, kind, body, traits);
    return asOperator(definition, (source, ...args) => perform(definition, source, args));
  };
}

/** An operator that gives an async iterator. */
export const lazy = /* @__PURE__ */ definerOf<AsyncStage>("lazy");

/** An operator that gives a promise. */
export const consumer = /* @__PURE__ */ definerOf<PendingResult>("consumer");

/** An operator that gives several async iterators over one run. */
export const readers = /* @__PURE__ */ definerOf<AsyncStage[]>("readers");

/** An operator that gives an object of its own making, which takes over the run. */
export const object = /* @__PURE__ */ definerOf<object>("object");

/** An operator that gives an async iterable, which can be read many times over one run. */
export const replayable = /* @__PURE__ */ definerOf<object>("replayable");

/** For the kinds that start no run themselves. `check` refuses a source, or gives what the body gets. */
function definerOnSource<Given, Result>(
  kind: OperatorKind,
  check: (caller: string, name: string, source: unknown) => Given,
): Definer<(source: Given) => Result> {
  return (name, body, traits) => {
    type Apply = (source: Given) => Result;
    const definition = createDefinition<OperatorKind, Apply>(name, kind, body, traits);
    return asOperator(definition, (source, ...args) => {
      let apply: Apply;
      let given: Given;
      try {
        apply = definition.define(name, ...args);
        given = check(name, "source", source);
      } catch (error) {
        return refuse(definition, source, args, error);
      }
      return apply(given);
    });
  };
}

function requireUntouchedSource(caller: string, name: string, source: unknown): unknown {
  if (isAsyncSource(source)) return source;
  throw notASource(caller, name, source);
}

/** An operator that gives an async iterable, and opens its source through a new `Handle` for each run. */
export const reopening = /* @__PURE__ */ definerOnSource<CheckedSource, object>(
  "reopening",
  requireSource,
);

/** An operator that gets its source as it was given, unopened. */
export const direct = /* @__PURE__ */ definerOnSource<unknown, unknown>(
  "direct",
  requireUntouchedSource,
);
