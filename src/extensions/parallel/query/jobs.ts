// References to jobs. Only a job's name ever goes to a worker.

import { badValue } from "../../../shim/checks.js";
import type { JobOrProperty } from "../protocol.js";

declare const signature: unique symbol;

/** A reference to a function that a pool's workers serve. */
export interface Job<Signature> {
  readonly name: string;
  readonly [signature]: Signature;
}

/** A reference to each of the functions that were passed to `serve`. */
export type JobsOf<Served> = { readonly [Name in keyof Served]: Job<Served[Name]> };

class JobReference {
  readonly name: string;

  constructor(name: string) {
    this.name = name;
  }
}

/** Has a reference for any name, since only a worker knows which jobs there are. */
export function createJobReferences(): object {
  const known = new Map<string, JobReference>();
  return new Proxy(Object.freeze(Object.create(null)), {
    get(_, name) {
      if (typeof name === "symbol") return undefined;
      if (!known.has(name)) known.set(name, new JobReference(name));
      return known.get(name);
    },
  });
}

export const isJob = (value: unknown): value is JobReference => value instanceof JobReference;

function notAJob(caller: string, rule: string, value: unknown): Error {
  if (typeof value !== "function") return badValue(caller, rule, value);
  return new TypeError(
    `${caller}: a function cannot be sent to a worker. Pass it to serve() in the worker's module, ` +
      `and use pool.jobs.${value.name || "itsName"} here`,
  );
}

export function requireJob(caller: string, value: unknown): { readonly job: string } {
  if (isJob(value)) return { job: value.name };
  throw notAJob(caller, "the job must be one of pool.jobs", value);
}

/** Checks for a job or a property name. A symbol is refused, since it cannot cross threads. */
export function requireSelector(caller: string, name: string, value: unknown): JobOrProperty {
  if (isJob(value)) return { job: value.name };
  if (typeof value === "string" || typeof value === "number") return { property: value, caller };
  throw notAJob(caller, `${name} must be one of pool.jobs, or a property name`, value);
}

export function optionalSelector(caller: string, select: unknown): JobOrProperty | undefined {
  return select === undefined ? undefined : requireSelector(caller, "select", select);
}
