import { requireObject } from "../checks.js";
import { type Members, methodsOf } from "../members.js";
import { append } from "../operations.js";
import type { HandOut } from "./helper.js";
import { callIteratorMethod, getIteratorDirect, getIteratorMethod } from "./open.js";
import { closeSourceOnReturn, DONE, Stage } from "./stage.js";

const caller = "Iterator.concat";

interface Part {
  iterable: object;
  method: unknown;
}

// The stage's source is the part being read. There is none before the first `next()`.
function stepConcat(stage: Stage<Part[]>): unknown {
  for (;;) {
    const value = stage.source?.pull();
    if (stage.source?.ended === false) return value;
    if (stage.index === stage.state.length) return DONE;
    const { iterable, method } = stage.state[stage.index++];
    stage.source = getIteratorDirect(callIteratorMethod(caller, iterable, method));
  }
}

/** https://tc39.es/ecma262/#sec-iterator.concat */
export function concatMethod(handOut: HandOut): Members {
  return methodsOf(
    class {
      concat(...items: unknown[]): object {
        const parts: Part[] = [];
        for (let index = 0; index < items.length; index++) {
          const iterable = requireObject(caller, "each item", items[index]);
          append(parts, { iterable, method: getIteratorMethod(caller, "item", iterable) });
        }
        return handOut(new Stage(stepConcat, closeSourceOnReturn, undefined, parts));
      }
    },
  );
}
