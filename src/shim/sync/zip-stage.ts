// https://tc39.es/ecma262/#sec-iteratorzip

import { create } from "../intrinsics.js";
import { append } from "../operations.js";
import { DONE, Stage } from "./stage.js";

export type ZipMode = "shortest" | "longest" | "strict";

/** An input that has ended or thrown leaves `undefined` in its place. */
export type ZipInputs = (Stage | undefined)[];

export interface Zip {
  caller: string;
  inputs: ZipInputs;
  mode: ZipMode;
  /** In "longest" mode, one value for each input. */
  padding: unknown[];
  /** The keys of each result for `zipKeyed`. Without them, results are arrays. */
  keys: PropertyKey[] | undefined;
}

/** https://tc39.es/ecma262/#sec-iteratorcloseall: last to first, and the first error wins. */
function closeAll(inputs: ZipInputs): void {
  let failure: { error: unknown } | undefined;
  for (let index = inputs.length - 1; index >= 0; index--) {
    const input = inputs[index];
    try {
      if (input !== undefined) input.close();
    } catch (error) {
      failure ??= { error };
    }
  }
  if (failure !== undefined) throw failure.error;
}

/** IfAbruptCloseIterators. Returns `error`, for the caller to throw. */
export function closeAllAfterError(inputs: ZipInputs, error: unknown): unknown {
  try {
    closeAll(inputs);
  } catch {
    // The first error wins.
  }
  return error;
}

function unequalLengths({ caller }: Zip): TypeError {
  return new TypeError(`${caller}: in "strict" mode the iterables must have the same length`);
}

function requireOthersEnded(zip: Zip): void {
  const { inputs } = zip;
  for (let index = 1; index < inputs.length; index++) {
    const input = inputs[index]!;
    inputs[index] = undefined;
    input.pull(true);
    if (input.ended) continue;
    inputs[index] = input;
    throw unequalLengths(zip);
  }
}

// `index` counts the inputs that have ended. Whatever is left in `inputs` is closed at the end.
function stepZip(stage: Stage<Zip>): unknown {
  const zip = stage.state;
  const { inputs, mode, keys } = zip;
  if (inputs.length === 0) return DONE;
  const row = keys === undefined ? [] : create(null);
  for (let column = 0; column < inputs.length; column++) {
    const input = inputs[column];
    let value: unknown;
    try {
      value = input === undefined ? DONE : input.pull();
    } catch (error) {
      inputs[column] = undefined;
      throw error;
    }
    if (input === undefined || input.ended) {
      inputs[column] = undefined;
      if (mode === "strict") {
        if (column > 0) throw unequalLengths(zip);
        requireOthersEnded(zip);
      }
      if (mode !== "longest" || (input !== undefined && ++stage.index === inputs.length))
        return DONE;
      value = zip.padding[column];
    }
    if (keys === undefined) append(row, value);
    else row[keys[column]] = value;
  }
  return row;
}

function closeZip(stage: Stage<Zip>): void {
  closeAll(stage.state.inputs);
}

export function zipStage(zip: Zip): Stage {
  return new Stage(stepZip, closeZip, undefined, zip);
}
