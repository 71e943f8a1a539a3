// Operators that change the order. Keys are awaited, and `compare` is not.

import type { AsyncStage } from "../../../shim/async/stage.js";
import { takeAsyncStage } from "../../../shim/async/take-drop.js";
import { lazy } from "../../async/operator.js";
import { spread } from "../../async/stages/routine.js";
import { absorb, collected, transform } from "../../async/stages/transform.js";
import { identity, pickerOf, requireCount } from "../../contract/arguments.js";
import type { Twin } from "../../contract/bodies.js";
import { refineOrdering, startOrdering } from "./async-ordering.js";
import { refinesOrdering, requireLevel, requireLevels, startsOrdering } from "./levels.js";
import { Reservoir, shuffleInPlace } from "./random.js";
import type * as sync from "./sync.js";

export const order: Twin<typeof sync.order> = lazy(
  "order",
  (caller, options) => startOrdering([requireLevel(caller, identity, options, false)]),
  startsOrdering,
);
export const orderDescending: Twin<typeof sync.orderDescending> = lazy(
  "orderDescending",
  (caller, options) => startOrdering([requireLevel(caller, identity, options, true)]),
  startsOrdering,
);
export const orderBy: Twin<typeof sync.orderBy> = lazy(
  "orderBy",
  (caller, keyOrLevels, options) =>
    startOrdering(requireLevels(caller, keyOrLevels, options, false)),
  startsOrdering,
);
export const orderByDescending: Twin<typeof sync.orderByDescending> = lazy(
  "orderByDescending",
  (caller, keyOrLevels, options) =>
    startOrdering(requireLevels(caller, keyOrLevels, options, true)),
  startsOrdering,
);
export const thenBy: Twin<typeof sync.thenBy> = lazy(
  "thenBy",
  (caller, key, options) => refineOrdering(caller, requireLevel(caller, key, options, false)),
  refinesOrdering,
);
export const thenByDescending: Twin<typeof sync.thenByDescending> = lazy(
  "thenByDescending",
  (caller, key, options) => refineOrdering(caller, requireLevel(caller, key, options, true)),
  refinesOrdering,
);

function rearranged(source: AsyncStage, rearrange: (values: unknown[]) => unknown[]): AsyncStage {
  return spread(transform(collected(source), identity, (values) => rearrange(values as unknown[])));
}

export const reverse: Twin<typeof sync.reverse> = lazy(
  "reverse",
  () => (source) => rearranged(source, (values) => values.reverse()),
);

export const shuffle: Twin<typeof sync.shuffle> = lazy("shuffle", (caller, options) => {
  const pick = pickerOf(caller, options);
  return (source) => rearranged(source, (values) => shuffleInPlace(values, pick));
});

export const sample: Twin<typeof sync.sample> = lazy("sample", (caller, count, options) => {
  const size = requireCount(caller, "count", count);
  const pick = pickerOf(caller, options);
  return (source) => {
    if (size === 0) return takeAsyncStage(source, 0);
    const reservoir = new Reservoir(size, pick);
    return spread(
      absorb(
        source,
        identity,
        (value) => reservoir.add(value),
        () => reservoir.values,
      ),
    );
  };
});
