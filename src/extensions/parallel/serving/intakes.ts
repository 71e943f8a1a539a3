// A worker pushes each value through a chain of jobs. A sync Query cannot do that, because any job
// may return a promise. This chain waits for such promises, and makes none for jobs that are sync.

import { badValue, isObject } from "../../../shim/checks.js";
import { isThenable } from "../host.js";

/** A promise while the work goes on, or nothing if it is over already. */
export type Pending = Promise<unknown> | undefined | void;

/** Takes one value, and passes it through the rest of the chain. */
export type Intake = (value: unknown) => Pending;

/** A job that is bound to its context, or a function that reads a property. */
export type BoundJob = (value: unknown) => unknown;

/** Tells the loops that feed a fold when it wants no more. */
export interface Demand {
  readonly isSatisfied: boolean;
}

/** An intake that calls `call`, and hands `use` the result once it is there. */
export function calling(call: BoundJob, use: (result: unknown, value: unknown) => Pending): Intake {
  return (value) => {
    const result = call(value);
    if (!isThenable(result)) return use(result, value);
    return Promise.resolve(result).then((settled) => use(settled, value));
  };
}

async function pushEach(values: Iterable<unknown>, intake: Intake, demand: Demand): Promise<void> {
  for (const value of values) {
    const pending = intake(value);
    if (pending) await pending;
    if (demand.isSatisfied) break;
  }
}

async function pushEachAsync(
  values: AsyncIterable<unknown>,
  intake: Intake,
  demand: Demand,
): Promise<void> {
  for await (const value of values) {
    await intake(value);
    if (demand.isSatisfied) break;
  }
}

function pushArray(values: unknown[], intake: Intake, demand: Demand): Pending {
  for (let index = 0; index < values.length && !demand.isSatisfied; index++) {
    const pending = intake(values[index]);
    if (!pending) continue;
    const rest = values.slice(index + 1);
    return pending.then(() => (demand.isSatisfied ? undefined : pushEach(rest, intake, demand)));
  }
}

/** Pushes the values that a job of `flatMap` or `mapChunks` has given. */
export function pushAll(caller: string, values: unknown, intake: Intake, demand: Demand): Pending {
  if (Array.isArray(values)) return pushArray(values, intake, demand);
  if (isObject(values)) {
    if (Symbol.iterator in values) return pushEach(values as Iterable<unknown>, intake, demand);
    if (Symbol.asyncIterator in values) {
      return pushEachAsync(values as AsyncIterable<unknown>, intake, demand);
    }
    if ("next" in values) {
      return pushEach({ [Symbol.iterator]: () => values as Iterator<unknown> }, intake, demand);
    }
  }
  throw badValue(caller, "the job must give an iterable object", values);
}
