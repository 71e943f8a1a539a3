// Derives the Query of `iterwise/extensions/sync` from that of `iterwise/extensions`.
import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { descendantsOf, parse } from "./syntax.mjs";

const original = "src/extensions/forms/query.ts";
export const syncQueryPath = "src/extensions/generated/sync-query.ts";

/** The text of forms/query.ts without its async import, and without the methods that use that. */
export function syncQuery() {
  const { text, statements, textOf } = parse(
    readFileSync(new URL(`../../${original}`, import.meta.url), "utf8"),
    original,
  );
  const imports = statements.filter(({ type }) => type === "ImportDeclaration");
  const asyncImport = imports.find(({ source }) => source.value === "./async-query.js");
  const asyncNames = asyncImport.specifiers.map(({ local }) => local.name);
  const isAsync = (member) => descendantsOf(member).some(({ name }) => asyncNames.includes(name));

  const moveImport = (statement) => {
    const { source } = statement;
    const specifier = posix
      .join("../forms", source.value)
      .replace("../generated/query-methods.js", "./sync-query-methods.js");
    return `${textOf({ start: statement.start, end: source.start })}"${specifier}";`;
  };
  const members = statements.flatMap(descendantsOf).find(({ type }) => type === "ClassBody");
  // Each piece starts where the one before ends, so that it has the member's comment.
  const kept = members.body.map((member, place, all) => {
    const start = all[place - 1]?.end ?? members.start + 1;
    return isAsync(member) ? "" : textOf({ start, end: member.end });
  });
  return [
    ...imports.filter((statement) => statement !== asyncImport).map(moveImport),
    textOf({ start: imports.at(-1).end, end: members.start + 1 }),
    ...kept,
    text.slice(members.body.at(-1).end),
  ].join("");
}
