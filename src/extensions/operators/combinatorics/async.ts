// Operators that arrange values.

import type { AsyncStage } from "../../../shim/async/stage.js";
import { DONE } from "../../../shim/done.js";
import { lazy } from "../../async/operator.js";
import { give, routine, type Routine } from "../../async/stages/routine.js";
import { collected } from "../../async/stages/transform.js";
import { requireFiniteCount } from "../../contract/arguments.js";
import type { Twin } from "../../contract/bodies.js";
import { everyArgument } from "../../contract/definition.js";
import { refuseCombiner } from "../combining/arguments.js";
import {
  type Arrangements,
  combinationsOf,
  multisetsOf,
  permutationsOf,
  productOf,
  requireMultisetSize,
  subsetsOf,
} from "./arrangements.js";
import type * as sync from "./sync.js";

function* giveEach(next: Arrangements): Routine {
  for (let values = next(); values; values = next()) yield give(values);
}

function arrangeStage(
  source: AsyncStage,
  arrange: (pool: unknown[]) => Arrangements,
  size?: number,
): AsyncStage {
  const pool = collected(source);
  return routine([pool], function* () {
    yield* giveEach(arrange(size === 0 ? [] : ((yield pool) as unknown[])));
  });
}

export const product: Twin<typeof sync.product> = lazy(
  "product",
  (caller, ...args) => {
    refuseCombiner(caller, args);
    return (source, others) => {
      const gatherings = others.map(collected);
      return routine([source, ...gatherings], function* () {
        const pools: unknown[][] = [];
        for (const gathering of gatherings) pools.push((yield gathering) as unknown[]);
        if (pools.some((pool) => pool.length === 0)) return;
        for (let value; (value = yield source) !== DONE;)
          yield* giveEach(productOf([[value], ...pools]));
      });
    };
  },
  { sources: everyArgument },
);

export const permutations: Twin<typeof sync.permutations> = lazy("permutations", (caller, size) => {
  const length = size === undefined ? size : requireFiniteCount(caller, "size", size);
  return (source) => arrangeStage(source, (pool) => permutationsOf(pool, length), length);
});

export const combinations: Twin<typeof sync.combinations> = lazy("combinations", (caller, size) => {
  const length = requireFiniteCount(caller, "size", size);
  return (source) => arrangeStage(source, (pool) => combinationsOf(pool, length), length);
});
export const combinationsWithReplacement: Twin<typeof sync.combinationsWithReplacement> = lazy(
  "combinationsWithReplacement",
  (caller, size) => {
    const length = requireMultisetSize(caller, size);
    return (source) => arrangeStage(source, (pool) => multisetsOf(pool, length), length);
  },
);
export const powerset: Twin<typeof sync.powerset> = lazy(
  "powerset",
  () => (source) => arrangeStage(source, subsetsOf),
);
