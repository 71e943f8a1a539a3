// From a module's text to its compiled text. Nothing here needs Node or a bundler, and the parser is
// passed in, so it runs in a browser too.

import MagicString, { type SourceMap } from "magic-string";
import type { Argument, Program } from "oxc-parser";
import type { ClosedChain, WrittenCall } from "../finding/chains.js";
import { type Import, isEntry, namesAnEntry } from "../finding/imports.js";
import { examine, type Findings } from "../finding/index.js";
import { unwrap } from "../finding/paths.js";
import type { Reference } from "../finding/survey.js";
import { type Chain, printChain } from "../printing/index.js";
import { callInstead, hasSpread, replaceImports } from "./edits.js";
import { type Position, positionsIn } from "./lines.js";
import { Names } from "./names.js";
import { type Appended, appendAndMap } from "./source-map.js";

/** Gives an ESTree program with its parentheses as nodes, or throws. */
export type Parse = (code: string, filename: string) => Program;

export interface ChainReport extends Position {
  /** Its start and its operators, such as `from.filter.sum`. */
  readonly chain: string;
  /** Why it was left alone, and what to change. A compiled chain has none. */
  readonly reason: string | undefined;
}

export interface Transformed {
  readonly code: string;
  /** There is none if no chain was compiled, and then the code is as it came. */
  readonly map: SourceMap | undefined;
  readonly report: readonly ChainReport[];
}

/** What an argument is sure to be, as a list that is empty if that cannot be told from its text. */
function standInFor(argument: Argument): unknown[] {
  const node = unwrap(argument);
  if (node.type === "ArrowFunctionExpression" || node.type === "FunctionExpression")
    return [() => {}];
  return node.type === "Literal" && !("regex" in node) ? [node.value] : [];
}

function standInsFor({ args }: WrittenCall): unknown[] | undefined {
  const standIns = args.flatMap(standInFor);
  return standIns.length === args.length ? standIns : undefined;
}

const describe = ({ start, calls, end }: ClosedChain): Chain => ({
  start,
  end,
  calls: calls.map((call) => ({
    name: call.name,
    argumentCount: hasSpread(call) ? "spread" : call.args.length,
    standIns: standInsFor(call),
  })),
});

/** The imports that only the compiled chains used. */
function unusedImports({ imports, survey }: Findings, replaced: Set<Reference>): Import[] {
  if (survey.callsEval) return [];
  const names = new Set(Array.from(replaced, ({ name }) => name));
  for (const reference of survey.references.values()) {
    if (!replaced.has(reference)) names.delete(reference.name);
  }
  return Array.from(names, (name) => imports.get(name)!);
}

/** Compiles the closed chains of a module. Throws what `parse` throws. */
export function transform(code: string, filename: string, parse: Parse): Transformed {
  if (!namesAnEntry.test(code)) return { code, map: undefined, report: [] };
  const findings = examine(parse(code, filename));
  const editor = new MagicString(code);
  const names = new Names(findings.survey.namesInUse);
  const functions: Appended[] = [];
  const replaced = new Set<Reference>();

  /** Gives the printer's reason, if it refuses the chain. */
  function compile(chain: ClosedChain, position: Position): string | undefined {
    const functionName = names.fresh("query");
    const importName = (entry: string, exported: string): string => names.imported(entry, exported);
    const printed = printChain(describe(chain), { functionName, importName });
    if ("reason" in printed) return printed.reason;
    functions.push({ ...position, text: names.withoutShadowedGlobals(printed.text) });
    callInstead(editor, chain, functionName);
    for (const reference of chain.references) replaced.add(reference);
    return undefined;
  }

  const positionOf = positionsIn(code);
  const report = findings.chains.map(({ offset, names: operators, outcome }) => {
    const position = positionOf(offset);
    const reason = typeof outcome === "string" ? outcome : compile(outcome, position);
    return { ...position, chain: operators.join("."), reason };
  });
  if (functions.length === 0) return { code, map: undefined, report };

  const { declaration: first } = [...findings.imports.values()].find(({ declaration }) =>
    isEntry(declaration.source.value),
  )!;
  replaceImports(editor, unusedImports(findings, replaced), first, names.printImports());
  return { ...appendAndMap(editor, filename, functions), report };
}
