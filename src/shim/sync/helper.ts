// Iterator Helper objects: the public face of a stage.

import { badValue, isObject } from "../checks.js";
import { create } from "../intrinsics.js";
import { createPrototype, methodsOf, Slots } from "../members.js";
import type { Stage } from "./stage.js";

/** Gives a stage its public iterator. */
export type HandOut = (stage: Stage) => object;

class HelperSlots extends Slots {
  #stage: Stage;

  constructor(helper: object, stage: Stage) {
    super(helper);
    this.#stage = stage;
  }

  static stageOf(value: unknown): Stage | undefined {
    return isObject(value) && #stage in value ? value.#stage : undefined;
  }
}

function refuseReceiver(method: string, helper: unknown): never {
  throw badValue(`Iterator Helper ${method}`, "this must be an iterator helper", helper);
}

/** https://tc39.es/ecma262/#sec-%iteratorhelperprototype%-object */
class HelperMethods {
  next(): IteratorResult<unknown> {
    const stage = HelperSlots.stageOf(this) ?? refuseReceiver("next", this);
    const value = stage.resume();
    const done = stage.ended;
    // One literal, so that an engine which inlines this method can drop the object.
    return { value: done ? undefined : value, done } as IteratorResult<unknown>;
  }

  return(): IteratorResult<unknown> {
    (HelperSlots.stageOf(this) ?? refuseReceiver("return", this)).stop();
    return { value: undefined, done: true };
  }
}

const helperNext: unknown = HelperMethods.prototype.next;

/** The stage that `next` would resume, if it is our own untouched `next` and `iterator` is ours. */
export function stageBehind(iterator: object, next: unknown): Stage | undefined {
  return next === helperNext ? HelperSlots.stageOf(iterator) : undefined;
}

/** Makes a %IteratorHelperPrototype% under `parent`, and the function that makes its instances. */
export function helpersUnder(parent: object): HandOut {
  const prototype = createPrototype(parent, methodsOf(HelperMethods), "Iterator Helper");
  return (stage) => (stage.iterator = new HelperSlots(create(prototype), stage));
}
