import type { Closing } from "../../../shim/async/exit.js";
import { ignore } from "../../../shim/async/flow.js";
import type { AsyncStage } from "../../../shim/async/stage.js";
import { isPlainCollection } from "../../sync/array-reader.js";
import { closeAll, unlessStalled } from "../closing.js";
import { innerArrayStage } from "./array.js";
import { Handle } from "./handle.js";
import { hasMethod, isUnderWay } from "./kinds.js";
import { CheckedSource } from "./source.js";

/** The key of an AsyncQuery's method that makes the stages of a run, and opens nothing. */
export const planRun: unique symbol = /* @__PURE__ */ Symbol("planRun");

export const isAsyncQuery = (value: unknown): value is { [planRun](run: Run): AsyncStage } =>
  hasMethod(value, planRun);

/**
 * The handles of one run. Its stages are made first and its sources opened after, so that by then
 * it is known which of them are kept open, and whether the run is over before it starts.
 */
export class Run {
  private readonly dueAtStart: Handle[] = [];
  private closers: Map<object, Handle> | undefined = undefined;

  /** The stage of the source that a chain starts from. */
  first(source: CheckedSource): AsyncStage {
    const handle = new Handle(source, this);
    this.dueAtStart.push(handle);
    return handle.stage;
  }

  /** The stage of another source, which opens when it is reached unless it is under way. */
  other(source: CheckedSource): AsyncStage {
    return isUnderWay(source.value) ? this.first(source) : new Handle(source, this).stage;
  }

  /** Opens the sources that are due. Those of nested queries join the list, so nothing recurses. */
  start(): void {
    for (const handle of this.dueAtStart) handle.start(this);
    this.dueAtStart.length = 0;
  }

  /** Of the handles that read one iterator, only the first to ask closes it. */
  letsClose(iterator: object, handle: Handle): boolean {
    const closers = (this.closers ??= new Map());
    if (!closers.has(iterator)) closers.set(iterator, handle);
    return closers.get(iterator) === handle;
  }
}

export const isPlainArray = (value: unknown): value is unknown[] =>
  Array.isArray(value) && isPlainCollection(value);

/** The stage of a source that a running operator has come upon. */
export function innerStage(caller: string, name: string, value: unknown): AsyncStage {
  if (isPlainArray(value)) return innerArrayStage(value);
  return new Handle(new CheckedSource(caller, name, value), new Run(), true).stage;
}

/** The stage of an operator's own values, each of which is awaited. */
export function valuesStage(values: readonly unknown[]): AsyncStage {
  return new Handle(new CheckedSource("", "", values), new Run()).stage;
}

/** Closes the values that are sources under way, after a call was refused. It never fails. */
export function closeRefused(values: readonly unknown[]): Closing {
  const run = new Run();
  const stages = values.map((value) => new Handle(new CheckedSource("", "", value), run).stage);
  return closeAll(stages, unlessStalled())?.catch(ignore);
}
