// A chain's calls, as the printed function sees them.

import { type Definition, definitionOf } from "../../../src/extensions/contract/definition.js";
import type { Call, Chain, Naming } from "./chain.js";
import { exportOf, INTERNAL, type InternalName, operatorNamed } from "./operators.js";

export interface KnownCall {
  readonly operator: unknown;
  readonly definition: Definition;
  /** The parameters that hold its arguments, and the text that passes those on. */
  readonly parameters: readonly string[];
  readonly args: readonly string[];
  readonly standIns: Call["standIns"];
}

export function knownCalls({ start, calls }: Chain): KnownCall[] {
  let parameterCount = 0;
  return calls.map(({ name, argumentCount, standIns }) => {
    const operator = operatorNamed(start, name);
    const isSpread = argumentCount === "spread";
    const length = isSpread ? 1 : argumentCount;
    const parameters = Array.from({ length }, () => `argument${++parameterCount}`);
    const args = isSpread ? [`...${parameters[0]}`] : parameters;
    return { operator, definition: definitionOf(operator), parameters, args, standIns };
  });
}

/** The calls as methods of `source`, for when that turns out to be a query itself. */
export const asMethods = (calls: readonly KnownCall[]): string =>
  `source${calls.map(({ definition, args }) => `.${definition.name}(${args.join(", ")})`).join("")}`;

/** Gives the local names of what the printed function imports. */
export class Imports {
  readonly #naming: Naming;

  constructor(naming: Naming) {
    this.#naming = naming;
  }

  readonly use = (exported: InternalName): string => this.#naming.importName(INTERNAL, exported);

  operatorOf({ operator, definition }: KnownCall): string {
    return this.#naming.importName(...exportOf(operator, definition.name));
  }

  loopOf({ definition }: KnownCall): string {
    return this.#naming.importName(...exportOf(definition.loop, definition.name));
  }
}

/** The definition of a call's operator, and an array of its arguments. */
export const definitionAndArguments = (call: KnownCall, imports: Imports): [string, string] => [
  `${imports.operatorOf(call)}.definition`,
  `[${call.args.join(", ")}]`,
];
