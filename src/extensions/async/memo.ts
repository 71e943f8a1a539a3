import type { AsyncStage } from "../../shim/async/stage.js";
import { disposeSymbol } from "../../shim/dispose.js";
import { Tape } from "./stages/tape.js";

/** Keeps each value of a source. Closing a replay leaves the source open for the next. */
export function createMemo(source: AsyncStage): { replay: () => AsyncStage; disposers: object } {
  const tape = new Tape(source);
  const start = tape.tail;
  const dispose = async (): Promise<void> => {
    await tape.cut(new TypeError("memoize: disposed before the source ended"));
  };
  return {
    replay: () => tape.reader(start),
    disposers: { dispose, [disposeSymbol("asyncDispose")]: dispose },
  };
}
