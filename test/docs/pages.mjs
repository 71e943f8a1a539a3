// Reads the Markdown pages: their code blocks, and the prose around them.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** `prose` has a line for each line of the text, which is empty inside a code block. */
export function parsePage(file, text) {
  const page = { file, prose: [], blocks: [] };
  let open;
  for (const [index, line] of text.split(/\r?\n/).entries()) {
    const [, indent, fence, language] = /^(\s*)(`{3,}|~{3,})\s*([^\s`]*)[^`]*$/.exec(line) ?? [];
    page.prose.push(open || fence ? "" : line);
    if (!open) {
      if (fence) open = { indent, fence, language, line: index + 1, lines: [] };
    } else if (fence?.startsWith(open.fence) && !language) {
      const code = open.lines.join("\n");
      page.blocks.push({ place: `${file}:${open.line}`, language: open.language, code });
      open = undefined;
    } else open.lines.push(line.replace(open.indent, ""));
  }
  if (open) throw new Error(`${file}:${open.line}: the code block is never closed`);
  return page;
}

export const readPage = (file) => parsePage(file, readFileSync(join(root, file), "utf8"));

export const pages = ["", "docs/", "docs/guides/"]
  .filter((folder) => existsSync(join(root, folder)))
  .flatMap((folder) => readdirSync(join(root, folder)).map((name) => folder + name))
  .filter((file) => file.endsWith(".md"))
  .map(readPage);

/** The rows of the page's tables, each as `{ place, cells }` with its cells by column heading. */
export function tableRows({ file, prose }) {
  const rows = [];
  let headings;
  for (const [index, line] of prose.entries()) {
    const cells = line
      .split(/(?<!\\)\|/)
      .slice(1, -1)
      .map((cell) => cell.trim().replaceAll("\\|", "|"));
    if (!line.startsWith("|")) headings = undefined;
    else if (!headings) headings = cells;
    else if (!/^[-|: ]+$/.test(line)) {
      const entries = headings.map((heading, column) => [heading, cells[column]]);
      rows.push({ place: `${file}:${index + 1}`, cells: Object.fromEntries(entries) });
    }
  }
  return rows;
}

/** The pages whose blocks are whole programs, which need no more than the package and test/hosts. */
export const pagesWithPrograms = pages.filter(
  ({ file }) =>
    ![
      "CONTRIBUTING.md", // test/build adds its operator to a copy of the project.
      "docs/operators.md", // test/api runs these examples, which have no imports.
      "docs/guides/testing.md", // test/runners has the test runners for these two.
      "docs/guides/threads.md",
    ].includes(file),
);
