import type { AsyncStage } from "../../../shim/async/stage.js";
import type { Callback } from "../../../shim/checks.js";
import { DONE } from "../../../shim/sync/stage.js";
import { openInner } from "../sources/input.js";
import { give, routine } from "./routine.js";

/** The children of each value, or what `combine` makes of the value and each child. */
export function expandStage(
  caller: string,
  source: AsyncStage,
  childrenOf: Callback,
  combine: Callback | undefined,
): AsyncStage {
  return routine([source], function* (path) {
    for (let index = 0, parent; (parent = yield source) !== DONE; index++) {
      // A promise of children is opened as it is, so that they are closed if they come too late.
      const children = path.enter(
        openInner(caller, "the result of select", childrenOf(parent, index)),
      );
      for (let child; (child = yield children) !== DONE;) {
        yield give(combine ? yield combine(parent, child) : child);
      }
      path.exit();
    }
  });
}
