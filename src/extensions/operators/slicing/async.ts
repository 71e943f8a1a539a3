// Operators that keep a part of the source, by position.

import type { AsyncStage } from "../../../shim/async/stage.js";
import { takeAsyncStage } from "../../../shim/async/take-drop.js";
import { DONE } from "../../../shim/done.js";
import { lazy } from "../../async/operator.js";
import { give, giveAll, routine, spread } from "../../async/stages/routine.js";
import { absorb, SKIP, type OnResult, transform } from "../../async/stages/transform.js";
import { RingBuffer } from "../../collections/ring-buffer.js";
import { identity, requireCallback, requireCount } from "../../contract/arguments.js";
import type { Twin } from "../../contract/bodies.js";
import { Tail } from "../../gathering/tail.js";
import { keepFirst } from "../sorting/async-limit.js";
import type * as sync from "./sync.js";

export const takeWhile: Twin<typeof sync.takeWhile> = lazy("takeWhile", (caller, predicate) => {
  const passes = requireCallback(caller, "predicate", predicate);
  return (source) => transform(source, passes, (passed, value) => (passed ? value : DONE));
});

export const dropWhile: Twin<typeof sync.dropWhile> = lazy("dropWhile", (caller, predicate) => {
  const passes = requireCallback(caller, "predicate", predicate);
  return (source) => {
    let isDropping: unknown = true;
    return transform(
      source,
      (value, index) => isDropping && passes(value, index),
      (passed, value) => {
        isDropping = passed;
        return passed ? SKIP : value;
      },
    );
  };
});

export const takeUntil: Twin<typeof sync.takeUntil> = lazy("takeUntil", (caller, predicate) => {
  const passes = requireCallback(caller, "predicate", predicate);
  return (source) => {
    let hasPassed = false;
    const note: OnResult = (passed, value) => {
      hasPassed = Boolean(passed);
      return value;
    };
    return transform(source, passes, note, undefined, () => hasPassed);
  };
});

export const takeLast: Twin<typeof sync.takeLast> = lazy("takeLast", (caller, count) => {
  const size = requireCount(caller, "count", count);
  return (source) => {
    if (size === 0) return takeAsyncStage(source, 0);
    const tail = new Tail(size);
    return spread(
      absorb(
        source,
        identity,
        (value) => tail.add(value),
        () => tail.toArray(),
      ),
    );
  };
});

export const dropLast: Twin<typeof sync.dropLast> = lazy("dropLast", (caller, count) => {
  const size = requireCount(caller, "count", count);
  return (source) => {
    if (size === Infinity) return takeAsyncStage(source, 0);
    const tail = new Tail(size);
    return transform(source, identity, (value, _, index) => {
      const oldest = tail.add(value);
      return index < size ? SKIP : oldest;
    });
  };
});

export const takeLastWhile: Twin<typeof sync.takeLastWhile> = lazy(
  "takeLastWhile",
  (caller, predicate) => {
    const passes = requireCallback(caller, "predicate", predicate);
    return (source) => {
      let run: unknown[] = [];
      const add: OnResult = (passed, value) => {
        if (passed) run.push(value);
        else if (run.length > 0) run = [];
      };
      return spread(absorb(source, passes, add, () => run));
    };
  },
);

export const dropLastWhile: Twin<typeof sync.dropLastWhile> = lazy(
  "dropLastWhile",
  (caller, predicate) => {
    const passes = requireCallback(caller, "predicate", predicate);
    return (source) =>
      routine([source], function* () {
        const held = new RingBuffer<unknown>();
        for (let index = 0, value; (value = yield source) !== DONE; index++) {
          held.push(value);
          if (yield passes(value, index)) continue;
          while (held.size > 0) yield give(held.shift());
        }
      });
  },
);

function sliceStage(source: AsyncStage, start: number, end: number, step: number): AsyncStage {
  let wanted = start;
  const pick: OnResult = (value, _, index) => {
    if (index < wanted) return SKIP;
    wanted += step;
    return value;
  };
  return transform(keepFirst(source, end), identity, pick, undefined, () => wanted >= end);
}

export const takeEvery: Twin<typeof sync.takeEvery> = lazy("takeEvery", (caller, step) => {
  const stride = requireCount(caller, "step", step, 1);
  return (source) => sliceStage(source, 0, Infinity, stride);
});

export const slice: Twin<typeof sync.slice> = lazy(
  "slice",
  (caller, start, end = Infinity, step = 1) => {
    const first = requireCount(caller, "start", start);
    const limit = requireCount(caller, "end", end);
    const stride = requireCount(caller, "step", step, 1);
    return (source) => sliceStage(source, first, limit, stride);
  },
);

export const splice: Twin<typeof sync.splice> = lazy("splice", (caller, start, count, ...items) => {
  const position = requireCount(caller, "start", start);
  const removals = requireCount(caller, "count", count);
  return (source) =>
    routine([source], function* () {
      for (let left = position, value; left > 0 && (value = yield source) !== DONE; left--)
        yield give(value);
      for (const item of items) yield give(yield item);
      if (removals === Infinity) return;
      for (let left = removals; left > 0; left--) if ((yield source) === DONE) return;
      yield* giveAll(source);
    });
});
