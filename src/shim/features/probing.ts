// The parts that probes are made of.

import type { Callback } from "../checks.js";
import { apply, call, defineProperty } from "../intrinsics.js";
import { methodsOf } from "../members.js";
import { type Check, checkArgument } from "../sync/receiver.js";
import type { Probe } from "./feature.js";

export interface ProbeSource extends IterableIterator<number> {
  /** The number of arguments in each call of `return`. */
  closings: number[];
}

/** An iterator over 1, 2 and 3 that runs `onReturn` when it is closed. */
export function probeSource(onReturn?: () => unknown): ProbeSource {
  let count = 0;
  return {
    closings: [],
    next: () => ({ value: ++count, done: count > 3 }) as IteratorResult<number>,
    return(...args: unknown[]) {
      this.closings[this.closings.length] = args.length;
      onReturn?.();
      return { value: undefined, done: true };
    },
    [Symbol.iterator]() {
      return this;
    },
  };
}

export function throws(ErrorType: new () => Error, action: () => unknown): boolean {
  try {
    action();
    return false;
  } catch (error) {
    return error instanceof ErrorType;
  }
}

export function throwSyntaxError(): never {
  throw new SyntaxError();
}

/** Whether a method refuses its arguments with the right error, after closing a source that throws. */
export function refuses(method: Callback, ErrorType: new () => Error, ...args: unknown[]): boolean {
  const source = probeSource(throwSyntaxError);
  return throws(ErrorType, () => apply(method, source, args)) && source.closings.length === 1;
}

/** Repairs a method for which `hasChecks` fails, by checking its first argument before calling it. */
export function checkingFirst(
  hasChecks: (method: Callback) => boolean,
  check: Check<unknown>,
  argumentName: string,
): Probe["withChecks"] {
  return (method, { name }) => {
    if (hasChecks(method)) return method;
    const caller = `Iterator.prototype.${name}`;
    class Checked {
      checked(first: unknown, ...rest: unknown[]): unknown {
        const argument = checkArgument(caller, this, check, argumentName, first);
        return rest.length > 0
          ? call(method, this, argument, rest[0])
          : call(method, this, argument);
      }
    }
    return defineProperty(methodsOf(Checked).checked.value, "name", { value: name });
  };
}
