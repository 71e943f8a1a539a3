// The wrappers that `Iterator.from` puts around iterators that lack the helpers.

import { badValue, requireCallable } from "../checks.js";
import { call, create } from "../intrinsics.js";
import { methodsOf, Slots } from "../members.js";
import { getReturnMethod } from "../operations.js";
import { createRecord, type Stage } from "./stage.js";

interface Wrapped {
  iterator: object;
  next: unknown;
}

/** https://tc39.es/ecma262/#sec-%wrapforvaliditeratorprototype%-object */
class Wrapper extends Slots {
  #wrapped: Wrapped;

  constructor(wrapper: object, wrapped: Wrapped) {
    super(wrapper);
    this.#wrapped = wrapped;
  }

  static wrappedBy(value: unknown): Wrapped | undefined {
    try {
      return (value as Wrapper).#wrapped;
    } catch {
      return undefined;
    }
  }

  next(): unknown {
    const { iterator, next } = requireWrapped("next", this);
    return call(requireCallable("Iterator", "next", next), iterator);
  }

  return(): unknown {
    const { iterator } = requireWrapped("return", this);
    const method = getReturnMethod(iterator);
    return method ? call(method, iterator) : { value: undefined, done: true };
  }
}

const requireWrapped = (method: string, wrapper: unknown): Wrapped => {
  const wrapped = Wrapper.wrappedBy(wrapper);
  if (wrapped) return wrapped;
  throw badValue(method, "this must be an Iterator.from wrapper", wrapper);
};

const wrapperNext: unknown = Wrapper.prototype.next;

/** A record that reads past our own untouched wrapper, and is still closed through it. */
export function recordBehind(wrapper: object, next: unknown): Stage | undefined {
  const wrapped = next === wrapperNext ? Wrapper.wrappedBy(wrapper) : undefined;
  if (!wrapped) return undefined;
  const record = createRecord(wrapped.iterator, wrapped.next);
  record.iterator = wrapper;
  return record;
}

/** Makes a %WrapForValidIteratorPrototype% under `parent`, and the function that wraps with it. */
export function wrappersUnder(parent: object): (iterator: object, next: unknown) => object {
  const prototype: object = create(parent, methodsOf(Wrapper));
  return (iterator, next) => new Wrapper(create(prototype), { iterator, next });
}
