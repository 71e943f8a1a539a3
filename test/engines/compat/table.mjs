// node test/engines/compat/table.mjs: rewrites the table of engine versions in docs/engines.md.
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { markdownTable } from "../table.mjs";
import { FEATURES, rightSince } from "./data.mjs";

export const page = new URL("../../../docs/engines.md", import.meta.url);

const COLUMNS = {
  Chrome: "chrome",
  Firefox: "firefox",
  Safari: "safari",
  Node: "node",
  Deno: "deno",
  Bun: "bun",
  "React Native": "react-native",
};

function versionTable() {
  const { helpers, dispose, ...others } = FEATURES;
  const [syncDispose, asyncDispose] = Object.values(dispose);
  const limits = ["es.iterator.take", "es.iterator.drop"];
  const rows = [
    ["`helpers`", Object.values(helpers)],
    [
      "`helpers`, but for `take` and `drop`",
      Object.values(helpers).filter((module) => !limits.includes(module)),
    ],
    ...Object.entries(others).map(([name, members]) => [`\`${name}\``, Object.values(members)]),
    ["`dispose`, sync", [syncDispose]],
    ["`dispose`, async", [asyncDispose]],
  ];
  const cell = (since) => (since === undefined ? "all" : `< ${since}`);
  return markdownTable(
    ["Feature", ...Object.keys(COLUMNS)],
    rows.map(([label, modules]) => [
      label,
      ...Object.values(COLUMNS).map((engine) => cell(rightSince(engine, modules))),
    ]),
  );
}

/** The page's text, with a fresh table between its two markers. */
export function withCurrentTable(text) {
  const between = /(?<=<!-- versions -->\n)[^]*?(?=<!-- \/versions -->)/;
  if (!between.test(text)) throw new Error("docs/engines.md has lost the markers of its table");
  return text.replace(between, `\n${versionTable()}\n\n`);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  writeFileSync(page, withCurrentTable(readFileSync(page, "utf8")));
}
