// What `pipe` and `flow` know of their steps. Any function is a step, but those that the data-last
// operators make also tell which call they stand for, so that neighbours can run as one query.

import { type Callback, requireCallable } from "../../../shim/checks.js";
import { type Definition, type Operator, sourcesAmong } from "../../contract/definition.js";

export const callKey: unique symbol = /* @__PURE__ */ Symbol();
export const stepsKey: unique symbol = /* @__PURE__ */ Symbol();

/** What the steps that can form a chain have in common. */
export interface Engine {
  /** Closes those of the values that are sources under way. */
  close(sources: unknown[]): unknown;
  /**
   * Applies a step in place of its function. If the chain `goesOn`, the result is work that has not
   * started, which only the next step gets to see.
   */
  apply?(source: unknown, call: StepCall, goesOn: boolean): unknown;
}

/** A call of an operator that still lacks its source. */
export interface StepCall {
  readonly engine: Engine;
  readonly definition: Definition;
  readonly args: unknown[];
}

export interface Step extends Callback {
  /** A data-last operator has this too, without `args`, in case it is passed uncalled. */
  [callKey]?: Omit<StepCall, "args"> & Partial<StepCall>;
  /** The steps of a `flow`. */
  [stepsKey]?: Step[];
}

/**
 * The data-last form of an operator. Its arguments are checked only once the step gets its source,
 * as a refusal before that would leave the source open. The result fits any declared signatures.
 */
export function dataLast(operator: unknown, engine: Engine): never {
  const { definition } = operator as Operator;
  const makeStep: Step = (...args) => {
    const step: Step = (source) => (operator as Operator)(source, ...args);
    step[callKey] = { engine, definition, args };
    return step;
  };
  makeStep[callKey] = { engine, definition };
  return makeStep as never;
}

/** The steps, with those of each flow in its place. */
export function flatten(given: unknown[]): Step[] {
  const steps: Step[] = [];
  for (const step of given as Step[]) steps.push(...(step?.[stepsKey] ?? [step]));
  return steps;
}

export function requireSteps(caller: string, steps: Step[]): void {
  for (const step of steps) {
    requireCallable(caller, "each step", step);
    const call = step[callKey];
    if (call && !call.args)
      throw new TypeError(`${caller}: call each step, as in ${call.definition.name}()`);
  }
}

/** Closes the sources that steps were given and will never read, and with them those in `unread`. */
export function abandonSteps(steps: Step[], unread: unknown[]): void {
  for (const step of steps) {
    const call = step?.[callKey];
    call?.engine.close([...unread.splice(0), ...sourcesAmong(call.definition, call.args ?? [])]);
  }
}
