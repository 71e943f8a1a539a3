// Makes objects look like built-ins.

import { create } from "./intrinsics.js";

/** Property descriptors by key, ready for `Object.defineProperties`. */
export type Members = Record<PropertyKey, PropertyDescriptor>;

/**
 * The methods of a class, as members for another object. Built-in methods are written in classes
 * because those are not enumerable and not constructors, keep their names under a minifier, and
 * stay strict when a bundler drops strict mode.
 */
export function methodsOf({ prototype }: { prototype: object }): Members {
  delete (prototype as { constructor?: unknown }).constructor;
  return Object.getOwnPropertyDescriptors(prototype);
}

/** A prototype such as %IteratorHelperPrototype%. */
export function createPrototype(parent: object, members: Members, tag: string): object {
  return create(parent, { ...members, [Symbol.toStringTag]: { value: tag, configurable: true } });
}

/**
 * The base class of internal slots. Its constructor returns its argument, so that a subclass puts
 * its private fields on an existing object. One brand then serves any number of prototypes.
 */
export class Slots {
  constructor(owner: object) {
    return owner;
  }
}
