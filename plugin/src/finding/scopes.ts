// The scopes of a module, kept only for the few names that it imports from iterwise.

import type { Node } from "oxc-parser";

/** What a name means in a scope: the import, a nearer declaration, or what only a run can tell. */
export type Meaning = "import" | "local" | "unknown";

type Meanings = ReadonlyMap<string, Meaning>;

export class Scope {
  readonly #parent: Scope | undefined;
  readonly #declared = new Map<string, Meaning>();
  #meanings: Meanings | undefined;
  /** Where a `var` written in this scope belongs. */
  readonly varScope: Scope;

  constructor(parent?: Scope, holdsVars = false) {
    this.#parent = parent;
    this.varScope = parent === undefined || holdsVars ? this : parent.varScope;
  }

  declare(name: string, meaning: Meaning): void {
    this.#declared.set(name, meaning);
  }

  /** Declarations are hoisted, so ask only when the whole file has been walked. */
  meaningOf(name: string): Meaning | undefined {
    const unsettled: Scope[] = [];
    let scope: Scope | undefined = this;
    for (; scope !== undefined && scope.#meanings === undefined; scope = scope.#parent) {
      unsettled.push(scope);
    }
    let meanings: Meanings = (scope && scope.#meanings) ?? new Map();
    for (const each of unsettled.reverse()) {
      if (each.#declared.size > 0) meanings = new Map([...meanings, ...each.#declared]);
      each.#meanings = meanings;
    }
    return meanings.get(name);
  }
}

/** The identifiers that a pattern declares, such as `a` and `c` in `{ a, b: [c = d] }`. */
export function* declaredBy(pattern: Node | null | undefined): Generator<Node & { name: string }> {
  const waiting = [pattern];
  while (waiting.length > 0) {
    const node = waiting.pop();
    switch (node?.type) {
      case "Identifier":
        yield node;
        break;
      case "ArrayPattern":
        for (const element of node.elements) waiting.push(element);
        break;
      case "ObjectPattern":
        for (const property of node.properties) waiting.push(property);
        break;
      case "Property":
        waiting.push(node.value);
        break;
      case "AssignmentPattern":
        waiting.push(node.left);
        break;
      case "RestElement":
        waiting.push(node.argument);
        break;
      case "TSParameterProperty":
        waiting.push(node.parameter);
        break;
      default:
    }
  }
}
