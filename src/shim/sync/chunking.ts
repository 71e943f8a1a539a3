import { badValue } from "../checks.js";
import { trunc } from "../intrinsics.js";
import { type Members, methodsOf } from "../members.js";
import { append } from "../operations.js";
import type { HandOut } from "./helper.js";
import { getIteratorDirect } from "./open.js";
import { checkArgument } from "./receiver.js";
import { closeSourceOnReturn, DONE, Stage } from "./stage.js";

export function requireSize(caller: string, name: string, size: unknown): number {
  if (typeof size !== "number" || size - trunc(size) !== 0) {
    throw badValue(caller, `${name} must be an integer`, size);
  }
  if (size >= 1 && size < 2 ** 32) return size;
  throw badValue(caller, `${name} must be from 1 to 2 ** 32 - 1`, size, RangeError);
}

/** Checks the second argument of `windows`, and tells whether it allows a partial window. */
export function allowsPartial(caller: string, name: string, undersized: unknown): boolean {
  if (undersized === undefined || undersized === "only-full") return false;
  if (undersized === "allow-partial") return true;
  throw badValue(caller, `${name} must be "only-full" or "allow-partial"`, undersized);
}

/** Hands out a last, short array. The source has ended, so it is neither pulled nor closed again. */
function yieldLast(stage: Stage, values: unknown[]): unknown {
  stage.step = stage.closer = () => DONE;
  return values.length > 0 ? values : DONE;
}

function stepChunks(stage: Stage<number>): unknown {
  const { source, state: size } = stage;
  const chunk: unknown[] = [];
  while (chunk.length < size) {
    const value = source.pull();
    if (source.ended) return yieldLast(stage, chunk);
    append(chunk, value);
  }
  return chunk;
}

/** https://tc39.es/proposal-iterator-chunking/#sec-iterator.prototype.chunks */
export function chunksStage(source: Stage, size: number): Stage {
  return new Stage(stepChunks, closeSourceOnReturn, source, size);
}

interface Windows {
  size: number;
  allowPartial: boolean;
  /** Once full, a ring whose oldest value is at the stage's `index`. */
  ring: unknown[];
}

function stepWindows(stage: Stage<Windows>): unknown {
  const { size, allowPartial, ring } = stage.state;
  do {
    const value = stage.source.pull();
    if (stage.source.ended)
      return allowPartial && ring.length < size ? yieldLast(stage, ring) : DONE;
    if (ring.length < size) {
      append(ring, value);
    } else {
      ring[stage.index] = value;
      stage.index = (stage.index + 1) % size;
    }
  } while (ring.length < size);
  const window: unknown[] = [];
  for (let index = stage.index; index < size; index++) append(window, ring[index]);
  for (let index = 0; index < stage.index; index++) append(window, ring[index]);
  return window;
}

/** https://tc39.es/proposal-iterator-chunking/#sec-iterator.prototype.windows */
export function windowsStage(source: Stage, size: number, allowPartial: boolean): Stage {
  return new Stage<Windows>(stepWindows, closeSourceOnReturn, source, {
    size,
    allowPartial,
    ring: [],
  });
}

export function chunkingMethods(handOut: HandOut): Members {
  return methodsOf(
    class {
      chunks(chunkSize: unknown): object {
        const size = checkArgument(
          "Iterator.prototype.chunks",
          this,
          requireSize,
          "size",
          chunkSize,
        );
        return handOut(chunksStage(getIteratorDirect(this), size));
      }

      windows(windowSize: unknown, undersized: unknown = undefined): object {
        const caller = "Iterator.prototype.windows";
        const size = checkArgument(caller, this, requireSize, "size", windowSize);
        const allowPartial = checkArgument(caller, this, allowsPartial, "undersized", undersized);
        return handOut(windowsStage(getIteratorDirect(this), size, allowPartial));
      }
    },
  );
}
