import { badValue, requireCountInRange } from "../checks.js";
import { trunc } from "../intrinsics.js";
import { type Members, methodsOf } from "../members.js";
import { getIteratorDirect } from "./open.js";
import { checkArgument } from "./receiver.js";
import type { Stage } from "./stage.js";

export function toSkipCount(caller: string, name: string, count: unknown = 0): number {
  if (typeof count === "number" && trunc(count) === count) {
    return requireCountInRange(caller, name, count);
  }
  throw badValue(caller, `${name} must be an integer`, count);
}

/** https://tc39.es/proposal-iterator-includes/#sec-iterator.prototype.includes */
export function stageIncludes(source: Stage, wanted: unknown, skipCount: number): boolean {
  const wantsNaN = wanted !== wanted;
  for (let index = 0; ; index++) {
    const value = source.pull();
    if (source.ended) return false;
    if (index >= skipCount && (wantsNaN ? value !== value : value === wanted)) {
      source.close();
      return true;
    }
  }
}

export const includesMethod: Members = /* @__PURE__ */ methodsOf(
  class {
    includes(searchElement: unknown, skippedElements: unknown = undefined): boolean {
      const caller = "Iterator.prototype.includes";
      const count = checkArgument(caller, this, toSkipCount, "skippedElements", skippedElements);
      return stageIncludes(getIteratorDirect(this), searchElement, count);
    }
  },
);
