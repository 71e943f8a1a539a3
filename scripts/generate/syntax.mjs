// Parses TypeScript, and rewrites parts of it by their syntax.
import { parseSync, visitorKeys } from "oxc-parser";

/** Gives the `statements` and `comments` of a text, and `textOf` for its nodes. */
export function parse(text, name = "generated.ts") {
  const { program, comments, errors } = parseSync(name, text, { sourceType: "module" });
  if (errors.length > 0) throw new SyntaxError(`${name}: ${errors[0].codeframe}`);
  const textOf = ({ start, end }) => text.slice(start, end);
  return { text, statements: program.body, comments, textOf };
}

const childrenOf = (node) =>
  visitorKeys[node.type]
    .flatMap((key) => node[key] ?? [])
    .filter(Boolean)
    .sort((left, right) => left.start - right.start);

/** A node, and all that are below it. */
export const descendantsOf = (node) => [node, ...childrenOf(node).flatMap(descendantsOf)];

/** The name of the type that a node refers to, if it is such a reference. */
export const referenceName = (node) =>
  node?.type === "TSTypeReference" ? node.typeName.name : undefined;

/** As `parse`, with the `node` of the type. */
export function parseType(type) {
  const parsed = parse(`type Parsed = ${type}`);
  return { ...parsed, node: parsed.statements[0].typeAnnotation };
}

/**
 * The text of a type after `rule(node, parts)` has seen each of its nodes, innermost first, and has
 * returned a replacement or `undefined`. `parts` has the node's `text` so far, and for a reference
 * its `name` and the texts of its `args`.
 */
export function rewriteType(type, rule) {
  const { node: whole, textOf } = parseType(type);
  function print(node) {
    let text = "";
    let start = node.start;
    for (const child of childrenOf(node)) {
      text += textOf({ start, end: child.start }) + print(child);
      start = child.end;
    }
    text += textOf({ start, end: node.end });
    const args = node.typeArguments?.params.map(print) ?? [];
    return rule(node, { text, name: referenceName(node), args }) ?? text;
  }
  return print(whole);
}

/** Every node of a type that is given as text. */
export const nodesOf = (type) => (type ? descendantsOf(parseType(type).node) : []);

export const mentions = (type, names) =>
  nodesOf(type).some((node) => names.includes(referenceName(node)));
