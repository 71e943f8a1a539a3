// What the printer knows of iterwise. It is all read from the definitions and from the entries' exports.

import * as asyncEntry from "../../../src/extensions/async.js";
import { type Definition, definitionOf } from "../../../src/extensions/contract/definition.js";
import * as asyncOperators from "../../../src/extensions/generated/async-operators.js";
import * as syncOperators from "../../../src/extensions/generated/sync-operators.js";
import * as internal from "../../../src/extensions/internal.js";
import * as syncEntry from "../../../src/extensions/sync.js";
import type { Role, Start } from "./chain.js";

export const INTERNAL = "iterwise/internal";

export type InternalName = keyof typeof internal;

const entries = {
  [INTERNAL]: internal,
  "iterwise/extensions/sync": syncEntry,
  "iterwise/extensions/async": asyncEntry,
};

const exportsByValue = new Map<unknown, [module: string, exported: string]>(
  Object.entries(entries).flatMap(([module, exports]) =>
    Object.entries(exports).map(([exported, value]) => [value, [module, exported]] as const),
  ) as [unknown, [string, string]][],
);

/** Where compiled code can import an operator, or an operator's loop, from. */
export function exportOf(value: unknown, name: string): [module: string, exported: string] {
  const found = exportsByValue.get(value);
  if (found) return found;
  throw new Error(`Export what ${name} is made of from src/extensions/internal.ts`);
}

const byName = (operators: unknown[]): Map<string, unknown> =>
  new Map(operators.map((operator) => [definitionOf(operator).name, operator]));

const syncByName = byName(syncOperators.allOperators());
const asyncByName = byName(asyncOperators.allOperators());

export const operatorNamed = (start: Start, name: string): unknown =>
  (start === "fromAsync" || start === "asyncPipe" ? asyncByName : syncByName).get(name);

export function roleIn({ kind }: Definition): Role {
  if (kind === "consumer") return kind;
  return kind === "lazy" || kind === "step" ? "lazy" : "other";
}

export function roleOf(start: Start, name: string): Role | undefined {
  const operator = operatorNamed(start, name);
  return operator === undefined ? undefined : roleIn(definitionOf(operator));
}
