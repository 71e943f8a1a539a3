import type { Callback } from "../../shim/checks.js";
import { DONE, type Stage } from "../../shim/sync/stage.js";
import { openOnce } from "./input.js";
import { produce, releaseAll } from "./stages.js";

/** The children of each value, or what `combine` makes of the value and each child. */
export function expandStage(
  caller: string,
  source: Stage,
  childrenOf: Callback,
  combine: Callback | undefined,
): Stage {
  let parent: unknown;
  let children: Stage | undefined;
  let index = 0;
  const next = (): unknown => {
    for (;;) {
      const child = children?.pull();
      if (children && !children.ended) return combine ? combine(parent, child) : child;
      parent = source.pull();
      if (source.ended) return DONE;
      children = openOnce(caller, "the result of select", childrenOf(parent, index++));
    }
  };
  return produce(next, () => releaseAll([children, source]));
}
