// The changes to a module's text. They leave every argument where it was written, on its own line,
// so a chain inside an argument is edited without regard to the one around it.

import type MagicString from "magic-string";
import type { ImportDeclaration, Node } from "oxc-parser";
import type { ClosedChain, WrittenCall } from "../finding/chains.js";
import type { Import } from "../finding/imports.js";

export const hasSpread = ({ args }: WrittenCall): boolean =>
  args.some(({ type }) => type === "SpreadElement");

/** Replaces a range with `text`, followed by the line breaks that the range had. */
function replace(editor: MagicString, start: number, end: number, text: string): void {
  editor.update(start, end, text + lineBreaksIn(editor, start, end));
}

const lineBreaksIn = (editor: MagicString, start: number, end: number): string =>
  editor.original.slice(start, end).replace(/[^\n]/g, "");

/** Turns a chain into a call of `functionName`, with the source and then all the arguments. */
export function callInstead(editor: MagicString, chain: ClosedChain, functionName: string): void {
  const { node, source } = chain;
  // `return(from(rows)).sum()` loses the parenthesis that kept two words apart.
  const space = /\w/.test(editor.original[node.start - 1] ?? "") ? " " : "";
  replace(editor, node.start, source.start, `${space}${functionName}(`);

  let position = source.end;
  let closing = "";
  for (const call of chain.calls) {
    if (call.args.length === 0) continue;
    const isWrapped = hasSpread(call);
    replace(editor, position, call.args[0]!.start, `${closing}, ${isWrapped ? "[" : ""}`);
    position = call.args.at(-1)!.end;
    closing = isWrapped ? "]" : "";
  }
  // The breaks stay inside the call, since none may come before a `!` or an `as` that follows it.
  editor.update(position, node.end, `${closing}${lineBreaksIn(editor, position, node.end)})`);
}

/** The declaration without some of its specifiers. */
function printWithout(code: string, declaration: ImportDeclaration, gone: Set<Node>): string {
  const textOf = ({ start, end }: Node): string => code.slice(start, end);
  const kept = declaration.specifiers.filter((specifier) => !gone.has(specifier));
  // An empty statement keeps the neighbours apart, which may have no semicolons of their own.
  if (kept.length === 0) return ";";
  const clauses = kept.filter(({ type }) => type !== "ImportSpecifier").map(textOf);
  const named = kept.filter(({ type }) => type === "ImportSpecifier").map(textOf);
  if (named.length > 0) clauses.push(`{ ${named.join(", ")} }`);
  return `import ${clauses.join(", ")} from ${textOf(declaration.source)};`;
}

/**
 * Removes the `unused` imports, and puts the `added` statements with `first`. There they load when
 * iterwise did, which matters in a cycle of modules.
 */
export function replaceImports(
  editor: MagicString,
  unused: readonly Import[],
  first: ImportDeclaration,
  added: string,
): void {
  const gone = new Set<Node>(unused.map(({ specifier }) => specifier));
  const changed = new Set(unused.map(({ declaration }) => declaration));
  if (!changed.has(first)) editor.appendRight(first.start, `${added} `);
  for (const declaration of changed) {
    const rest = printWithout(editor.original, declaration, gone);
    const text = declaration !== first ? rest : rest === ";" ? added || rest : `${added} ${rest}`;
    replace(editor, declaration.start, declaration.end, text);
  }
}
