// Readers: sources that a run has opened, and the one way to close them.

import { DONE } from "../../shim/done.js";

/**
 * An open source. `pull` closes nothing when it throws: whoever began the pull calls `closeAfter`,
 * which then has the whole stack to work with.
 */
export interface Reader {
  /** Whether it has ended or been closed. After `pull()`, whether that gave `DONE`. */
  ended: boolean;
  /** Whether a pull has begun and not returned. */
  isRunning: boolean;
  /** Whether a program holds it as an iterator, and so may read it at any time. */
  isShared: boolean;
  /** The foreign iterator that it reads, if any. */
  readonly iterator?: object;
  /** The reader that its next pull is sure to begin with, if it knows one. */
  readonly firstRead?: Reader | undefined;
  pull(): unknown;
  /** Lets go of what it holds, and gives the readers to close next. Only `closeAll` calls it. */
  finish(): Finished;
}

export type Finished = readonly (Reader | undefined)[] | undefined;

/** Gives the next value, or `DONE`. After `DONE` or an error, it is not called again. */
export type Next = () => unknown;

export const runningError = (): Error => new TypeError("Iterator Helper is running");

/** The reader of an ordinary operator. */
class OperatorReader implements Reader {
  ended = false;
  isRunning = false;
  isShared = false;
  declare private next: Next | undefined;
  declare private onFinish: (() => Finished) | undefined;

  constructor(next: Next, onFinish?: () => Finished) {
    this.next = next;
    this.onFinish = onFinish;
  }

  pull(): unknown {
    if (this.ended) return DONE;
    if (this.isRunning) throw runningError();
    this.isRunning = true;
    const value = this.next!();
    // The type is tested first, or engines compile a slow comparison of any two types.
    if (typeof value === "symbol" && value === DONE) close(this);
    this.isRunning = false;
    return value;
  }

  finish(): Finished {
    const { onFinish } = this;
    this.next = this.onFinish = undefined;
    return onFinish?.();
  }
}

/** A reader that calls `finish` exactly once: at its end, after an error, or when it is closed. */
export function produce(next: Next, finish?: () => Finished): Reader {
  return new OperatorReader(next, finish);
}

/** A reader of one source, which is closed however the reader ends. */
export function follow(source: Reader, next: Next): Reader {
  return new OperatorReader(next, () => [source]);
}

/** A reader of several sources. */
export function followAll(sources: readonly Reader[], next: Next): Reader {
  return new OperatorReader(next, () => sources);
}

/** A reader that calls `open` at its first pull, or else `onUnopened` when it is closed. */
export function deferred(open: () => Reader, onUnopened?: () => void): Reader {
  let source: Reader | undefined;
  return new OperatorReader(
    () => (source ??= open()).pull(),
    () => {
      if (!source) onUnopened?.();
      return [source];
    },
  );
}

/**
 * Closes a reader and all that it reads, depth first and without recursion. Errors are added to
 * `errors`, and one that is there already means that the run has failed. Returns how many it closed.
 */
function closeAll(root: Reader, errors: unknown[]): number {
  const hasFailed = errors.length > 0;
  const pending: (Reader | undefined)[] = [root];
  let iterators: Set<object> | undefined;
  let count = 0;
  while (pending.length > 0) {
    const reader = pending.pop();
    if (!reader) continue;
    if (hasFailed) reader.isRunning = false;
    if (reader.ended) continue;
    // A callback is closing what reads its own iterator.
    if (reader.isRunning && reader !== root) {
      errors.push(runningError());
      continue;
    }
    reader.ended = true;
    count++;
    // Two branches may read one iterator.
    const { iterator } = reader;
    if (iterator && iterators?.has(iterator)) continue;
    if (iterator && pending.length > 0) (iterators ??= new Set()).add(iterator);
    try {
      const sources = reader.finish() ?? [];
      for (let place = sources.length; place > 0;) pending.push(sources[--place]);
    } catch (error) {
      errors.push(error);
    }
  }
  return count;
}

/** Closes a reader, unless it has ended. Every source is closed, and the first error is thrown. */
export function close(reader: Reader): void {
  if (reader.ended) return;
  const errors: unknown[] = [];
  closeAll(reader, errors);
  if (errors.length > 0) throw errors[0];
}

/** Closes a reader after `error`, which wins over any from closing. Returns what to throw. */
export function closeAfter(reader: Reader, error: unknown): unknown {
  const isDeep = closeAll(reader, [error]) > 1000;
  return isDeep && /call stack|recursion/.test((error as Error | undefined)?.message as string)
    ? new RangeError("The stack overflowed, as operators are nested over 1000 deep", {
        cause: error,
      })
    : error;
}

/** Begins a pull for a program. */
export function pullOrClose(reader: Reader): unknown {
  if (reader.isRunning) throw runningError();
  try {
    return reader.pull();
  } catch (error) {
    throw closeAfter(reader, error);
  }
}
