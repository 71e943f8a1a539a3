// Operators that let one run be read more than once. Their readers may wait at the same time.

import { NO_WAIT } from "../../../shim/async/exit.js";
import { ignore } from "../../../shim/async/flow.js";
import { asyncIteratorKey } from "../../../shim/async/host-prototype.js";
import type { AsyncStage, Closer } from "../../../shim/async/stage.js";
import type { Callback } from "../../../shim/checks.js";
import { disposeSymbol } from "../../../shim/dispose.js";
import { DONE } from "../../../shim/done.js";
import { closeAll, unlessStalled } from "../../async/closing.js";
import { handOut, object, readers, reopening, replayable } from "../../async/operator.js";
import { bufferOptions, requireWaitingBuffer } from "../../async/stages/mailbox.js";
import { withCloser } from "../../async/stages/outlet.js";
import { give, giveAll, routine } from "../../async/stages/routine.js";
import { absorb, transform } from "../../async/stages/transform.js";
import {
  identity,
  requireCallback,
  requireCount,
  requireTuple,
  withOptionsAt,
} from "../../contract/arguments.js";
import { requireOptions } from "../../contract/async-arguments.js";
import type { ShareOptions, TeeOptions } from "../../contract/async-options.js";
import type { AsyncOneShot, AsyncShared, AsyncSource } from "../../contract/async-types.js";
import type { Twin } from "../../contract/bodies.js";
import type { Tuple } from "../../contract/types.js";
import { createPeekable } from "./async-peekable.js";
import { Broadcast } from "./broadcast.js";
import { requireReaderCount } from "./reader-count.js";
import { Tape } from "./tape.js";
import type * as sync from "./sync.js";

/**
 * A closer for each of `count` readers. The last of them closes `stages`, without waiting for a pull
 * that another reader has left stalled.
 */
function sharedClosers(count: number, stages: AsyncStage[]): Closer[] {
  let openReaders = count;
  return Array.from({ length: count }, (): Closer => {
    let isOpen = true;
    return (exit) => {
      if (isOpen) openReaders--;
      isOpen = false;
      return openReaders === 0 ? closeAll(stages, unlessStalled(exit)) : undefined;
    };
  });
}

function teeStages(source: AsyncStage, count: number, capacity?: number): AsyncStage[] {
  if (count === 0) void source.close({ waits: NO_WAIT, reason: undefined });
  const tape = new Tape(source, capacity);
  return sharedClosers(count, [source]).map((close) => tape.reader(tape.tail, close));
}

/**
 * Returns an array of `count` readers, or two by default, which each give all the values while the
 * source is read only once. Each reader can be read once, and the source is closed when the last of
 * them is. With a `capacity`, the reader in front waits when it is that many values ahead of an open
 * one, so the readers must then run at the same time. `count` may be at most 2 ** 20.
 * @example
 * const [left, right] = fromAsync([1, 2, 3]).tee(2, { capacity: 1 });
 * await Promise.all([left.sum(), right.count()]); // => [6, 3]
 */
export const tee: {
  <T, N extends number = 2>(
    source: AsyncSource<T>,
    count?: N,
    options?: TeeOptions,
  ): Tuple<AsyncOneShot<T>, N>;
  <T>(source: AsyncSource<T>, options: TeeOptions): Tuple<AsyncOneShot<T>, 2>;
} = readers<typeof tee>("tee", (caller, ...args) => {
  const [count = 2, options] = withOptionsAt(1, args);
  const length = requireReaderCount(caller, count);
  const { capacity = Infinity } = requireOptions(caller, "options", options, ["capacity"]);
  const limit = requireCount(caller, "capacity", capacity, 1);
  return (source) => teeStages(source, length, limit);
});

export const unzip: Twin<typeof sync.unzip> = readers("unzip", (caller, count = 2) => {
  const length = requireReaderCount(caller, count);
  return (source) =>
    teeStages(source, length).map((reader, place) =>
      transform(reader, identity, (tuple, _, index) => requireTuple(caller, tuple, index)[place]),
    );
});

function spanStages(source: AsyncStage, passes: Callback): AsyncStage[] {
  let boundary: unknown = DONE;
  // Ending at the boundary leaves the source open for the rest.
  const untilBoundary = withCloser(source, (exit) =>
    boundary === DONE ? source.close(exit) : undefined,
  );
  const passing = transform(untilBoundary, passes, (passed, value) => {
    if (passed) return value;
    boundary = value;
    return DONE;
  });
  const tape = new Tape(passing);
  const [closePrefix, closeRest] = sharedClosers(2, [passing, source]);
  const afterBoundary = withCloser(source, closeRest);
  const rest = routine([afterBoundary], function* (path) {
    yield path.enter(absorb(tape.reader(tape.tail), identity, ignore));
    if (boundary === DONE) return;
    yield give(boundary);
    yield* giveAll(afterBoundary);
  });
  return [tape.reader(tape.tail, closePrefix), rest];
}

export const span: Twin<typeof sync.span> = readers("span", (caller, predicate) => {
  const passes = requireCallback(caller, "predicate", predicate);
  return (source) => spanStages(source, passes);
});

export const peekable: Twin<typeof sync.peekable> = object("peekable", () => createPeekable);

/**
 * Remembers the values as they are read, so that the result can be read any number of times, even at
 * once, while the source is read only once. A run that stops early leaves the source open for the
 * next. Close it with `dispose()` or `await using`; after that, reading past the remembered values is
 * a TypeError.
 */
export const memoize: Twin<typeof sync.memoize> = replayable("memoize", () => (source) => {
  const tape = new Tape(source);
  const start = tape.tail;
  const dispose = async (): Promise<void> => {
    tape.record("error", new TypeError("memoize: disposed before the source ended"));
    await source.close(unlessStalled());
  };
  return {
    [asyncIteratorKey]: () => handOut(tape.reader(start)),
    dispose,
    [disposeSymbol("asyncDispose")]: dispose,
  };
});

/**
 * One run of the source for readers that come and go. Each reader gets the values from when it joins,
 * through a buffer of its own. The first reader opens the source, and it is closed when the last has
 * left. A reader who comes after that, or after the source has ended, starts a new run.
 * @keeps `capacity` values a reader
 * @example
 * const shared = fromAsync([1, 2, 3]).share();
 * await Promise.all([fromAsync(shared).sum(), fromAsync(shared).first()]); // => [6, 1]
 */
export const share: <T>(source: AsyncSource<T>, options?: ShareOptions) => AsyncShared<T> =
  reopening<typeof share>("share", (caller, options) => {
    const given = requireOptions(caller, "options", options, bufferOptions);
    const buffering = requireWaitingBuffer(caller, given, 16);
    return (source) => {
      let broadcast: Broadcast | undefined;
      const join = (): object => {
        if (!broadcast || broadcast.isOver) broadcast = new Broadcast(source, buffering);
        return handOut(broadcast.join());
      };
      return { [asyncIteratorKey]: join };
    };
  });
