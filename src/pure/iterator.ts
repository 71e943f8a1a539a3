// The pure `Iterator`: every member, on a prototype of the package's own.

import { createAbstractClass, identityAccessors } from "../shim/abstract-class.js";
import { disposeMethod } from "../shim/dispose.js";
import { create, iteratorPrototype } from "../shim/intrinsics.js";
import { chunkingMethods } from "../shim/sync/chunking.js";
import { concatMethod } from "../shim/sync/concat.js";
import { helpersUnder } from "../shim/sync/helper.js";
import { consumerMethods, fromMethod, lazyMethods } from "../shim/sync/helper-methods.js";
import { includesMethod } from "../shim/sync/includes.js";
import { joinMethod } from "../shim/sync/join.js";
import { rangeMethod } from "../shim/sync/range.js";
import { zipMethods } from "../shim/sync/zip.js";
import { pureToAsyncMethod } from "./async-iterator.js";

function createIterator(): object {
  const prototype: object = create(iteratorPrototype);
  const constructor = createAbstractClass("Iterator", prototype);
  const handOut = helpersUnder(prototype);
  Object.defineProperties(prototype, {
    ...identityAccessors("Iterator", prototype, constructor),
    ...lazyMethods(handOut),
    ...consumerMethods,
    ...chunkingMethods(handOut),
    ...includesMethod,
    ...joinMethod,
    ...disposeMethod(),
    ...pureToAsyncMethod(),
  });
  return Object.defineProperties(constructor, {
    ...fromMethod(prototype),
    ...concatMethod(handOut),
    ...zipMethods(handOut),
    ...rangeMethod(prototype),
  });
}

export const pureIterator: object = /* @__PURE__ */ createIterator();
