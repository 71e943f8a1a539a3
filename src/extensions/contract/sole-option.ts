import { describe } from "../../shim/checks.js";
import { nearMiss } from "./advice.js";

/** What other libraries call their options. To ignore one would give a wrong result in silence. */
const foreignName = /^(comparator|comparer|descending|key|reverse)$/;

/** Names what stands in the place of options, if it is no plain object of them. */
export function describeNonOptions(options: unknown): string | undefined {
  if (typeof options !== "object" || options === null) return describe(options);
  if (Array.isArray(options)) return "an array";
  const isSource =
    Symbol.iterator in options || Symbol.asyncIterator in options || "then" in options;
  return isSource ? "a source" : undefined;
}

/** Names an option that would be ignored. An object with other properties too may serve several purposes. */
export function describeForeign(entries: [string, unknown][]): string | undefined {
  if (!entries.every(([name]) => foreignName.test(name))) return undefined;
  const ignored = entries.find(([, value]) => value);
  return ignored && `{ ${ignored[0]} }`;
}

export function notOptions(caller: string, name: string, got: string): Error {
  return nearMiss(
    new TypeError(`${caller}: options must be an object such as { ${name} }, got ${got}`),
  );
}

/** Reads the only option that `caller` has. */
export function soleOption<Options, Name extends keyof Options & string>(
  caller: string,
  name: Name,
  options: Options | undefined,
): Options[Name] | undefined {
  if (options === undefined) return undefined;
  const option = typeof options === "object" ? options?.[name] : undefined;
  if (option !== undefined) return option;
  const got = describeNonOptions(options) ?? describeForeign(Object.entries(options!));
  if (got !== undefined) throw notOptions(caller, name, got);
  return undefined;
}
