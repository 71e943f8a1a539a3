import { requireObject } from "../checks.js";
import { type Members, methodsOf } from "../members.js";
import { append } from "../operations.js";
import type { HandOut } from "./helper.js";
import { callIteratorMethod, getIteratorDirect, getIteratorMethod } from "./open.js";
import { StageKind } from "./pipeline.js";
import { Stage } from "./stage.js";

const caller = "Iterator.concat";

/** Checks an argument of `concat`, and gives its [[OpenMethod]]. */
export function openMethodOf(item: unknown): unknown {
  return getIteratorMethod(caller, "item", requireObject(caller, "each item", item));
}

/** https://tc39.es/ecma262/#sec-iterator.concat */
export function concatMethod(handOut: HandOut): Members {
  return methodsOf(
    class {
      concat(...items: unknown[]): object {
        const openMethods: unknown[] = [];
        while (openMethods.length < items.length) {
          append(openMethods, openMethodOf(items[openMethods.length]));
        }
        const stage = new Stage(StageKind.Concat, undefined);
        let opened = 0;
        stage.openNext = () => {
          if (opened === items.length) return undefined;
          const index = opened++;
          const iterator = callIteratorMethod(caller, items[index], openMethods[index]);
          return getIteratorDirect(caller, iterator);
        };
        return handOut(stage);
      }
    },
  );
}
