// One walk over a module, which notes all that the plugin needs to know of it. It keeps its own
// stack, since generated code can be nested more deeply than the engine's stack allows.

import type { CallExpression, ImportExpression, Node, Program } from "oxc-parser";
import { forEachChild, type Path, unwrap } from "./paths.js";
import { declaredBy, type Meaning, Scope } from "./scopes.js";

/** A use of an imported name. */
export interface Reference {
  readonly name: string;
  readonly path: Path;
  /** False where something else may hide the import when the program runs. */
  readonly isCertain: boolean;
}

export interface Survey {
  /** The uses of the given imports, by their identifiers. */
  readonly references: ReadonlyMap<Node, Reference>;
  /** Every identifier's name, which a new name must differ from. */
  readonly namesInUse: ReadonlySet<string>;
  /** The nodes that hold an `await` or a `yield` of the function that they are in. */
  readonly suspending: ReadonlySet<Node>;
  /** The specifiers given to `require` and `import()`. */
  readonly loaded: readonly Node[];
  /** A direct `eval` can use any import without the tree showing it. */
  readonly callsEval: boolean;
}

interface ScopedPath extends Path {
  readonly scope: Scope;
}

const functionTypes = new Set([
  "ArrowFunctionExpression",
  "FunctionDeclaration",
  "FunctionExpression",
]);

/** Whether an identifier stands for a variable, and not for a property, a label or the like. */
function isVariable({ parent, key }: Path): boolean {
  const holder = parent!.node;
  switch (key) {
    case "key":
    case "property":
      return "computed" in holder && holder.computed;
    case "exported":
    case "id":
    case "label":
    case "meta":
      return false;
    case "local":
      return !(parent!.parent!.node as { source?: Node | null }).source;
    case "name":
      return holder.type !== "JSXAttribute";
    case "right":
      return holder.type !== "TSQualifiedName";
    default:
      return true;
  }
}

class Surveyor {
  readonly #imported: ReadonlySet<string>;
  readonly #candidates: [name: string, path: ScopedPath][] = [];
  readonly #declarations = new Set<Node>();
  readonly #namesInUse = new Set<string>();
  readonly #suspending = new Set<Node>();
  readonly #loaded: Node[] = [];
  readonly #namespaceScopes: Scope[] = [];
  readonly #namespaceExports = new Set<string>();
  #callsEval = false;

  constructor(imported: ReadonlySet<string>) {
    this.#imported = imported;
  }

  survey(program: Program): Survey {
    const top = new Scope();
    for (const name of this.#imported) top.declare(name, "import");
    const waiting: ScopedPath[] = [{ node: program, parent: undefined, key: "", scope: top }];
    for (let next = waiting.pop(); next !== undefined; next = waiting.pop()) {
      const parent = next;
      this.#note(parent);
      const inner = this.#enter(parent);
      forEachChild(parent.node, (node, key) => {
        waiting.push({ node, parent, key, scope: scopeOfChild(parent, key, inner) });
      });
    }
    return {
      references: this.#resolve(),
      namesInUse: this.#namesInUse,
      suspending: this.#suspending,
      loaded: this.#loaded,
      callsEval: this.#callsEval,
    };
  }

  #note(path: ScopedPath): void {
    const { node } = path;
    if (node.type === "Identifier" || node.type === "JSXIdentifier") {
      this.#namesInUse.add(node.name);
      const isImportItself = path.parent!.parent?.node.type === "ImportDeclaration";
      if (this.#imported.has(node.name) && !isImportItself && isVariable(path)) {
        this.#candidates.push([node.name, path]);
      }
    } else if (node.type === "AwaitExpression" || node.type === "YieldExpression") {
      this.#noteSuspension(path);
    } else if (node.type === "CallExpression" || node.type === "ImportExpression") {
      this.#noteCall(node);
    }
  }

  #noteSuspension(start: Path): void {
    for (let path: Path | undefined = start; path !== undefined; path = path.parent) {
      if (functionTypes.has(path.node.type) || this.#suspending.has(path.node)) return;
      this.#suspending.add(path.node);
    }
  }

