// What a module imports from iterwise, and the expressions that stand for those exports.

import type {
  ExportAllDeclaration,
  ExportNamedDeclaration,
  ImportDeclaration,
  ImportDeclarationSpecifier,
  Node,
  Program,
} from "oxc-parser";
import { parentAs, type Path, unwrap } from "./paths.js";
import type { Reference } from "./survey.js";

/** The entries that a chain can start from, with the exports that start one. */
const startsByEntry = new Map([
  ["iterwise/extensions", ["from", "fromAsync", "pipe"]],
  ["iterwise/extensions/sync", ["from", "pipe"]],
  ["iterwise/extensions/async", ["fromAsync", "pipe"]],
  ["iterwise/fp", ["from", "pipe"]],
  ["iterwise/fp/async", ["fromAsync", "pipe"]],
]);

/** Finds the quoted name of such an entry. A file without one need not be parsed. */
export const namesAnEntry: RegExp = new RegExp(
  `["'](?:${[...startsByEntry.keys()].join("|")})["']`,
);

export const isEntry = (specifier: unknown): boolean => startsByEntry.has(specifier as string);

export interface Import {
  readonly declaration: ImportDeclaration;
  readonly specifier: ImportDeclarationSpecifier;
  /** The name under which it is exported. A namespace has none. */
  readonly exported: string | undefined;
}

/** An expression whose value is an export of iterwise, such as `from` or `iw.from`. */
export interface Use {
  readonly entry: string;
  readonly exported: string;
  readonly path: Path;
  readonly reference: Reference;
}

export const startsChain = ({ entry, exported }: Use): boolean =>
  startsByEntry.get(entry)!.includes(exported);

/** Vue compiles a template's `from(rows)` to `unref(from)(rows)`, which means the same. */
const isUnref = (found: Import | undefined): boolean =>
  found?.exported === "unref" && found.declaration.source.value === "vue";

function exportedName(specifier: ImportDeclarationSpecifier): string | undefined {
  if (specifier.type === "ImportNamespaceSpecifier") return undefined;
  if (specifier.type === "ImportDefaultSpecifier") return "default";
  return specifier.imported.type === "Literal" ? specifier.imported.value : specifier.imported.name;
}

/** The values imported from the entries, and Vue's `unref`, by their local names. */
export function importsOf(program: Program): Map<string, Import> {
  const imports = new Map<string, Import>();
  for (const declaration of program.body) {
    if (declaration.type !== "ImportDeclaration" || declaration.importKind === "type") continue;
    // With attributes or a phase, the import may be of something else, such as the entry's text.
    if (declaration.attributes?.length > 0 || declaration.phase) continue;
    for (const specifier of declaration.specifiers) {
      if (specifier.type === "ImportSpecifier" && specifier.importKind === "type") continue;
      const found = { declaration, specifier, exported: exportedName(specifier) };
      if (isEntry(declaration.source.value) || isUnref(found)) {
        imports.set(specifier.local.name, found);
      }
    }
  }
  return imports;
}

type Reexport = ExportAllDeclaration | ExportNamedDeclaration;

/** The statements that pass on a function which starts chains. */
export function reexportsOf(program: Program): Reexport[] {
  return program.body.filter((node): node is Reexport => {
    if (node.type !== "ExportAllDeclaration" && node.type !== "ExportNamedDeclaration")
      return false;
    const starts = startsByEntry.get(node.source?.value ?? "");
    if (!starts || node.exportKind === "type") return false;
    if (node.type === "ExportAllDeclaration") return true;
    return node.specifiers.some(({ local }) => "name" in local && starts.includes(local.name));
  });
}

/** The uses of iterwise's exports, by their expressions. */
export function usesOf(
  imports: ReadonlyMap<string, Import>,
  references: ReadonlyMap<Node, Reference>,
): Map<Node, Use> {
  function withUnref(path: Path): Path {
    const call = parentAs(path, "CallExpression", "arguments");
    if (call?.node.arguments.length !== 1) return path;
    const callee = references.get(unwrap(call.node.callee));
    return callee?.isCertain && isUnref(imports.get(callee.name)) ? call : path;
  }

  const uses = new Map<Node, Use>();
  for (const reference of references.values()) {
    const found = imports.get(reference.name)!;
    if (isUnref(found)) continue;
    let { exported } = found;
    let path = withUnref(reference.path);
    if (exported === undefined) {
      const member = parentAs(path, "MemberExpression", "object");
      if (!member || member.node.computed || member.node.optional) continue;
      exported = member.node.property.name;
      path = member;
    }
    uses.set(path.node, { entry: found.declaration.source.value, exported, path, reference });
  }
  return uses;
}
