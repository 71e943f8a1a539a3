// Which of a bundler's modules the plugin looks at.

import { isAbsolute } from "node:path";
import picomatch from "picomatch";
import type { FilePattern } from "../types.cjs";
import type { Settings } from "./options.js";

const script = /\.[cm]?[jt]sx?$/;
const declarations = /\.d\.[cm]?ts$/;
const component = /\.(?:vue|svelte)$/;
/** The queries that ask for a file's text or address, or for a component's other blocks. */
const notCode = /[?&](?:raw|url|type=style|type=custom)(?:&|$)/;

/** A module's id is its file's path, which a query may follow, as in `App.vue?vue&lang.ts`. */
export const fileOf = (id: string): string => id.replace(/\?.*/, "");

export const isScript = (file: string): boolean => script.test(file);

const withSlashes = (path: string): string => path.replaceAll("\\", "/");

function matcherOf(pattern: FilePattern): (file: string) => boolean {
  // Unlike `test`, `search` ignores where a global pattern's last match ended.
  if (pattern instanceof RegExp) return (file) => file.search(pattern) !== -1;
  if (pattern.startsWith("**") || isAbsolute(pattern)) {
    return picomatch(withSlashes(pattern), { dot: true });
  }
  let base = withSlashes(process.cwd()).replace(/\/$/, "");
  let glob = withSlashes(pattern).replace(/^\.\//, "");
  for (; glob.startsWith("../"); glob = glob.slice(3)) base = base.replace(/\/[^/]*$/, "");
  const matches = picomatch(glob, { dot: true });
  return (file) => file.startsWith(`${base}/`) && matches(file.slice(base.length + 1));
}

/** Makes the test of whether a module is code that the user wants compiled. */
export function moduleFilter({ include, exclude }: Settings): (id: string) => boolean {
  const included = include.map(matcherOf);
  const excluded = exclude.map(matcherOf);
  return (id) => {
    if (id.startsWith("\0") || notCode.test(id) || declarations.test(id)) return false;
    const file = withSlashes(fileOf(id));
    // A script in a page has an id such as `index.html?html-proxy&index=0.js`.
    if (!isScript(file) && !isScript(id) && !component.test(file)) return false;
    if (excluded.some((matches) => matches(file))) return false;
    return included.length === 0 || included.some((matches) => matches(file));
  };
}
