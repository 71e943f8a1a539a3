// Operators that let one run be read more than once.

import type { Callback } from "../../../shim/checks.js";
import { disposeSymbol } from "../../../shim/dispose.js";
import { DONE } from "../../../shim/done.js";
import { RingBuffer } from "../../collections/ring-buffer.js";
import { requireCallback, requireCount, requireTuple } from "../../contract/arguments.js";
import type {
  Guard,
  Member,
  Memoized,
  OneShot,
  Peekable,
  Predicate,
  Source,
  Tuple,
} from "../../contract/types.js";
import { handOut } from "../../sync/one-shot.js";
import { object, readers, replayable } from "../../sync/operator.js";
import { close, closeAfter, follow, produce, pullOrClose, type Reader } from "../../sync/reader.js";
import { Memo } from "./memo.js";
import { requireReaderCount } from "./reader-count.js";
import { SharedSource } from "./shared-source.js";

/** Readers hold their place in a linked list, so what all have passed can be collected. */
interface SharedValue {
  value: unknown;
  next: SharedValue | undefined;
}

function teeReader(shared: SharedSource, link: SharedValue): Reader {
  return shared.addReader(() => {
    link = link.next ??= { value: shared.pull(), next: undefined };
    return link.value;
  });
}

function teeReaders(caller: string, source: Reader, count: number): Reader[] {
  if (count === 0) close(source);
  const shared = new SharedSource(caller, source);
  const start: SharedValue = { value: undefined, next: undefined };
  return Array.from({ length: count }, () => teeReader(shared, start));
}

/**
 * Returns an array of `count` readers, or two by default, which each give all the values while the
 * source is read only once. Each reader can be read once, and the source is closed when the last of
 * them is. `count` may be at most 2 ** 20.
 * @keeps the gap between the readers
 * @example
 * const [left, right] = from([1, 2, 3]).tee();
 * left.sum(); // => 6
 * right.count(); // => 3
 */
export const tee: <T, N extends number = 2>(source: Source<T>, count?: N) => Tuple<OneShot<T>, N> =
  readers<typeof tee>("tee", (caller, count = 2) => {
    const length = requireReaderCount(caller, count);
    return (source) => teeReaders(caller, source, length);
  });

/**
 * Takes a source of arrays apart into `count` readers, or two by default. The first reader gives
 * the first member of each array, the second reader the second, and so on. They share one run, as
 * those of `tee` do.
 * @keeps the gap between the readers
 * @example
 * const [numbers, letters] = from([1, 2]).zip(["a", "b"]).unzip();
 * numbers.toArray(); // => [1, 2]
 * letters.toArray(); // => ["a", "b"]
 */
export const unzip: <T extends readonly unknown[], N extends number = 2>(
  source: Source<T>,
  count?: N,
) => Tuple<0, N> extends infer Places ? { [I in keyof Places]: OneShot<Member<T, I>> } : never =
  readers<typeof unzip>("unzip", (caller, count = 2) => {
    const length = requireReaderCount(caller, count);
    return (source) =>
      teeReaders(caller, source, length).map((tuples, place) => {
        let index = 0;
        return follow(tuples, () => {
          const tuple = tuples.pull();
          return tuples.ended ? DONE : requireTuple(caller, tuple, index++)[place];
        });
      });
  });

/** The values that pass, and then a `boundary`, after which come the rest. */
function markBoundary(source: Reader, passes: Callback, boundary: object): Reader {
  let isPast = false;
  let held: unknown[] = [];
  let index = 0;
  const next = (): unknown => {
    if (held.length > 0) return held.pop();
    const value = source.pull();
    if (isPast || source.ended || passes(value, index++)) return value;
    isPast = true;
    held = [value];
    return boundary;
  };
  return follow(source, next);
}

