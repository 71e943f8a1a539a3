import { isThenable } from "../../../shim/async/flow.js";
import { getAsyncIteratorDirect } from "../../../shim/async/open.js";
import { AsyncStage } from "../../../shim/async/stage.js";

/** After so many values, the general reader takes over, which lets other jobs have their turns. */
const longestRun = 1024;

/**
 * Reads an inner array by index. Most are short and hold no promise, and setting up the general
 * reader would cost more than reading them.
 */
export function innerArrayStage(values: readonly unknown[]): AsyncStage {
  let index = 0;
  let rest: AsyncStage | undefined;
  return new AsyncStage((sink) => {
    if (rest) return rest.pull(sink);
    if (index >= values.length) return sink("done");
    let value: unknown;
    let isPlain = false;
    try {
      value = values[index];
      isPlain = index < longestRun && !isThenable(value);
    } catch {
      // The general reader meets the same error, and reports it.
    }
    if (isPlain) {
      index++;
      return sink("value", value);
    }
    const next = (): unknown => ({ done: index >= values.length, value: values[index++] });
    (rest = getAsyncIteratorDirect({ next }, true, true)).pull(sink);
  });
}
