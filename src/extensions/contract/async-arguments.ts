// The argument checks that only the async operators and sources need.

import { badValue } from "../../shim/checks.js";

export function requireDuration(caller: string, name: string, ms: number): number {
  if (typeof ms !== "number") throw badValue(caller, `${name} must be a number`, ms);
  if (ms >= 0) return ms;
  throw badValue(caller, `${name} must be 0 or more`, ms, RangeError);
}

export function requireFiniteDuration(caller: string, name: string, ms: number): number {
  if (ms !== Infinity) return requireDuration(caller, name, ms);
  throw badValue(caller, `${name} must be finite`, ms, RangeError);
}

export function requireBoolean(caller: string, name: string, value: boolean): boolean {
  if (typeof value === "boolean") return value;
  throw badValue(caller, `${name} must be a boolean`, value);
}

/** An object of options, or none. A name that is not `known` is refused, as it would do nothing. */
export function requireOptions<Options extends object>(
  caller: string,
  name: string,
  options: Options | undefined,
  known: readonly string[],
): Options {
  // An option that must be given is then refused by its own check.
  if (options === undefined) return {} as Options;
  const form = `{ ${known.join(", ")} }`;
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw badValue(caller, `${name} must be an object such as ${form}`, options);
  }
  if (known.includes("signal") && "aborted" in options) {
    throw new TypeError(`${caller}: ${name} must be an object, got a signal. Write { signal }`);
  }
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown === undefined) return options;
  throw new TypeError(`${caller}: there is no option "${unknown}". Write ${name} as ${form}`);
}
