// `Iterator.from` and the eleven helpers.

import { requireObject, toLimit } from "../checks.js";
import { type Members, methodsOf } from "../members.js";
import { inheritsFrom } from "../operations.js";
import type { HandOut } from "./helper.js";
import { getIteratorDirect, toIterator } from "./open.js";
import { StageKind, Pipeline, Consumer } from "./pipeline.js";
import { checkArgument, checkCallback } from "./receiver.js";
import { Stage } from "./stage.js";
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

function callbackStage(
  kind: StageKind,
  caller: string,
  receiver: object,
  name: string,
  argument: unknown,
): Stage {
  const callback = checkCallback(caller, receiver, name, argument);
  const stage = new Stage(kind, getIteratorDirect(caller, receiver));
  stage.callback = callback;
  return stage;
}

function limitStage(kind: StageKind, caller: string, receiver: object, argument: unknown): Stage {
  const limit = checkArgument(caller, receiver, toLimit, "limit", argument);
  const stage = new Stage(kind, getIteratorDirect(caller, receiver));
  stage.limit = limit;
  return stage;
}

/** The steps that these take for each value are in pipeline.ts. */
export function lazyMethods(handOut: HandOut): Members {
  return methodsOf(
    class {
      /** https://tc39.es/ecma262/#sec-iterator.prototype.map */
      map(mapper: unknown): object {
        return handOut(
          callbackStage(StageKind.Map, "Iterator.prototype.map", this, "mapper", mapper),
        );
      }

      /** https://tc39.es/ecma262/#sec-iterator.prototype.filter */
      filter(predicate: unknown): object {
        const caller = "Iterator.prototype.filter";
        return handOut(callbackStage(StageKind.Filter, caller, this, "predicate", predicate));
      }

      /** https://tc39.es/ecma262/#sec-iterator.prototype.take */
      take(limit: unknown): object {
        return handOut(limitStage(StageKind.Take, "Iterator.prototype.take", this, limit));
      }

      /** https://tc39.es/ecma262/#sec-iterator.prototype.drop */
      drop(limit: unknown): object {
        return handOut(limitStage(StageKind.Drop, "Iterator.prototype.drop", this, limit));
      }

      /** https://tc39.es/ecma262/#sec-iterator.prototype.flatmap */
      flatMap(mapper: unknown): object {
        const caller = "Iterator.prototype.flatMap";
        return handOut(callbackStage(StageKind.FlatMap, caller, this, "mapper", mapper));
      }
    },
  );
}

/** The steps that `some`, `every` and `find` share. Gives the value at which they stop, if any. */
function search(
  sink: Consumer,
  caller: string,
  receiver: object,
  predicate: unknown,
): { value: unknown } | undefined {
  const callback = checkCallback(caller, receiver, "predicate", predicate);
  const source = getIteratorDirect(caller, receiver);
  const value = new Pipeline(sink, source).run(callback);
  if (source.done) return undefined;
  source.close();
  return { value };
}

export function consumerMethods(): Members {
  return methodsOf(
    class {
      /** https://tc39.es/ecma262/#sec-iterator.prototype.reduce */
      reduce(reducer: unknown, ...seed: unknown[]): unknown {
        const caller = "Iterator.prototype.reduce";
        const callback = checkCallback(caller, this, "reducer", reducer);
        const source = getIteratorDirect(caller, this);
        const hasSeed = seed.length > 0;
        const first = hasSeed ? seed[0] : source.stepValue();
        if (source.done)
          throw new TypeError(`${caller}: there are no values, and no initial value`);
        return new Pipeline(Consumer.Reduce, source).run(callback, first, hasSeed ? 0 : 1);
      }

      /** https://tc39.es/ecma262/#sec-iterator.prototype.toarray */
      toArray(): unknown[] {
        const caller = "Iterator.prototype.toArray";
        const source = getIteratorDirect(caller, requireObject(caller, "this", this));
        return new Pipeline(Consumer.Collect, source).run(undefined, []) as unknown[];
      }

      /** https://tc39.es/ecma262/#sec-iterator.prototype.foreach */
      forEach(procedure: unknown): void {
        const caller = "Iterator.prototype.forEach";
        const callback = checkCallback(caller, this, "procedure", procedure);
        new Pipeline(Consumer.ForEach, getIteratorDirect(caller, this)).run(callback);
      }

      /** https://tc39.es/ecma262/#sec-iterator.prototype.some */
      some(predicate: unknown): boolean {
        return (
          search(Consumer.FindTruthy, "Iterator.prototype.some", this, predicate) !== undefined
        );
      }

      /** https://tc39.es/ecma262/#sec-iterator.prototype.every */
      every(predicate: unknown): boolean {
        return (
          search(Consumer.FindFalsy, "Iterator.prototype.every", this, predicate) === undefined
        );
      }

      /** https://tc39.es/ecma262/#sec-iterator.prototype.find */
      find(predicate: unknown): unknown {
        return search(Consumer.FindTruthy, "Iterator.prototype.find", this, predicate)?.value;
      }
    },
  );
}
