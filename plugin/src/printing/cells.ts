// The variables and the expressions that stand for a cell in a printed loop.

import { type CellText, selectionText } from "../../../src/extensions/compiling/templates.js";
import { identity, type Selector } from "../../../src/extensions/contract/arguments.js";
import { Kind } from "../../../src/extensions/sync/kind.js";
import type { Fold } from "../../../src/extensions/sync/loop.js";
import type { Imports } from "./calls.js";
import type { Member } from "./rows.js";

/** The variable for the reader of an `Expand`, outside its loop, so that it can be closed from there. */
export const innerReaderOf = ({ id }: Member): string => `reader${id}`;

/** The kinds whose templates apply a selector. */
const selecting = new Set([Kind.Gate, Kind.Expand, Kind.Sum, Kind.Feed]);

export function cellText(member: Member, { use }: Imports): CellText {
  const { kind, id, link, rehearsed } = member;
  const index = `index${id}`;
  const selection = (part: "callback" | "second"): string => {
    const variable = `${part}${id}`;
    const refusal = (): string =>
      `${use("applySelector")}(${link}.caller, ${variable}, value, ${index})`;
    const as = (selector: Selector): string => selectionText(selector, variable, index, refusal);
    if (rehearsed) return as((rehearsed as Fold)[part]);
    // Which form it has is known only at run time. An engine compiles just the branch that it sees.
    const byName = `${variable} === undefined ? ${as(undefined)} : ${as("name")}`;
    return `typeof ${variable} === "function" ? ${as(identity)} : ${byName}`;
  };
  return {
    kind,
    callback: `callback${id}`,
    state: `state${id}`,
    count: `count${id}`,
    index,
    selected: selecting.has(kind) ? selection("callback") : "",
    second: kind === Kind.Feed ? selection("second") : "",
    mayBeIdle: !rehearsed,
    cut: "",
    openInner:
      kind === Kind.Expand
        ? `(${innerReaderOf(member)} = ${use("readInner")}(${link}, inner))`
        : "",
    endInner: "",
  };
}

function initialState({ kind, link, parameter }: Member, isSink: boolean): string {
  if (parameter) return "undefined";
  if (kind === Kind.Gate) return `${link}.start(${link}.argument)`;
  if (kind === Kind.Collect) return "[]";
  return isSink ? `${link}.state` : `${link}.argument`;
}

/** Declares those of a cell's variables that are among `used`. */
export function declarationsText(
  member: Member,
  isSink: boolean,
  used: ReadonlySet<string>,
): string {
  const { id, link, parameter } = member;
  const initializers: [variable: string, initial: () => string][] = [
    [`callback${id}`, () => parameter ?? `${link}.callback`],
    [`second${id}`, () => `${link}.second`],
    [`state${id}`, () => initialState(member, isSink)],
    [`count${id}`, () => "0"],
  ];
  const declarators = initializers
    .filter(([variable]) => used.has(variable))
    .map(([variable, initial]) => `${variable} = ${initial()}`);
  return declarators.length > 0 ? `let ${declarators.join(", ")};` : "";
}
