// Consumers that count. Each stops as soon as it knows its answer.

import { visitAsyncStage } from "../../../shim/async/consumers.js";
import { ignore } from "../../../shim/async/flow.js";
import type { AsyncStage } from "../../../shim/async/stage.js";
import { consumer } from "../../async/operator.js";
import { absorb, SKIP, type OnResult, transform } from "../../async/stages/transform.js";
import { identity, optionalCallback, requireCount } from "../../contract/arguments.js";
import type { Twin } from "../../contract/bodies.js";
import type * as sync from "./sync.js";

/** Gives whether the source has `limit` values, or with `hasFewer` whether it has not. */
function reaches(source: AsyncStage, limit: number, hasFewer = false): AsyncStage {
  let total = 0;
  const isReached = (): boolean => total >= limit;
  const countOne: OnResult = () => {
    total++;
    return SKIP;
  };
  return transform(source, identity, countOne, () => isReached() !== hasFewer, isReached);
}

export const count: Twin<typeof sync.count> = consumer("count", (caller, predicate) => {
  const passes = optionalCallback(caller, "predicate", predicate);
  return (source) => {
    let total = 0;
    const countOne: OnResult = (passed) => {
      if (passed || !passes) total++;
    };
    return absorb(source, passes ?? identity, countOne, () => total);
  };
});

export const isEmpty: Twin<typeof sync.isEmpty> = consumer(
  "isEmpty",
  () => (source) => reaches(source, 1, true),
);

export const atLeast: Twin<typeof sync.atLeast> = consumer("atLeast", (caller, bound) => {
  const limit = requireCount(caller, "count", bound);
  return (source) => (limit === Infinity ? reaches(source, 0, true) : reaches(source, limit));
});

export const atMost: Twin<typeof sync.atMost> = consumer("atMost", (caller, bound) => {
  const limit = requireCount(caller, "count", bound);
  return (source) => (limit === Infinity ? reaches(source, 0) : reaches(source, limit + 1, true));
});

export const consume: Twin<typeof sync.consume> = consumer(
  "consume",
  () => (source) => visitAsyncStage(source, ignore),
);
