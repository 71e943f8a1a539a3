// One-shot iterators: the public face of a reader.

import { badValue } from "../../shim/checks.js";
import { disposeSymbol } from "../../shim/dispose.js";
import { iteratorPrototype } from "../../shim/intrinsics.js";
import { close, pullOrClose, type Reader, runningError } from "./reader.js";

class OneShotIterator {
  readonly #reader: Reader;
  #hasStarted = false;

  constructor(reader: Reader) {
    this.#reader = reader;
  }

  static readerOf(value: unknown): Reader | undefined {
    // One look-up, where testing first would take three.
    try {
      return (value as OneShotIterator).#reader;
    } catch {
      return undefined;
    }
  }

  next(): IteratorResult<unknown> {
    const reader = requireReader("next", this);
    this.#hasStarted = true;
    const value = pullOrClose(reader);
    const done = reader.ended;
    // One literal, so that an engine which inlines this method can drop the object.
    return { value: done ? undefined : value, done } as IteratorResult<unknown>;
  }

  return(): IteratorResult<unknown> {
    const reader = requireReader("return", this);
    if (reader.isRunning) throw runningError();
    // As with a generator, a re-entrant call finds an unstarted one done, and a started one running.
    reader.isRunning = this.#hasStarted;
    try {
      close(reader);
    } finally {
      reader.isRunning = false;
    }
    return { value: undefined, done: true };
  }
}

function requireReader(method: string, helper: unknown): Reader {
  const reader = OneShotIterator.readerOf(helper);
  if (reader) return reader;
  throw badValue(method, "this must be an Iterator Helper", helper);
}

/** Makes the instances look like the host's own helpers, and gives the methods as they began. */
function adopt(prototype: OneShotIterator): Pick<OneShotIterator, "next" | "return"> {
  delete (prototype as { constructor?: unknown }).constructor;
  // Before it inherits from the host, whose members may be frozen or have setters.
  Object.assign(prototype, {
    [Symbol.toStringTag]: "Iterator Helper",
    // For `using`, which only the newest hosts give their iterators a method for.
    [disposeSymbol("dispose")](this: OneShotIterator) {
      this.return();
    },
  });
  Object.setPrototypeOf(prototype, iteratorPrototype);
  return { next: prototype.next, return: prototype.return };
}

const ownMethods = /* @__PURE__ */ (() => adopt(OneShotIterator.prototype))();

/** Gives a reader its public iterator. */
export function handOut(reader: Reader): object {
  reader.isShared = true;
  return new OneShotIterator(reader);
}

/** The reader behind an iterator of ours, unless a program has replaced one of its methods. */
export function readerBehind(iterator: object, next: unknown): Reader | undefined {
  const isOurs =
    next === ownMethods.next && (iterator as OneShotIterator).return === ownMethods.return;
  return isOurs ? OneShotIterator.readerOf(iterator) : undefined;
}
