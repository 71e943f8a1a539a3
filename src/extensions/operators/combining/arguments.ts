import { badValue } from "../../../shim/checks.js";
import { optionOf } from "../../contract/arguments.js";
import type { SourceArguments } from "../../contract/definition.js";

/**
 * Refuses what LINQ's `Zip` takes last: a function with a parameter for each source before it. As a
 * source it would be called with no arguments, and `(a, b) => [a, b]` would even give values.
 */
export function refuseCombiner(caller: string, others: unknown[]): void {
  const last = others[others.length - 1];
  if (typeof last !== "function" || others.length < 2 || last.length !== others.length) return;
  // A generator function is sure to be meant as a source.
  if (Symbol.toStringTag in (last.prototype ?? {})) return;
  throw new TypeError(
    `${caller}: a function here makes a source. To combine the values, add mapSpread`,
  );
}

/** Tells a source or options from other values, which each engine does in its own way. */
type Test = (value: unknown) => boolean;

/** The sources of a call that may end in options. */
export function allButOptions(isOptions: Test): SourceArguments {
  return {
    name: "each source",
    among: (args) => (isOptions(args[args.length - 1]) ? args.slice(0, -1) : args),
  };
}

export function fillOf(caller: string, args: unknown[], isOptions: Test): unknown {
  const last = args[args.length - 1];
  return isOptions(last) ? optionOf(caller, "fill", last as { fill?: unknown }) : undefined;
}

/** The sources of a call that lists them in an array. A lone one is refused, but must be closed too. */
export function listedFirst(isSource: Test): SourceArguments {
  return {
    name: "each source",
    among: ([list]) => (Array.isArray(list) ? list : [list].filter(isSource)),
  };
}

export function requireSourceList(caller: string, list: readonly unknown[]): void {
  if (!Array.isArray(list)) throw badValue(caller, "others must be an array of sources", list);
}
