// Prints rows as loops, one after another, with the opening and the closing around them.

import { readArray, stepsText } from "../../../src/extensions/compiling/templates.js";
import { Kind } from "../../../src/extensions/sync/kind.js";
import { neededBy, type Plan } from "../../../src/extensions/sync/plan.js";
import type { Imports } from "./calls.js";
import { cellText, declarationsText, innerReaderOf } from "./cells.js";
import type { Layout, Row } from "./rows.js";
import { closeAllText, type SourceText } from "./sources.js";

/** The readers of a row's nested loops, innermost first, which is the order that they close in. */
const innerReadersOf = ({ steps }: Row): string[] =>
  steps
    .filter(({ kind }) => kind === Kind.Expand)
    .map(innerReaderOf)
    .reverse();

/** An expression for the most values that a row will read. A sort before it keeps only so many. */
function wantedBy({ steps, sink }: Row, { use }: Imports): string {
  const bySink = sink.kind === Kind.First ? "1" : "Infinity";
  return steps.reduceRight((wanted, { link, parameter, rehearsed }) => {
    if (!parameter) return `${use("neededBy")}(${link}, ${wanted})`;
    // A step with nothing but a callback either keeps the count of values, or may read any number.
    return neededBy(rehearsed as Plan, 1) === 1 ? wanted : "Infinity";
  }, bySink);
}

/** The loop of the first of `rows`. It reads nothing if a `Take` in any of them wants no more. */
function loopText(rows: readonly Row[], read: string, imports: Imports): string {
  const [{ steps, sink }] = rows;
  const hasRoom = rows
    .flatMap((row) => row.steps)
    .filter(({ kind }) => kind === Kind.Take)
    .map(({ id }) => `count${id} !== state${id}`);
  const cells = [...steps, sink].map((member) => cellText(member, imports));
  return `run: ${hasRoom.length > 0 ? `if (${hasRoom.join(" && ")}) ` : ""}for (;;) {
    ${read}
    ${stepsText(cells, { use: imports.use, suspend: "done = false;", stop: "" })}
  }`;
}

/** The body of an iterator, which runs `loop` up to its next value. `close` is empty for an array. */
function iteratorText(loop: string, close: string, fail: string, { use }: Imports): string {
  const block = `
    ${loop}
    ${close && "if (done) close();"}`;
  return `
    ${close && `const close = () => {\n${close}\n};`}
    return new ${use("Iteration")}(() => {
      let value, done = true;
      ${close ? `try {\n${block}\n} catch (error) {\n${fail}\n}` : block}
      return { value, done };
    }${close && ", close"});`;
}

/** The statements that run one row. They leave its result in `array`, or return that of the last. */
function rowText(
  rows: readonly Row[],
  place: number,
  source: SourceText,
  imports: Imports,
): string {
  const row = rows[place];
  const { kind, id, link } = row.sink;
  const isFirst = place === 0;
  const deliver = (state: string, count: string): string => {
    const result = `${link}.finish(${state}, ${count})`;
    return row.gathering ? `gathered = ${result};` : `return ${result};`;
  };
  // What was gathered is an array that nothing else holds, so it needs no copy.
  if (!isFirst && row.steps.length === 0 && kind === Kind.Collect) {
    return deliver("gathered", "gathered.length");
  }

  const innerReaders = innerReadersOf(row);
  const closeInner = innerReaders.length > 0 ? closeAllText(innerReaders, imports) : "";
  const close = isFirst ? source.close(innerReaders) : closeInner;
  const loop = loopText(rows.slice(place), isFirst ? source.read : readArray("break;"), imports);
  const run =
    kind === Kind.Yield
      ? iteratorText(loop, close, source.fail([]), imports)
      : `let value;\n${loop}\n${close}\n${deliver(`state${id}`, `count${id}`)}`;
  return `{
    ${isFirst ? "" : "const array = gathered;"}
    let position = 0;
    ${run}
  }`;
}

export function loopsText({ checks, rows }: Layout, source: SourceText, imports: Imports): string {
  const running = rows.map((_, place) => rowText(rows, place, source, imports)).join("\n");
  const used = new Set(running.match(/\b[a-z]+\d+\b/g));
  const folds = rows.map(({ gathering, sink }, place) =>
    gathering
      ? `const ${sink.link} = ${gathering}.start(${wantedBy(rows[place + 1], imports)});`
      : "",
  );
  const declarations = rows.flatMap(({ steps, sink }) =>
    [...steps, sink].map((member) => declarationsText(member, member === sink, used)),
  );
  const innerReaders = rows.flatMap(innerReadersOf);
  return `
    let ${["reader", ...innerReaders, ...(rows.length > 1 ? ["gathered"] : [])].join(", ")};
    try {
      ${[...checks, ...folds, ...declarations].join("\n")}
      ${source.open(() => wantedBy(rows[0], imports))}
      ${running}
    } catch (error) {
      ${source.fail(innerReaders)}
    }`;
}
