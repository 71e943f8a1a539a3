// Follows imports and exports to where a name is declared.
import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { docOf } from "./comments.mjs";
import { syncQuery, syncQueryPath } from "./sync-query.mjs";
import { parse } from "./syntax.mjs";

export const root = new URL("../../", import.meta.url);
export const generatedFolder = "src/extensions/generated";

const modules = new Map();

/** The parsed file at a path from the root. */
function moduleAt(path) {
  if (!modules.has(path)) {
    const text = path === syncQueryPath ? syncQuery() : readFileSync(new URL(path, root), "utf8");
    modules.set(path, { path, ...parse(text, path) });
  }
  return modules.get(path);
}

/** The exports of the module that a statement names. The generated operators are left out. */
function exportsFrom(module, { source }) {
  const path = posix.join(posix.dirname(module.path), `${source.value.slice(0, -".js".length)}.ts`);
  return path.startsWith(generatedFolder) && path !== syncQueryPath ? new Map() : exportsOf(path);
}

function nodesOf(statement) {
  const node = statement.declaration ?? statement;
  return (node.declarations ?? [node]).filter(({ id }) => id);
}

/**
 * What a name means in a module: `{ name, module, nodes, doc }`, where the nodes are its overloads or
 * merged declarations. Gives `undefined` for a global.
 */
export function lookUp(module, name) {
  const isNamed = ({ id }) => id.name === name;
  const statements = module.statements.filter((statement) => nodesOf(statement).some(isNamed));
  if (statements.length > 0) {
    const nodes = statements.flatMap(nodesOf).filter(isNamed);
    return { name, module, nodes, doc: docOf(module, statements[0]) };
  }
  for (const statement of module.statements.filter(({ type }) => type === "ImportDeclaration")) {
    const imported = statement.specifiers.find(({ local }) => local.name === name)?.imported;
    if (imported) return exportsFrom(module, statement).get(imported.name);
  }
  return undefined;
}

function exportsOfStatement(module, statement) {
  if (statement.type === "ExportAllDeclaration") return [...exportsFrom(module, statement)];
  if (statement.type !== "ExportNamedDeclaration") return [];
  return [
    ...nodesOf(statement).map(({ id }) => [id.name, lookUp(module, id.name)]),
    ...statement.specifiers.map(({ local, exported }) => [
      exported.name,
      statement.source
        ? exportsFrom(module, statement).get(local.name)
        : lookUp(module, local.name),
    ]),
  ];
}

/** A Map from each name that a file exports to what `lookUp` gives for it. */
export function exportsOf(path) {
  const module = moduleAt(path);
  const isStar = ({ type }) => type === "ExportAllDeclaration";
  // A name of the module's own hides the same name from `export *`.
  module.exports ??= new Map(
    module.statements
      .toSorted((left, right) => isStar(right) - isStar(left))
      .flatMap((statement) => exportsOfStatement(module, statement))
      .filter(([, declaration]) => declaration),
  );
  return module.exports;
}

/** The specifier by which a generated source imports a file. */
export function specifierOf(path) {
  const relative = posix.relative(generatedFolder, path).slice(0, -".ts".length);
  return `${relative.startsWith(".") ? "" : "./"}${relative}.js`;
}
