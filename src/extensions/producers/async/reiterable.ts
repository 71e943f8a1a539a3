import { asyncIteratorKey } from "../../../shim/async/host-prototype.js";
import type { AsyncStage } from "../../../shim/async/stage.js";
import { handOut } from "../../async/operator.js";

/** An async iterable that calls `start` for each run. */
export function asyncReiterable<T>(start: () => AsyncStage): AsyncIterable<T> {
  return { [asyncIteratorKey]: () => handOut(start()) } as unknown as AsyncIterable<T>;
}
