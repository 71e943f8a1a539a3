// What core-js-compat knows of the standard members.
import { createRequire } from "node:module";

const data = createRequire(import.meta.url)("core-js-compat/data.json");

const kebab = (name) => name.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`);
const under = (owner, names) =>
  Object.fromEntries(
    names.split(" ").map((name) => [`${owner}.${name}`, `es.iterator.${kebab(name)}`]),
  );

/** For each Stage 4 feature, its members, with core-js's name for each. */
export const FEATURES = {
  helpers: {
    Iterator: "es.iterator.constructor",
    ...under("Iterator", "from"),
    ...under("Iterator.prototype", "map filter take drop flatMap"),
    ...under("Iterator.prototype", "reduce toArray forEach some every find"),
  },
  concat: under("Iterator", "concat"),
  zip: under("Iterator", "zip zipKeyed"),
  chunking: under("Iterator.prototype", "chunks windows"),
  includes: under("Iterator.prototype", "includes"),
  join: under("Iterator.prototype", "join"),
  dispose: {
    "Iterator.prototype[Symbol.dispose]": "es.iterator.dispose",
    "AsyncIterator.prototype[Symbol.asyncDispose]": "es.async-iterator.async-dispose",
  },
};

export function compareVersions(left, right) {
  const [a, b] = [left, right].map((version) => version.split(".").map(Number));
  return [0, 1, 2].map((i) => (a[i] ?? 0) - (b[i] ?? 0)).find(Boolean) ?? 0;
}

/** The first version of an engine that has all these modules right, if there is one. */
export function rightSince(engine, modules) {
  const versions = modules.map((module) => data[module][engine]);
  return versions.includes(undefined) ? undefined : versions.sort(compareVersions).at(-1);
}
