import { from, traverse } from "iterwise/extensions";

/** A table of contents. A NodeList is a source like any other. */
export const outline = (root) =>
  from(root.querySelectorAll("h1, h2, h3"))
    .map((heading) => ({ level: Number(heading.tagName[1]), text: heading.textContent }))
    .toArray();

/** The commonest tags under `root`. The Query walks the tree afresh at each run. */
export const commonestTags = (root, count) =>
  from(traverse(root, (element) => element.children))
    .countBy("localName")
    .orderByDescending(([, uses]) => uses)
    .take(count);
