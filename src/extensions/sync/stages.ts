// Stages that close whatever they still have open, however they end. Their steps need no `try`.

import { DONE, Stage } from "../../shim/sync/stage.js";
import type { Shortcuts } from "./shortcuts.js";

/** Gives the next value, or `DONE`. After `DONE` or an error, it is not called again. */
export type Next = () => unknown;

/** Closes a stage, unless it has ended, thrown or been closed. */
export function release(stage: Stage): void {
  if (!stage.ended) stage.close();
}

/** Releases every stage, and then throws the first error, if there was one. */
export function releaseAll(stages: readonly (Stage | undefined)[]): void {
  const errors: unknown[] = [];
  for (const stage of stages) {
    try {
      if (stage) release(stage);
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0) throw errors[0];
}

/** A stage that calls `finish` exactly once: at its end, on an error, or when it is closed. */
export function produce(next: Next, finish?: () => void): Stage {
  return new Stage<unknown>(next, finish);
}

/** A stage that reads one source. */
export function follow(source: Stage, next: Next): Stage {
  return new Stage<unknown>(next, () => release(source));
}

/** A stage that reads several sources. */
export function followAll(sources: readonly Stage[], next: Next): Stage {
  return produce(next, () => releaseAll(sources));
}

/** Runs `body`, and then releases the source. An error from `body` wins over one from closing. */
export function closing<Result>(source: Stage, body: (source: Stage) => Result): Result {
  let result: Result;
  try {
    result = body(source);
  } catch (error) {
    throw releaseAfterError(source, error);
  }
  release(source);
  return result;
}

/** Returns `error`, for the caller to throw. */
export function releaseAfterError(source: Stage, error: unknown): unknown {
  try {
    release(source);
  } catch {
    // The first error wins.
  }
  return error;
}

/** A stage that calls `gather` at its first pull, and then gives the values of that array. */
export function gathered(source: Stage, gather: () => unknown[]): Stage {
  let values: unknown[] | undefined;
  let index = 0;
  const stage = follow(source, () =>
    index < (values ??= gather()).length ? values[index++] : DONE,
  );
  stage.state = { gather } satisfies Shortcuts;
  return stage;
}

/** A stage that calls `open` at its first pull, or else `onUnopened` when it is closed. */
export function deferred(open: () => Stage, onUnopened?: () => void): Stage {
  let source: Stage | undefined;
  return produce(
    () => (source ??= open()).pull(),
    () => (source ? release(source) : onUnopened?.()),
  );
}

/** The values of each stage in turn. */
export function chain(sources: readonly Stage[]): Stage {
  let index = 0;
  return followAll(sources, () => {
    for (; index < sources.length; index++) {
      const value = sources[index].pull();
      if (!sources[index].ended) return value;
    }
    return DONE;
  });
}
