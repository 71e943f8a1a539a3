// Says which page of the site stands for which file of the repository, and rewrites links by that.
import { posix } from "node:path";
import { sections } from "../../scripts/generate/reference.mjs";
import { anchorOf } from "../../scripts/manual/contents.mjs";

const RENAMED = {
  "README.md": "index.md",
  "CONTRIBUTING.md": "contributing.md",
  "docs/README.md": "contents.md",
};

export const isManual = (file) => Object.hasOwn(RENAMED, file) || file.startsWith("docs/");

/** A file outside the manual, such as an example program, gets a page that shows its text. */
export function pageOf(file) {
  if (!isManual(file)) return `files/${file.replaceAll(".", "-")}.md`;
  return RENAMED[file] ?? file.slice("docs/".length);
}

export const operatorPage = (name) => `operators/${name}.md`;

const operatorByAnchor = new Map(
  sections.flatMap(({ entries }) => entries.map(({ name }) => [anchorOf(name), name])),
);

// Code comes first, so that nothing inside it is taken for a link.
const CODE_OR_LINK = /(`+)[^]*?\1|\]\((?![a-z]+:|#)([^)#\s]+)(?:#([^)\s]*))?\)/g;

/** The Markdown of `file`, with its links leading from `page`. Adds each linked file to `linked`. */
export function withSiteLinks(text, { file, page, linked }) {
  return text.replaceAll(CODE_OR_LINK, (match, _, path, anchor) => {
    if (path === undefined) return match;
    const target = posix.join(posix.dirname(file), path).replace(/\/$/, "");
    linked.add(target);
    const operator = target === "docs/operators.md" && operatorByAnchor.get(anchor);
    const to = operator ? operatorPage(operator) : pageOf(target);
    const hash = anchor && !operator && isManual(target) ? `#${anchor}` : "";
    return `](./${posix.relative(posix.dirname(page), to)}${hash})`;
  });
}
