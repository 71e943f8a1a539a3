// Operators that open up nested values.

import { DONE } from "../../../shim/done.js";
import { lazy } from "../../async/operator.js";
import { isIterableObject } from "../../async/sources/kinds.js";
import { innerStage } from "../../async/sources/run.js";
import { give, routine } from "../../async/stages/routine.js";
import { pair, requireCount, requireKey } from "../../contract/arguments.js";
import type { Twin } from "../../contract/bodies.js";
import { childrenStage } from "./async-children.js";
import type * as sync from "./sync.js";

export const flat: Twin<typeof sync.flat> = lazy("flat", (caller, depth = 1) => {
  const levels = requireCount(caller, "depth", depth);
  return (source) =>
    routine([source], function* (path) {
      // The iterables behind the path. Only an infinite depth needs the set, to notice a cycle.
      const ancestors: unknown[] = [];
      const ancestorSet = levels === Infinity ? new Set<unknown>() : undefined;
      for (let level = source; ;) {
        const value = yield level;
        if (value === DONE) {
          if (ancestors.length === 0) return;
          const finished = ancestors.pop();
          ancestorSet?.delete(finished);
          level = path.exit() ?? source;
        } else if (
          ancestors.length < levels &&
          isIterableObject(value) &&
          !(value instanceof String)
        ) {
          if (ancestorSet?.has(value)) throw new TypeError(`${caller}: a value contains itself`);
          ancestorSet?.add(value);
          ancestors.push(value);
          level = path.enter(innerStage(caller, "a nested value", value));
        } else {
          yield give(value);
        }
      }
    });
});

export const unwind: Twin<typeof sync.unwind> = lazy("unwind", (caller, select) => {
  const childrenOf = requireKey(caller, "select", select);
  return (source) => childrenStage(caller, source, childrenOf, pair);
});
