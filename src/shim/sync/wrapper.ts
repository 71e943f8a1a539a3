// The wrappers that `Iterator.from` puts around iterators that lack the helpers.

import { badValue, isObject, requireCallable } from "../checks.js";
import { call, create } from "../intrinsics.js";
import { createPrototype, methodsOf, Slots } from "../members.js";
import { getReturnMethod } from "../operations.js";
import { createRecord, type Stage } from "./stage.js";

interface Wrapped {
  iterator: object;
  next: unknown;
}

class WrapperSlots extends Slots {
  #wrapped: Wrapped;

  constructor(wrapper: object, wrapped: Wrapped) {
    super(wrapper);
    this.#wrapped = wrapped;
  }

  static wrappedBy(value: unknown): Wrapped | undefined {
    return isObject(value) && #wrapped in value ? value.#wrapped : undefined;
  }
}

function requireWrapped(method: string, wrapper: unknown): Wrapped {
  const wrapped = WrapperSlots.wrappedBy(wrapper);
  if (wrapped !== undefined) return wrapped;
  throw badValue(`Iterator.from wrapper ${method}`, "this must be a wrapper", wrapper);
}

/** https://tc39.es/ecma262/#sec-%wrapforvaliditeratorprototype%-object */
class WrapperMethods {
  next(): unknown {
    const { iterator, next } = requireWrapped("next", this);
    return call(requireCallable("Iterator", "next", next), iterator);
  }

  return(): unknown {
    const { iterator } = requireWrapped("return", this);
    const method = getReturnMethod(iterator);
    return method === undefined ? { value: undefined, done: true } : call(method, iterator);
  }
}

const wrapperNext: unknown = WrapperMethods.prototype.next;

/** A record that reads past our own untouched wrapper, and is still closed through it. */
export function recordBehind(wrapper: object, next: unknown): Stage | undefined {
  const wrapped = next === wrapperNext ? WrapperSlots.wrappedBy(wrapper) : undefined;
  return wrapped && createRecord(wrapper, wrapped.next, wrapped.iterator);
}

/** Makes a %WrapForValidIteratorPrototype% under `parent`, and the function that wraps with it. */
export function wrappersUnder(parent: object): (iterator: object, next: unknown) => object {
  const prototype = createPrototype(parent, methodsOf(WrapperMethods));
  return (iterator, next) => new WrapperSlots(create(prototype), { iterator, next });
}
