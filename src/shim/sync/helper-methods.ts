// `Iterator.from` and the eleven helpers.

import { requireObject, toLimit } from "../checks.js";
import { type Members, methodsOf } from "../members.js";
import { inheritsFrom } from "../operations.js";
import { collectStage, reduceStage, searchStage, visitStage } from "./consumers.js";
import { flatMapStage } from "./flat-map.js";
import type { HandOut } from "./helper.js";
import { getIteratorDirect, toIterator } from "./open.js";
import { checkArgument, checkCallback } from "./receiver.js";
import { DONE } from "./stage.js";
import { dropStage, filterStage, mapStage, takeStage } from "./relay.js";
import { wrappersUnder } from "./wrapper.js";

/** https://tc39.es/ecma262/#sec-iterator.from */
export function fromMethod(prototype: object): Members {
  const wrap = wrappersUnder(prototype);
  return methodsOf(
    class {
      from(source: unknown): object {
        const iterator = toIterator("Iterator.from", "source", source, true);
        const { next } = iterator as { next: unknown };
        return inheritsFrom(iterator, prototype) ? iterator : wrap(iterator, next);
      }
    },
  );
}

export function lazyMethods(handOut: HandOut): Members {
  return methodsOf(
    class {
      map(mapper: unknown): object {
        const callback = checkCallback("Iterator.prototype.map", this, "mapper", mapper);
        return handOut(mapStage(getIteratorDirect(this), callback));
      }

      filter(predicate: unknown): object {
        const callback = checkCallback("Iterator.prototype.filter", this, "predicate", predicate);
        return handOut(filterStage(getIteratorDirect(this), callback));
      }

      take(limit: unknown): object {
        const count = checkArgument("Iterator.prototype.take", this, toLimit, "limit", limit);
        return handOut(takeStage(getIteratorDirect(this), count));
      }

      drop(limit: unknown): object {
        const count = checkArgument("Iterator.prototype.drop", this, toLimit, "limit", limit);
        return handOut(dropStage(getIteratorDirect(this), count));
      }

      flatMap(mapper: unknown): object {
        const callback = checkCallback("Iterator.prototype.flatMap", this, "mapper", mapper);
        return handOut(flatMapStage(getIteratorDirect(this), callback));
      }
    },
  );
}

function search(caller: string, receiver: object, predicate: unknown, wanted: boolean): unknown {
  const callback = checkCallback(caller, receiver, "predicate", predicate);
  return searchStage(getIteratorDirect(receiver), callback, wanted);
}

export const consumerMethods: Members = /* @__PURE__ */ methodsOf(
  class {
    reduce(reducer: unknown, ...seed: unknown[]): unknown {
      const caller = "Iterator.prototype.reduce";
      const callback = checkCallback(caller, this, "reducer", reducer);
      const hasSeed = seed.length > 0;
      return reduceStage(caller, getIteratorDirect(this), callback, hasSeed, hasSeed && seed[0]);
    }

    toArray(): unknown[] {
      const iterator = requireObject("Iterator.prototype.toArray", "this", this);
      return collectStage(getIteratorDirect(iterator));
    }

    forEach(procedure: unknown): void {
      const callback = checkCallback("Iterator.prototype.forEach", this, "procedure", procedure);
      visitStage(getIteratorDirect(this), callback);
    }

    some(predicate: unknown): boolean {
      return search("Iterator.prototype.some", this, predicate, true) !== DONE;
    }

    every(predicate: unknown): boolean {
      return search("Iterator.prototype.every", this, predicate, false) === DONE;
    }

    find(predicate: unknown): unknown {
      const found = search("Iterator.prototype.find", this, predicate, true);
      return found === DONE ? undefined : found;
    }
  },
);
