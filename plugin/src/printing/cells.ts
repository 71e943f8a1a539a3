// The variables and the expressions that stand for a cell in a printed loop.

import { type CellText, propertyText } from "../../../src/extensions/compiling/templates.js";
import { Kind } from "../../../src/extensions/sync/kind.js";
import type { Imports } from "./calls.js";
import type { Member } from "./rows.js";

/** The variable for the reader of an `Expand`, outside its loop, so that it can be closed from there. */
export const innerReaderOf = ({ id }: Member): string => `reader${id}`;

/** The kinds whose templates apply a selector. */
const selecting = new Set([Kind.Gate, Kind.Expand, Kind.Sum, Kind.Feed]);

export function cellText(member: Member, { use }: Imports): CellText {
  const { kind, id, link } = member;
  const index = `index${id}`;
  // Which form a selector has is known only at run time. An engine compiles just the branch it sees.
  const selection = (selector: string): string => {
    const refusal = `${use("applySelector")}(${link}.caller, ${selector}, value, ${index})`;
    const byName = `${selector} === undefined ? value : ${propertyText(selector, refusal)}`;
    return `typeof ${selector} === "function" ? ${selector}(value, ${index}) : ${byName}`;
  };
  return {
    kind,
    callback: `callback${id}`,
    state: `state${id}`,
    count: `count${id}`,
    index,
    selected: selecting.has(kind) ? selection(`callback${id}`) : "",
    second: kind === Kind.Feed ? selection(`second${id}`) : "",
    mayBeIdle: true,
    cut: "",
    openInner:
      kind === Kind.Expand
        ? `(${innerReaderOf(member)} = ${use("readInner")}(${link}, inner))`
        : "",
    endInner: "",
  };
}

function initialState({ kind, link }: Member, isSink: boolean, { use }: Imports): string {
  if (kind === Kind.Gate) return `${link}.start(${link}.argument)`;
  if (kind === Kind.Collect) return `new ${use("Pieces")}()`;
  return isSink ? `${link}.state` : `${link}.argument`;
}

/** Declares those of a cell's variables that are among `used`. */
export function declarationsText(
  member: Member,
  isSink: boolean,
  used: ReadonlySet<string>,
  imports: Imports,
): string {
  const { id, link } = member;
  const initializers: [variable: string, initial: () => string][] = [
    [`callback${id}`, () => `${link}.callback`],
    [`second${id}`, () => `${link}.second`],
    [`state${id}`, () => initialState(member, isSink, imports)],
    [`count${id}`, () => "0"],
  ];
  const declarators = initializers
    .filter(([variable]) => used.has(variable))
    .map(([variable, initial]) => `${variable} = ${initial()}`);
  return declarators.length > 0 ? `let ${declarators.join(", ")};` : "";
}
