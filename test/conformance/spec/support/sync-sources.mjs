export const END = { value: undefined, done: true };
export const PRIMITIVES = [undefined, null, true, 1, "ab", Symbol("primitive")];

/** The error of user code, so that it cannot be mistaken for one of the spec's. */
export class Planted extends Error {}

export function fail() {
  throw new Planted("planted");
}

export const identity = (value) => value;

/**
 * An iterator over `values` that inherits from `prototype` and counts what is done to it.
 * `behaviour.next` and `behaviour.return` stand in for the results of those methods.
 */
export function watched(prototype, values, behaviour = {}) {
  const source = Object.assign(Object.create(prototype), { nextReads: 0, pulls: 0, closes: 0 });
  const next = () => {
    const index = source.pulls++;
    if (behaviour.next) return behaviour.next();
    return index < values.length ? { value: values[index], done: false } : { done: true };
  };
  const close = (...args) => {
    source.closes++;
    source.closeArguments = args;
    return behaviour.return ? behaviour.return() : {};
  };
  return Object.defineProperties(source, {
    next: {
      get() {
        source.nextReads++;
        return next;
      },
      configurable: true,
    },
    return: { value: close, writable: true, configurable: true },
  });
}

export const iterableOf = (iterator) => ({ [Symbol.iterator]: () => iterator });

/** The ways in which a call of `next` can break the protocol, with the error that each gives. */
export const BROKEN_STEPS = [
  ["throws", fail, Planted],
  ["returns a primitive", () => 1, TypeError],
  ["has a throwing done", () => Object.defineProperty({}, "done", { get: fail }), Planted],
  ["has a throwing value", () => Object.defineProperty({}, "value", { get: fail }), Planted],
];

/** Good arguments for each method. With these, a lazy one yields once for each source value. */
export const LAZY_METHODS = {
  map: [identity],
  filter: [() => true],
  take: [10],
  drop: [0],
  flatMap: [(value) => [value]],
  chunks: [1],
  windows: [1],
};

/** With these, a consumer reads its source to the end. */
export const CONSUMERS = {
  reduce: [identity, 0],
  toArray: [],
  forEach: [identity],
  some: [() => false],
  every: [() => true],
  find: [() => false],
  includes: ["absent"],
  join: [],
};

export const CALLBACK_METHODS = "map filter flatMap reduce forEach some every find".split(" ");