  #noteCall(call: CallExpression | ImportExpression): void {
    if (call.type === "ImportExpression") {
      this.#loaded.push(call.source);
      return;
    }
    const callee = unwrap(call.callee);
    if (callee.type !== "Identifier") return;
    if (callee.name === "eval") this.#callsEval = true;
    if (callee.name === "require" && call.arguments[0]) this.#loaded.push(call.arguments[0]);
  }

  #declare(scope: Scope, pattern: Node | null | undefined, meaning: Meaning = "local"): void {
    for (const identifier of declaredBy(pattern)) {
      if (!this.#imported.has(identifier.name)) continue;
      scope.declare(identifier.name, meaning);
      this.#declarations.add(identifier);
    }
  }

  /** Records what a node declares, and gives the scope that it opens, or else the one it is in. */
  #enter(path: ScopedPath): Scope {
    const { node, scope } = path;
    switch (node.type) {
      case "VariableDeclaration":
        for (const { id } of node.declarations) {
          this.#declareStatement(path, id, node.kind === "var" ? scope.varScope : scope);
        }
        return scope;
      case "FunctionDeclaration":
        this.#declareStatement(path, node.id);
        return this.#scopeWith(scope, node.params);
      case "FunctionExpression":
        return this.#scopeWith(scope, [node.id, ...node.params]);
      case "ArrowFunctionExpression":
        return this.#scopeWith(scope, node.params);
      case "ClassDeclaration":
        this.#declareStatement(path, node.id);
        return scope;
      case "ClassExpression":
        return this.#scopeWith(scope, [node.id]);
      case "CatchClause":
        return this.#scopeWith(scope, [node.param]);
      case "BlockStatement":
        // A function's body is apart from its parameters, whose defaults cannot see its variables.
        return new Scope(scope, functionTypes.has(path.parent!.node.type));
      case "StaticBlock":
        return new Scope(scope, true);
      case "ForInStatement":
      case "ForOfStatement":
      case "ForStatement":
      case "SwitchStatement":
        return new Scope(scope);
      case "WithStatement": {
        const inner = new Scope(scope);
        for (const name of this.#imported) inner.declare(name, "unknown");
        return inner;
      }
      default:
        return this.#enterTypeScript(path);
    }
  }

  #enterTypeScript(path: ScopedPath): Scope {
    const { node, scope } = path;
    switch (node.type) {
      case "TSEnumDeclaration":
        this.#declareStatement(path, node.id);
        return this.#mergingScope(scope);
      case "TSEnumMember": {
        const { id } = node;
        const name = id.type === "Identifier" ? id.name : id.type === "Literal" ? id.value : "";
        this.#namespaceExports.add(name);
        return scope;
      }
      case "TSModuleDeclaration":
        // `namespace a.b {}` has `b` in scope too.
        for (let id: Node = node.id; ; id = id.left) {
          if (id.type !== "TSQualifiedName") {
            this.#declareStatement(path, id);
            return this.#mergingScope(scope);
          }
          this.#namespaceExports.add(id.right.name);
        }
      case "TSImportEqualsDeclaration":
        this.#declareStatement(path, node.id);
        return scope;
      default:
        return scope;
    }
  }

  #declareStatement({ node, parent, scope }: ScopedPath, id: Node | null, target = scope): void {
    // TypeScript erases these, unless a namespace holds values.
    const mayBeErased = ("declare" in node && node.declare) || node.type === "TSModuleDeclaration";
    this.#declare(target, id, mayBeErased ? "unknown" : "local");
    if (parent!.node.type === "ExportNamedDeclaration") {
      for (const { name } of declaredBy(id)) this.#namespaceExports.add(name);
    }
  }

  #scopeWith(parent: Scope, patterns: (Node | null | undefined)[]): Scope {
    const scope = new Scope(parent);
    for (const pattern of patterns) this.#declare(scope, pattern);
    return scope;
  }

  /** A namespace or an enum, which sees the members of all the others of its name. */
  #mergingScope(parent: Scope): Scope {
    const members = new Scope(parent);
    this.#namespaceScopes.push(members);
    return new Scope(members, true);
  }

  #resolve(): Map<Node, Reference> {
    for (const name of this.#imported) {
      if (!this.#namespaceExports.has(name)) continue;
      for (const scope of this.#namespaceScopes) scope.declare(name, "unknown");
    }
    const references = new Map<Node, Reference>();
    for (const [name, path] of this.#candidates) {
      const meaning = path.scope.meaningOf(name);
      if (meaning === "local" || this.#declarations.has(path.node)) continue;
      references.set(path.node, { name, path, isCertain: meaning === "import" });
    }
    return references;
  }
}

/** A few parts of a node are evaluated outside the scope that it opens. */
function scopeOfChild(parent: ScopedPath, key: string, inner: Scope): Scope {
  if (key === "decorators" && parent.key === "params") return (parent.parent as ScopedPath).scope;
  return key === "discriminant" || key === "object" || key === "decorators" ? parent.scope : inner;
}

/** Walks a module that imports the given names. */
export const surveyModule = (program: Program, imported: ReadonlySet<string>): Survey =>
  new Surveyor(imported).survey(program);
