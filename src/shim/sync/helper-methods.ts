// `Iterator.from` and the eleven helpers.

import { requireObject, toLimit } from "../checks.js";
import { type Members, methodsOf } from "../members.js";
import { inheritsFrom } from "../operations.js";
import { searchStage } from "./search.js";
import { Relay, Sink } from "./enums.js";
import type { HandOut } from "./helper.js";
import { getIteratorDirect, toIterator } from "./open.js";
import { Pipeline } from "./pipeline.js";
import { checkArgument, checkCallback } from "./receiver.js";
import { createRelay } from "./relay.js";
import { DONE } from "./stage.js";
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
      /** https://tc39.es/ecma262/#sec-iterator.prototype.map */
      map(mapper: unknown): object {
        const callback = checkCallback("Iterator.prototype.map", this, "mapper", mapper);
        return handOut(createRelay(Relay.Map, getIteratorDirect(this), callback));
      }

      /** https://tc39.es/ecma262/#sec-iterator.prototype.filter */
      filter(predicate: unknown): object {
        const callback = checkCallback("Iterator.prototype.filter", this, "predicate", predicate);
        return handOut(createRelay(Relay.Filter, getIteratorDirect(this), callback));
      }

      /** https://tc39.es/ecma262/#sec-iterator.prototype.take */
      take(limit: unknown): object {
        const count = checkArgument("Iterator.prototype.take", this, toLimit, "limit", limit);
        return handOut(createRelay(Relay.Take, getIteratorDirect(this), undefined, count));
      }

      /** https://tc39.es/ecma262/#sec-iterator.prototype.drop */
      drop(limit: unknown): object {
        const count = checkArgument("Iterator.prototype.drop", this, toLimit, "limit", limit);
        return handOut(createRelay(Relay.Drop, getIteratorDirect(this), undefined, count));
      }

      /** https://tc39.es/ecma262/#sec-iterator.prototype.flatmap */
      flatMap(mapper: unknown): object {
        const callback = checkCallback("Iterator.prototype.flatMap", this, "mapper", mapper);
        return handOut(createRelay(Relay.FlatMap, getIteratorDirect(this), callback));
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
    /** https://tc39.es/ecma262/#sec-iterator.prototype.reduce */
    reduce(reducer: unknown, ...seed: unknown[]): unknown {
      const caller = "Iterator.prototype.reduce";
      const callback = checkCallback(caller, this, "reducer", reducer);
      const source = getIteratorDirect(this);
      const hasSeed = seed.length > 0;
      const first = hasSeed ? seed[0] : source.pull();
      if (!hasSeed && source.ended)
        throw new TypeError(`${caller}: there are no values, and no initial value`);
      return new Pipeline(Sink.Reduce, source).run(callback, first, hasSeed ? 0 : 1);
    }

    /** https://tc39.es/ecma262/#sec-iterator.prototype.toarray */
    toArray(): unknown[] {
      const iterator = requireObject("Iterator.prototype.toArray", "this", this);
      const source = getIteratorDirect(iterator);
      return new Pipeline(Sink.Collect, source).run(undefined, []) as unknown[];
    }

    /** https://tc39.es/ecma262/#sec-iterator.prototype.foreach */
    forEach(procedure: unknown): void {
      const callback = checkCallback("Iterator.prototype.forEach", this, "procedure", procedure);
      new Pipeline(Sink.Search, getIteratorDirect(this)).run(callback);
    }

    /** https://tc39.es/ecma262/#sec-iterator.prototype.some */
    some(predicate: unknown): boolean {
      return search("Iterator.prototype.some", this, predicate, true) !== DONE;
    }

    /** https://tc39.es/ecma262/#sec-iterator.prototype.every */
    every(predicate: unknown): boolean {
      return search("Iterator.prototype.every", this, predicate, false) === DONE;
    }

    /** https://tc39.es/ecma262/#sec-iterator.prototype.find */
    find(predicate: unknown): unknown {
      const found = search("Iterator.prototype.find", this, predicate, true);
      return found === DONE ? undefined : found;
    }
  },
);
