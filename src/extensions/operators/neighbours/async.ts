// Operators that look at values side by side.

import type { Callback } from "../../../shim/checks.js";
import { DONE } from "../../../shim/done.js";
import { lazy } from "../../async/operator.js";
import { concatenate } from "../../async/stages/concatenate.js";
import { give, routine } from "../../async/stages/routine.js";
import { SKIP, type OnResult, transform } from "../../async/stages/transform.js";
import {
  equalsOf,
  identity,
  keyThenOptions,
  requireCallback,
  requireFiniteCount,
} from "../../contract/arguments.js";
import type { Twin } from "../../contract/bodies.js";
import { MovingAverage, requireNumberAt } from "../statistics/accumulators.js";
import { requireSliding } from "./sliding-window.js";
import type * as sync from "./sync.js";

export const pairwise: Twin<typeof sync.pairwise> = lazy("pairwise", () => (source) => {
  let previous: unknown;
  return transform(source, identity, (right, _, index) => {
    const left = previous;
    previous = right;
    return index === 0 ? SKIP : [left, right];
  });
});

export const slidingWindows: Twin<typeof sync.slidingWindows> = lazy(
  "slidingWindows",
  (caller, size, options) => {
    const makeSlider = requireSliding(caller, size, options);
    return (source) => {
      const [add, nextPartial] = makeSlider();
      const full = transform(source, identity, (value) => add(value) ?? SKIP);
      const partial = routine([], function* () {
        for (let values; (values = nextPartial());) yield give(values);
      });
      return concatenate([full, partial]);
    };
  },
);

export const markEnds: Twin<typeof sync.markEnds> = lazy("markEnds", () => (source) => {
  let held: [value: unknown, isFirst: boolean, isLast: boolean] | undefined;
  const hold: OnResult = (value, _, index) => {
    const previous = held;
    held = [value, index === 0, false];
    return previous ?? SKIP;
  };
  return transform(source, identity, hold, () => (held ? [held[0], held[1], true] : DONE));
});

export const movingAverage: Twin<typeof sync.movingAverage> = lazy(
  "movingAverage",
  (caller, size) => {
    const length = requireFiniteCount(caller, "size", size, 1);
    return (source) => {
      const window = new MovingAverage(length);
      return transform(
        source,
        identity,
        (value, _, index) => window.add(requireNumberAt(caller, value, index)) ?? SKIP,
      );
    };
  },
);

export const chunkWhile: Twin<typeof sync.chunkWhile> = lazy(
  "chunkWhile",
  (caller, belongTogether) => {
    const joins = requireCallback(caller, "predicate", belongTogether);
    return (source) => {
      let run: unknown[] = [];
      const continues: Callback = (value, index) =>
        index === 0 || joins(run[run.length - 1], value);
      const add: OnResult = (isSameRun, value) => {
        const finished = isSameRun ? SKIP : run;
        if (isSameRun) run.push(value);
        else run = [value];
        return finished;
      };
      return transform(source, continues, add, () => (run.length > 0 ? run : DONE));
    };
  },
);

export const split: Twin<typeof sync.split> = lazy("split", (caller, isSeparator) => {
  const separates = requireCallback(caller, "predicate", isSeparator);
  return (source) => {
    let piece: unknown[] = [];
    const add: OnResult = (isCut, value) => {
      const finished = isCut ? piece : SKIP;
      if (isCut) piece = [];
      else piece.push(value);
      return finished;
    };
    return transform(source, separates, add, () => piece);
  };
});

export const groupAdjacent: Twin<typeof sync.groupAdjacent> = lazy(
  "groupAdjacent",
  (caller, ...args) => {
    const [keyOf, options] = keyThenOptions(caller, args);
    const equals = equalsOf(caller, options);
    return (source) => {
      let group: [key: unknown, values: unknown[]] | undefined;
      const add: OnResult = (key, value) => {
        const last = group;
        if (last && equals(last[0], key)) {
          last[1].push(value);
          return SKIP;
        }
        group = [key, [value]];
        return last ?? SKIP;
      };
      return transform(source, keyOf, add, () => group ?? DONE);
    };
  },
);

export const distinctUntilChanged: Twin<typeof sync.distinctUntilChanged> = lazy(
  "distinctUntilChanged",
  (caller, ...args) => {
    const [keyOf, options] = keyThenOptions(caller, args);
    const equals = equalsOf(caller, options);
    return (source) => {
      let runKey: unknown;
      return transform(source, keyOf, (key, value, index) => {
        if (index > 0 && equals(runKey, key)) return SKIP;
        runKey = key;
        return value;
      });
    };
  },
);
