// Ways to look at a syntax tree from one of its nodes.

import type { Node } from "oxc-parser";

/** A node, and the way to it from the top of the file. */
export interface Path {
  readonly node: Node;
  readonly parent: Path | undefined;
  /** The property of the parent's node that holds this one. */
  readonly key: string;
}

/** Parentheses, and the parts of TypeScript that leave no trace in the running program. */
const wrapperTypes = new Set([
  "ParenthesizedExpression",
  "TSAsExpression",
  "TSInstantiationExpression",
  "TSNonNullExpression",
  "TSSatisfiesExpression",
  "TSTypeAssertion",
]);

/** The expression inside any wrappers. */
export function unwrap(node: Node): Node {
  while (wrapperTypes.has(node.type)) node = (node as { expression: Node }).expression;
  return node;
}

/** The outermost wrapper of an expression, or else the expression. */
export function withWrappers(path: Path): Path {
  while (path.key === "expression" && wrapperTypes.has(path.parent!.node.type)) path = path.parent!;
  return path;
}

/** The parent of an expression, if it has that type and holds the expression under that key. */
export function parentAs<Type extends Node["type"]>(
  path: Path,
  type: Type,
  key: string,
): (Path & { readonly node: Extract<Node, { type: Type }> }) | undefined {
  const outer = withWrappers(path);
  return outer.key === key && outer.parent?.node.type === type
    ? (outer.parent as never)
    : undefined;
}

const isNode = (value: unknown): value is Node =>
  typeof value === "object" && value !== null && typeof (value as Node).type === "string";

export function forEachChild(node: Node, visit: (child: Node, key: string) => void): void {
  for (const key in node) {
    const value: unknown = node[key as keyof Node];
    if (Array.isArray(value)) {
      for (const each of value) if (isNode(each)) visit(each, key);
    } else if (isNode(value)) {
      visit(value, key);
    }
  }
}
