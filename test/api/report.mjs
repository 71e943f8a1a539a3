// Describes the public API: each entry's exports, its global types, and every declaration that those
// mention, without comments. A declaration is printed under the first entry that reaches it.
import { join, relative, sep } from "node:path";
import { createProgram, entries as allEntries, root, ts } from "./declarations.mjs";

export const reportFile = join(root, "test/api/report.txt");

// Compiled code alone uses `iterwise/internal`, which may change in any release.
const entries = allEntries.filter(({ name }) => name !== "iterwise/internal");

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

function descendants(node, found = []) {
  ts.forEachChild(node, (child) => void descendants(child, found));
  found.push(node);
  return found;
}

const globalBlocksOf = (source) => source.statements.filter(ts.isGlobalScopeAugmentation);

/** The top-level statement that `declaration` makes up, if it does. */
function statementOf(declaration) {
  const node = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  return node.parent && ts.isSourceFile(node.parent) ? node : undefined;
}

export function createReport() {
  const files = entries.flatMap(({ types }) => types ?? []);
  const { program, checker, resolve, sourceOf, exportsOf } = createProgram(files, "es2022");
  const printed = new Set();

  function statementsOf(symbol) {
    return (symbol ? (resolve(symbol).declarations ?? []) : [])
      .filter((declaration) => !program.isSourceFileDefaultLibrary(declaration.getSourceFile()))
      .flatMap((declaration) => statementOf(declaration) ?? []);
  }

  /** The text of the statements and of all they mention, but for what was printed before. */
  function print(statements) {
    const texts = [];
    const pending = new Set(statements);
    for (const statement of pending) {
      if (printed.has(statement)) continue;
      printed.add(statement);
      const text = printer.printNode(ts.EmitHint.Unspecified, statement, statement.getSourceFile());
      // Where a declaration lives is no part of the API.
      texts.push(
        text.replace(/^(export )?(declare )?/, "").replaceAll(/import\("\.[^"]+"\)\./g, ""),
      );
      for (const name of descendants(statement).filter(ts.isIdentifier)) {
        for (const used of statementsOf(checker.getSymbolAtLocation(name))) pending.add(used);
      }
    }
    return texts;
  }

  function importedFrom(entry) {
    const sources = new Set([entry]);
    for (const source of sources) {
      for (const specifier of source.imports) {
        sources.add(checker.getSymbolAtLocation(specifier).valueDeclaration);
      }
      for (const { fileName } of source.referencedFiles) {
        sources.add(sourceOf(ts.resolveTripleslashReference(fileName, source.fileName)));
      }
    }
    return [...sources];
  }

  function describe({ name, types }) {
    if (types === undefined) return `# ${name}`;
    const exported = exportsOf(types);
    const sources = importedFrom(sourceOf(types));
    const summary = [
      ...exported.map(({ name, symbol, isValue }) => {
        const renaming = symbol.name === name ? "" : `${symbol.name} as `;
        return `export ${isValue ? "" : "type "}${renaming}${name}`;
      }),
      ...sources
        .flatMap((source) => source.libReferenceDirectives)
        .map((lib) => `globals of lib ${lib.fileName}`),
      ...sources
        .filter((source) => globalBlocksOf(source).length > 0)
        .map((source) => `globals of ${relative(root, source.fileName).replaceAll(sep, "/")}`),
    ];
    const declarations = print([
      ...exported.flatMap(({ symbol }) => statementsOf(symbol)),
      ...sources.flatMap(globalBlocksOf),
    ]);
    return [`# ${name}`, summary.join("\n"), ...declarations].join("\n\n");
  }

  const heading = "The public API, as built. After a deliberate change, run: npm run api";
  return `${[heading, ...entries.map(describe)].join("\n\n")}\n`;
}
