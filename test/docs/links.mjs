import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { anchorOf } from "../../scripts/manual/contents.mjs";
import { readPage, root } from "./pages.mjs";

/** The anchors that GitHub gives a page. */
function anchorsOf({ prose }) {
  const anchors = new Set();
  for (const line of prose) {
    for (const [, id] of line.matchAll(/<a (?:id|name)="([^"]+)"/g)) anchors.add(id);
    const [, heading] = /^#+ +(.*)/.exec(line) ?? [];
    if (heading === undefined) continue;
    const slug = anchorOf(heading);
    let anchor = slug;
    for (let repeat = 1; anchors.has(anchor); repeat++) anchor = `${slug}-${repeat}`;
    anchors.add(anchor);
  }
  return anchors;
}

const LINK = /\]\(([^)\s]+)[^)]*\)|^\[[^\]^]+\]: +(\S+)|\b(?:href|src|srcset)="([^"]+)"/g;

/** The relative links of a page that lead to no file, or to no heading in it. */
export function brokenLinks(page) {
  function resolves(link) {
    const [path, anchor] = link.split("#").map(decodeURIComponent);
    const file = path ? posix.join(posix.dirname(page.file), path) : page.file;
    if (path && (file.startsWith("..") || !existsSync(join(root, file)))) return false;
    if (anchor === undefined || !file.endsWith(".md")) return true;
    return anchorsOf(path ? readPage(file) : page).has(anchor);
  }
  return page.prose
    .flatMap((line) => [...line.replaceAll(/`[^`]*`/g, "").matchAll(LINK)])
    .map(([, inline, reference, html]) => inline ?? reference ?? html)
    .filter((link) => !/^[a-z]+:/.test(link) && !resolves(link));
}
