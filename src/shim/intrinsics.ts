// Built-ins, taken once at load, so that code which replaces them later cannot change the helpers.

export const apply = Reflect.apply;
export const create = Object.create;
export const defineProperty = Object.defineProperty;
export const getOwnPropertyDescriptor = Object.getOwnPropertyDescriptor;
export const getPrototypeOf = Object.getPrototypeOf;
export const ownKeys = Reflect.ownKeys;
export const trunc = Math.trunc;

/** `fn.call(receiver, ...args)`. */
export const call: (fn: unknown, receiver: unknown, ...args: unknown[]) => unknown =
  /* @__PURE__ */ Function.prototype.call.bind(Function.prototype.call) as never;

/** The host's %IteratorPrototype%. */
export const iteratorPrototype: object = getPrototypeOf(getPrototypeOf([].values()));
