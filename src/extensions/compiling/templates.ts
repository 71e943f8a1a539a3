// The text of a compiled loop, for the JIT and for the bundler plugin. Each template is a case of the
// loop in ../sync/row.ts, and must do just what that does.
//
// The text runs inside a statement with the label `run`. The variable `value` holds the value that is
// on its way, and each step may assign it.

import type { Selector } from "../contract/arguments.js";
import { type CellKind, Kind } from "../sync/kind.js";

/** The text that one cell is written with. The JIT and the plugin each supply their own. */
export interface CellText {
  readonly kind: CellKind;
  /** The variables for the cell's callback, for its state, and for the number of values so far. */
  readonly callback: string;
  readonly state: string;
  readonly count: string;
  /** The name to give to the index of this value. */
  readonly index: string;
  /** Expressions for what the cell's `callback`, and its `second`, select from the value. */
  readonly selected: string;
  readonly second: string;
  /** For a `Filter` or a `Combine`, whether the callback may turn out to be `undefined`. */
  readonly mayBeIdle: boolean;
  /** What to do when the cell will take no more values. */
  readonly cut: string;
  /** For an `Expand`, an expression that gives the reader of `inner`, and what to do at its end. */
  readonly openInner: string;
  readonly endInner: string;
}

/** The text that a whole loop is written with. */
export interface LoopText {
  /** The name by which the text can reach an export of ./runtime.ts. */
  use(exported: "DONE" | "isPlainArray"): string;
  /** What to do, before the loop is left, when `value` is to be yielded. */
  readonly suspend: string;
  /** What to do, before the loop is left, when the sink needs no more values. */
  readonly stop: string;
}

interface Parts extends CellText, LoopText {
  /** The state of the next cell, if that is a `Combine`. */
  readonly parent: string | undefined;
  /** The code of all that is downstream. */
  readonly rest: string;
}

/** Reads the next value of the variables `array` and `position`, or does `atEnd`. */
export const readArray = (atEnd: string): string => `
  if (position >= array.length) ${atEnd}
  value = array[position++];`;

/** Reads the next value of the variable `reader`, or does `atEnd`. */
export const readReader = (atEnd: string): string => `
  value = reader.pull();
  if (reader.ended) ${atEnd}`;

/** Reads the array, or if there is none the reader. */
const readEither = (atEnd: string): string => `
  if (array !== undefined) {
    ${readArray(atEnd)}
  } else {
    ${readReader(atEnd)}
  }`;

/** As `readEither`, but first tries the variable `members`, the iterator of a Set or a Map. */
export const readAny = (atEnd: string): string => `
  if (members !== undefined) {
    const result = members.next();
    if (result.done) ${atEnd}
    value = result.value;
  } else ${readEither(atEnd).trimStart()}`;

const when = (condition: string, code: string): string => `if (${condition}) {\n${code}\n}`;

const templates: Record<CellKind, (parts: Parts) => string> = {
  [Kind.Filter]: ({ callback, mayBeIdle, index, rest }) =>
    when(`${mayBeIdle ? `${callback} === undefined || ` : ""}${callback}(value, ${index})`, rest),
  [Kind.Map]: ({ callback, index, rest }) => `value = ${callback}(value, ${index});\n${rest}`,
  [Kind.Collect]: ({ state }) => `${state}.push(value);`,
  [Kind.Yield]: ({ suspend }) => `${suspend}\nbreak run;`,
  [Kind.Sum]: ({ state, selected, index }) => `${state}.add(${selected}, ${index});`,
  [Kind.Feed]: ({ state, selected, second, index }) =>
    `${state}.add(${selected}, ${second}, ${index});`,
  [Kind.Count]: () => "",
  [Kind.Reduce]: ({ callback, state, index, use }) =>
    `${state} = ${index} === 0 && ${state} === ${use("DONE")} ? value : ${callback}(${state}, value, ${index});`,
  [Kind.Take]: ({ cut, state, count, rest }) => `
    ${cut && `if (${count} === ${state}) ${cut}`}
    ${rest}
    if (${count} === ${state}) break run;`,
  [Kind.Drop]: ({ state, index, rest }) => when(`${index} >= ${state}`, rest),
  // The block gives the inner loop variables of its own. An array has nothing to open or close.
  [Kind.Expand]: ({ selected, parent, openInner, endInner, rest, use }) => `{
    ${parent ? `${parent} = value;` : ""}
    const inner = ${selected};
    const array = ${use("isPlainArray")}(inner) ? inner : undefined;
    const reader = array === undefined ? ${openInner} : undefined;
    for (let position = 0; ; ) {
      ${readEither("break;")}
      ${rest}
    }
    ${endInner && `if (reader !== undefined) ${endInner}`}
  }`,
  [Kind.Gate]: ({ state, selected, rest }) => when(`${state}.add(${selected})`, rest),
  [Kind.Visit]: ({ callback, index }) => `${callback}(value, ${index});`,
  [Kind.Reject]: ({ callback, index, rest }) => when(`!${callback}(value, ${index})`, rest),
  [Kind.TakeWhile]: ({ cut, callback, index, rest }) =>
    `${when(`!${callback}(value, ${index})`, `${cut}\nbreak run;`)}\n${rest}`,
  [Kind.DropWhile]: ({ callback, state, index, rest }) =>
    when(`${state} !== undefined || !${callback}(value, ${index})`, `${state} = true;\n${rest}`),
  [Kind.Tap]: ({ callback, index, rest }) => `${callback}(value, ${index});\n${rest}`,
  [Kind.Combine]: ({ callback, mayBeIdle, state, rest }) =>
    `${mayBeIdle ? `if (${callback} !== undefined) ` : ""}value = ${callback}(${state}, value);\n${rest}`,
  [Kind.First]: ({ state, stop }) => `${state} = value;\n${stop}\nbreak run;`,
};

/**
 * What `applySelector` does, where `variable` holds a selector of the same form as `selector`.
 * `refusal` gives a call of `applySelector`, for a value that makes it throw.
 */
export function selectionText(
  selector: Selector,
  variable: string,
  index: string,
  refusal: () => string,
): string {
  if (typeof selector === "function") return `${variable}(value, ${index})`;
  if (selector === undefined) return "value";
  return `(value === undefined || value === null ? ${refusal()} : value[${variable}])`;
}

/** The code that takes one value through the cells. */
export function stepsText(cells: readonly CellText[], loop: LoopText): string {
  return cells.reduceRight((rest, cell, place) => {
    const next: CellText | undefined = cells[place + 1];
    const parent = next?.kind === Kind.Combine ? next.state : undefined;
    const code = templates[cell.kind]({ ...cell, ...loop, parent, rest });
    return `const ${cell.index} = ${cell.count}++;\n${code}`;
  }, "");
}
