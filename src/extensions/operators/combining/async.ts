// Operators that read several sources in step. They pull one source at a time, in order.

import type { AsyncStage } from "../../../shim/async/stage.js";
import { isObject } from "../../../shim/checks.js";
import { DONE } from "../../../shim/done.js";
import { lazy } from "../../async/operator.js";
import { isAsyncSource } from "../../async/sources/kinds.js";
import { give, routine, type Routine } from "../../async/stages/routine.js";
import { Heap } from "../../collections/heap.js";
import { RingBuffer } from "../../collections/ring-buffer.js";
import { compareOf } from "../../contract/arguments.js";
import type { Twin } from "../../contract/bodies.js";
import { everyArgument } from "../../contract/definition.js";
import {
  allButOptions,
  fillOf,
  listedFirst,
  refuseCombiner,
  requireSourceList,
} from "./arguments.js";
import { zipStage } from "./async-zip.js";
import type * as sync from "./sync.js";

export const zip: Twin<typeof sync.zip> = lazy(
  "zip",
  (caller, ...args) => {
    refuseCombiner(caller, args);
    return (source, others) => zipStage([source, ...others]);
  },
  { sources: everyArgument },
);

function* zipStrictly(caller: string, sources: AsyncStage[]): Routine {
  for (;;) {
    const tuple: unknown[] = sources.slice();
    for (let place = 0; place < sources.length; place++) {
      const hasEnded = (tuple[place] = yield sources[place]) === DONE;
      if (hasEnded === (tuple[0] === DONE)) continue;
      const relation = hasEnded ? "shorter" : "longer";
      throw new TypeError(`${caller}: source ${place + 1} is ${relation} than the first`);
    }
    if (tuple[0] === DONE) return;
    yield give(tuple);
  }
}

export const zipStrict: Twin<typeof sync.zipStrict> = lazy(
  "zipStrict",
  (caller, ...args) => {
    refuseCombiner(caller, args);
    return (source, others) => {
      const sources = [source, ...others];
      return routine(sources, () => zipStrictly(caller, sources));
    };
  },
  { sources: everyArgument },
);

const isOptions = (value: unknown): boolean => isObject(value) && !isAsyncSource(value);

export const zipLongest: Twin<typeof sync.zipLongest> = lazy(
  "zipLongest",
  (caller, ...args) => {
    refuseCombiner(caller, args);
    const fill = fillOf(caller, args, isOptions);
    return (source, others) => {
      const sources = [source, ...others];
      return routine(sources, function* () {
        for (;;) {
          const tuple: unknown[] = sources.slice();
          let hasValue = false;
          for (let place = 0; place < sources.length; place++) {
            const value = yield sources[place];
            hasValue ||= value !== DONE;
            tuple[place] = value === DONE ? fill : value;
          }
          if (!hasValue) return;
          yield give(tuple);
        }
      });
    };
  },
  { sources: allButOptions(isOptions) },
);

function* takeTurns(sources: AsyncStage[]): Routine {
  const turns = new RingBuffer(sources);
  for (let stage = turns.shift(); stage; stage = turns.shift()) {
    const value = yield stage;
    if (value === DONE) continue;
    turns.push(stage);
    yield give(value);
  }
}

export const interleave: Twin<typeof sync.interleave> = lazy(
  "interleave",
  () => (source, others) => {
    const sources = [source, ...others];
    return routine(sources, () => takeTurns(sources));
  },
  { sources: everyArgument },
);

export const mergeSorted: Twin<typeof sync.mergeSorted> = lazy(
  "mergeSorted",
  (caller, list, options) => {
    requireSourceList(caller, list);
    const compare = compareOf(caller, options);
    return (source, others) => {
      const sources = [source, ...others];
      return routine(sources, function* () {
        const heads = new Heap<{ value: unknown; place: number }>(
          (left, right) => compare(left.value, right.value) || left.place - right.place,
        );
        for (let place = 0; place < sources.length; place++) {
          const value = yield sources[place];
          if (value !== DONE) heads.push({ value, place });
        }
        for (let head = heads.pop(); head; head = heads.pop()) {
          yield give(head.value);
          head.value = yield sources[head.place];
          if (head.value !== DONE) heads.push(head);
        }
      });
    };
  },
  { sources: listedFirst(isAsyncSource) },
);
