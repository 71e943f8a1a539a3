// The standard members, by the names that install reports give them.

const { getOwnPropertyDescriptor, getPrototypeOf } = Object;

export const iteratorPrototype = getPrototypeOf(getPrototypeOf([][Symbol.iterator]()));

export const onPrototype = (names) => names.split(" ").map((name) => `Iterator.prototype.${name}`);

export const LAZY = [
  ...onPrototype("map filter take drop flatMap chunks windows"),
  "Iterator.concat",
  "Iterator.zip",
  "Iterator.zipKeyed",
];

export const ACCESSORS = [
  "Iterator.prototype.constructor",
  "Iterator.prototype[Symbol.toStringTag]",
];

export const DISPOSERS = [
  "Iterator.prototype[Symbol.dispose]",
  ...(Symbol.asyncIterator ? ["AsyncIterator.prototype[Symbol.asyncDispose]"] : []),
];

export const MEMBERS = [
  ...LAZY,
  ...onPrototype("reduce toArray forEach some every find includes join"),
  "Iterator.from",
  ...ACCESSORS,
  ...DISPOSERS,
];

const owners = {
  Iterator: () => globalThis.Iterator ?? {},
  "Iterator.prototype": () => iteratorPrototype,
  "AsyncIterator.prototype": () => getPrototypeOf(getPrototypeOf(async function* () {}.prototype)),
};

/** A member's present value, or its getter. */
export function lookUp(member) {
  const [, owner, name, symbol] = /^(\w+(?:\.prototype)?)(?:\.(\w+)|\[Symbol\.(\w+)\])$/.exec(
    member,
  );
  const descriptor = getOwnPropertyDescriptor(owners[owner](), name ?? Symbol[symbol]);
  return descriptor?.get ?? descriptor?.value;
}

export const snapshot = () => new Map(MEMBERS.map((member) => [member, lookUp(member)]));

export const changedSince = (before) =>
  MEMBERS.filter((member) => lookUp(member) !== before.get(member));

/** Calls a member over `source`, with arguments that it accepts. */
export function start(member, source) {
  const method = lookUp(member);
  const iterable = { [Symbol.iterator]: () => source };
  if (member === "Iterator.concat") return method(iterable);
  if (member === "Iterator.zip") return method([iterable]);
  if (member === "Iterator.zipKeyed") return method({ key: iterable });
  return method.call(source, /take|drop|chunks|windows/.test(member) ? 2 : (value) => [value]);
}
