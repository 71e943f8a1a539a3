// Turns the one definition of an operator into a function. Query and the installed methods are made
// from the same definition.

import { handOutUnderHost } from "../../shim/sync/host-helper.js";
import type { Stage } from "../../shim/sync/stage.js";
import type { Input } from "./input.js";
import { abandon, openSource } from "./open.js";
import { closing } from "./stages.js";

/** An operator with its arguments, ready for any number of runs. */
export interface Plan<Result> {
  (source: Stage): Result;
  /** Its other sources, for a Query to close if no run gets to them. */
  inputs?: Input[];
}

/** Checks the arguments, and pulls nothing. */
export type Define<Result> = (caller: string, args: unknown[]) => Plan<Result>;

/** Carries out a plan, and gives what the user gets. */
export type Run<Result> = (source: Stage, plan: Plan<Result>) => unknown;

export interface Operator<Result = unknown> {
  (source: unknown, ...args: unknown[]): unknown;
  define: Define<Result>;
  run: Run<Result>;
}

/** The result is `never` so that it fits the signatures which each operator declares. */
export function operator<Result>(name: string, define: Define<Result>, run: Run<Result>): never {
  const call = (source: unknown, ...args: unknown[]): unknown => {
    let plan: Plan<Result>;
    let stage: Stage;
    try {
      plan = define(name, args);
      stage = openSource(name, "source", source);
    } catch (error) {
      [source, ...args].forEach(abandon);
      throw error;
    }
    return run(stage, plan);
  };
  call.define = define;
  call.run = run;
  return call as never;
}

export const runLazily: Run<Stage> = (source, plan) => handOutUnderHost(plan(source));

export const runReaders: Run<Stage[]> = (source, plan) => plan(source).map(handOutUnderHost);

/** An operator that gives an iterator. */
export function lazy(name: string, define: Define<Stage>): never {
  return operator(name, define, runLazily);
}

/** An operator that gives a result at once. However its plan ends, the source is then closed. */
export function consumer(name: string, define: Define<unknown>): never {
  return operator(name, define, closing);
}

/** An operator that gives several iterators over one run. */
export function readers(name: string, define: Define<Stage[]>): never {
  return operator(name, define, runReaders);
}

/** Another name for an operator. */
export function alias(name: string, original: unknown): never {
  const { define, run } = original as Operator;
  return operator(name, define, run);
}
