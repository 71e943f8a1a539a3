// For child processes: looks at the global objects, and sets them up.

import { createRequire } from "node:module";

const { getOwnPropertyDescriptor, getPrototypeOf } = Object;

export const require = createRequire(import.meta.url);
export const iteratorPrototype = getPrototypeOf(getPrototypeOf([].values()));
const asyncPrototype = getPrototypeOf(getPrototypeOf(async function* () {}).prototype);

/** Takes away the engine's own helpers, so that every version of Node starts as Node 20 does. */
export function removeNatives() {
  delete globalThis.Iterator;
  for (const key of Reflect.ownKeys(iteratorPrototype)) {
    if (key !== Symbol.iterator) delete iteratorPrototype[key];
  }
}

function snapshot() {
  const owners = {
    "": globalThis,
    "Iterator.": globalThis.Iterator ?? {},
    "Iterator.prototype.": iteratorPrototype,
    "AsyncIterator.": globalThis.AsyncIterator ?? {},
    "AsyncIterator.prototype.": asyncPrototype,
    "Symbol.": Symbol,
    "Object.prototype.": Object.prototype,
    "Array.prototype.": Array.prototype,
    "Function.prototype.": Function.prototype,
    "%ArrayIteratorPrototype%.": getPrototypeOf([].values()),
  };
  const members = new Map();
  for (const [prefix, owner] of Object.entries(owners)) {
    for (const key of Reflect.ownKeys(owner)) {
      const { get, value } = getOwnPropertyDescriptor(owner, key);
      members.set(prefix + String(key), get ?? value);
    }
  }
  return members;
}

/** The names of the members that `action` adds, replaces or removes. */
export async function changesOf(action) {
  // Node defines some of its globals when others are first looked at.
  snapshot();
  const before = snapshot();
  await action();
  const after = snapshot();
  const names = new Set([...before.keys(), ...after.keys()]);
  return [...names].filter((name) => !Object.is(before.get(name), after.get(name)));
}