function spanReaders(caller: string, source: Reader, passes: Callback): Reader[] {
  const boundary = {};
  const shared = new SharedSource(caller, markBoundary(source, passes, boundary));
  // What `rest` has skipped, for as long as `prefix` may still want it.
  let skipped: RingBuffer<unknown> | undefined = new RingBuffer();
  let isInPrefix = true;
  const pullPrefix = (): unknown => {
    const value = shared.pull();
    isInPrefix = value !== boundary && value !== DONE;
    return isInPrefix ? value : DONE;
  };
  const prefix = shared.addReader(
    () => (skipped!.size > 0 ? skipped!.shift() : isInPrefix ? pullPrefix() : DONE),
    () => (skipped = undefined),
  );
  const rest = shared.addReader(() => {
    while (isInPrefix) {
      const value = pullPrefix();
      if (value !== DONE) skipped?.push(value);
    }
    return shared.pull();
  });
  return [prefix, rest];
}

/**
 * Splits the source in two, and returns the readers `[prefix, rest]`. `prefix` gives values for as
 * long as they pass `predicate`, and `rest` gives the first that fails and all after it. They share
 * one run, and may be read in either order.
 * @keeps the prefix, if `rest` is read first
 * @example
 * const [small, rest] = from([1, 2, 5, 1]).span((n) => n < 3);
 * small.toArray(); // => [1, 2]
 * rest.toArray(); // => [5, 1]
 */
export const span: {
  <T, S extends T>(source: Source<T>, predicate: Guard<T, S>): [OneShot<S>, OneShot<T>];
  <T>(source: Source<T>, predicate: Predicate<T>): [OneShot<T>, OneShot<T>];
} = readers<typeof span>("span", (caller, predicate) => {
  const passes = requireCallback(caller, "predicate", predicate);
  return (source) => spanReaders(caller, source, passes);
});

function createPeekable(source: Reader): object {
  const ahead = new RingBuffer<unknown>();
  const reader = produce(
    () => (ahead.size > 0 ? ahead.shift() : source.pull()),
    () => {
      ahead.clear();
      return [source];
    },
  );
  const lookAhead = (count: number): number => {
    while (ahead.size < count) {
      const value = pullOrClose(source);
      if (source.ended) break;
      ahead.push(value);
    }
    return Math.min(count, ahead.size);
  };
  return Object.assign(handOut(reader), {
    peek(): unknown {
      const done = lookAhead(1) === 0;
      return { value: ahead.at(0), done };
    },
    peekMany(count: number): unknown[] {
      let wanted: number;
      try {
        wanted = requireCount("peekMany", "count", count);
      } catch (error) {
        throw closeAfter(reader, error);
      }
      return Array.from({ length: lookAhead(wanted) }, (_, index) => ahead.at(index));
    },
  });
}

function createMemoized(source: Reader): object {
  const memo = new Memo(source);
  const dispose = (): void => memo.dispose();
  return {
    [Symbol.iterator]: () => handOut(memo.replay()),
    dispose,
    [disposeSymbol("dispose")]: dispose,
  };
}

/**
 * Returns an iterator that can look ahead without using values up. `peek()` returns what `next()`
 * will, and `peekMany(count)` returns an array of the next `count` values, or as many as there are.
 * @keeps what was peeked at
 * @example
 * const numbers = from([1, 2, 3]).peekable();
 * numbers.peekMany(2); // => [1, 2]
 * numbers.next(); // => { value: 1, done: false }
 */
export const peekable: <T>(source: Source<T>) => Peekable<T> = object<typeof peekable>(
  "peekable",
  () => createPeekable,
);

/**
 * Remembers the values as they are read, so that the result can be read any number of times while
 * the source is read only once. A run that stops early leaves the source open for the next. Close
 * it with `dispose()` or `using`; after that, reading past the remembered values is a TypeError.
 * @keeps all that was read
 * @example
 * const numbers = from([1, 2, 3].values()).memoize();
 * numbers.sum(); // => 6
 * numbers.count(); // => 3
 */
export const memoize: <T>(source: Source<T>) => Memoized<T> = replayable<typeof memoize>(
  "memoize",
  () => createMemoized,
);
