import { DONE } from "../../../shim/done.js";
import { produce, type Reader } from "../../sync/reader.js";
import { SharedSource } from "./shared-source.js";

/** Keeps each value of a source, for any number of runs. */
export class Memo {
  private readonly values: unknown[] = [];
  private readonly source: SharedSource;

  constructor(source: Reader) {
    this.source = new SharedSource("memoize", source);
  }

  /** A run from the start. Closing it leaves a sound source open for the next. */
  replay(): Reader {
    const { values, source } = this;
    let index = 0;
    return produce(
      () => {
        if (index === values.length) {
          const value = source.pull();
          if (value === DONE) return DONE;
          values.push(value);
        }
        return values[index++];
      },
      () => source.ifFailed(),
    );
  }

  dispose(): void {
    this.source.dispose();
  }
}
