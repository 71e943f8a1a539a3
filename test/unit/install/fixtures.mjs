import { runChild } from "../../support/child.mjs";

const hostUrl = new URL("host.mjs", import.meta.url).href;

/** Runs `snippet(host, input)` in a process with no helpers, where `host` is host.mjs. */
export function onBareHost(snippet, input) {
  const program = `async (input) => {
    const host = await import(${JSON.stringify(hostUrl)});
    host.removeNatives();
    return (${snippet})(host, input);
  }`;
  return runChild(program, { input });
}

const methods = (names) => names.split(" ").map((name) => `Iterator.prototype.${name}`);

/** What each sync feature adds, as a report names it. */
export const MEMBERS = {
  helpers: [
    "Iterator",
    "Iterator.from",
    "Iterator.prototype[Symbol.toStringTag]",
    ...methods("constructor map filter take drop flatMap reduce toArray forEach some every find"),
  ],
  concat: ["Iterator.concat"],
  zip: ["Iterator.zip", "Iterator.zipKeyed"],
  chunking: methods("chunks windows"),
  includes: methods("includes"),
  join: methods("join"),
  dispose: ["Iterator.prototype[Symbol.dispose]"],
  range: ["Iterator.range"],
};

export const ALL_MEMBERS = Object.values(MEMBERS).flat();

/** A feature's members with those that it needs. */
export const withNeeds = (feature) =>
  feature === "dispose" ? MEMBERS.dispose : [...new Set([...MEMBERS.helpers, ...MEMBERS[feature]])];

export const syncOnly = (names) =>
  names.filter((name) => name.startsWith("Iterator") && !name.endsWith("toAsync"));
