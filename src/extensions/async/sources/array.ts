import { isThenable } from "../../../shim/async/flow.js";
import type { InnerValues } from "../../../shim/async/inner.js";
import { getAsyncIteratorDirect } from "../../../shim/async/open.js";
import { AsyncStage } from "../../../shim/async/stage.js";
import { DONE } from "../../../shim/done.js";

/** After so many values, the general reader takes over, which lets other jobs have their turns. */
const longestRun = 1024;

/**
 * Reads an inner array by index. Most are short and hold no promise, and setting up the general
 * reader would cost more than reading them.
 */
export class ArrayMembers implements InnerValues {
  declare private readonly values: readonly unknown[];
  declare private index: number;

  constructor(values: readonly unknown[]) {
    this.values = values;
    this.index = 0;
  }

  take(): unknown {
    const { values, index } = this;
    if (index >= values.length || index === longestRun) return DONE;
    try {
      const value = values[index];
      if (isThenable(value)) return DONE;
      this.index++;
      return value;
    } catch {
      // The general reader meets the same error, and reports it.
      return DONE;
    }
  }

  rest(): AsyncStage | undefined {
    const { values } = this;
    if (this.index >= values.length) return undefined;
    const next = (): unknown => ({
      done: this.index >= values.length,
      value: values[this.index++],
    });
    return getAsyncIteratorDirect("AsyncIterator", { next }, true, true);
  }
}

export function innerArrayStage(values: readonly unknown[]): AsyncStage {
  const members = new ArrayMembers(values);
  let rest: AsyncStage | undefined;
  const stage: AsyncStage = new AsyncStage((sink) => {
    if (!rest) {
      const value = members.take();
      if (value !== DONE) return sink("value", value);
      rest = members.rest();
      if (!rest) return sink("done");
      stage.attach(rest);
    }
    rest.pull(sink);
  });
  return stage;
}
