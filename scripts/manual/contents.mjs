// Reads docs/README.md, the index from which llms.txt and the site's sidebar are made.
import { readFileSync } from "node:fs";

export const root = new URL("../../", import.meta.url);

/** The text of a file, by its path from the root of the repository. */
export const read = (path) => readFileSync(new URL(path, root), "utf8").replaceAll("\r\n", "\n");

const ENTRY = /^- \[(.+?)\]\((.+?)\): (.+)$/gm;

/** The `introduction`, and the `sections`, each with its `pages` as `{ title, file, about }`. */
export function readContents() {
  const [opening, ...parts] = read("docs/README.md").split(/^## /m);
  const sections = parts.map((part) => ({
    title: part.slice(0, part.indexOf("\n")),
    pages: [...part.matchAll(ENTRY)].map(([, title, file, about]) => ({
      title,
      file: `docs/${file}`,
      about,
    })),
  }));
  return { introduction: opening.replace(/^# .*/, "").trim(), sections };
}

/** The anchor that GitHub gives a heading. */
export const anchorOf = (heading) =>
  heading
    .replaceAll(/\]\([^)]*\)/g, "")
    .toLowerCase()
    .replaceAll(/[^\p{L}\p{N}_ -]/gu, "")
    .replaceAll(" ", "-");
