// Hash joins. One side is read into an index at the first pull, and the other is streamed.

import { isThenable } from "../../../shim/async/flow.js";
import type { AsyncStage } from "../../../shim/async/stage.js";
import type { Callback } from "../../../shim/checks.js";
import { DONE } from "../../../shim/done.js";
import { lazy, type OnStage } from "../../async/operator.js";
import { concatenate } from "../../async/stages/concatenate.js";
import { give, routine } from "../../async/stages/routine.js";
import { absorb, callEach, transform } from "../../async/stages/transform.js";
import {
  equalityOf,
  optionalCallback,
  pair,
  requireKey,
  withOptionsAt,
} from "../../contract/arguments.js";
import type { Body, Twin } from "../../contract/bodies.js";
import { firstArgument } from "../../contract/definition.js";
import { JoinIndex, NO_ROW } from "./join-index.js";
import type * as sync from "./sync.js";

interface Side {
  readonly stage: AsyncStage;
  readonly keyOf: Callback;
}

/** Reads the streamed side, once `index` is complete. */
type Probe = (streamed: Side, index: JoinIndex, combine: Callback) => AsyncStage;

function joining(
  probe: Probe,
  streamsOther = false,
): Body<typeof sync.fullJoin | typeof sync.groupJoin, OnStage> {
  return (caller, _other, key, otherKey, ...rest) => {
    const [result, options] = withOptionsAt(1, rest);
    const keyOf = requireKey(caller, "key", key);
    const otherKeyOf = requireKey(caller, "otherKey", otherKey);
    const combine = optionalCallback(caller, "result", result) ?? pair;
    const equality = equalityOf(caller, options);
    const combineSides: Callback = streamsOther ? (right, left) => combine(left, right) : combine;
    return (source, [other]) => {
      const sides = [
        { stage: source, keyOf },
        { stage: other, keyOf: otherKeyOf },
      ];
      const [streamed, indexed] = streamsOther ? sides.reverse() : sides;
      const index = new JoinIndex(equality);
      const indexing = absorb(indexed.stage, indexed.keyOf, (key, value) => index.add(key, value));
      return concatenate([indexing, probe(streamed, index, combineSides)]);
    };
  };
}

/** `unmatched` says which sides keep the values that match nothing. */
function probeRows(unmatched: "neither" | "streamed" | "both"): Probe {
  return ({ stage, keyOf }, index, combine) =>
    routine([stage], function* () {
      const { rows } = index;
      if (unmatched === "neither" && rows.length === 0) return;
      const isMatched = new Uint8Array(rows.length);
      for (let place = 0, value; (value = yield stage) !== DONE; place++) {
        // Not yielding what is there already saves a resumption, twice for each row.
        const key = keyOf(value, place);
        let row = index.find(isThenable(key) ? yield key : key);
        if (row === NO_ROW && unmatched !== "neither") yield give(yield combine(value, undefined));
        for (; row !== NO_ROW; row = index.after(row)) {
          isMatched[row] = 1;
          const joined = combine(value, rows[row]);
          yield give(isThenable(joined) ? yield joined : joined);
        }
      }
      for (let row = 0; unmatched === "both" && row < rows.length; row++) {
        if (!isMatched[row]) yield give(yield combine(undefined, rows[row]));
      }
    });
}

const probeGroups: Probe = ({ stage, keyOf }, index, combine) => {
  const results: unknown[] = [];
  const joinGroup: Callback = (value) => combine(value, index.matches(results[0]));
  return transform(stage, callEach([keyOf, joinGroup], results), () => results[1]);
};

export const innerJoin: Twin<typeof sync.innerJoin> = lazy(
  "innerJoin",
  joining(probeRows("neither")),
  { sources: firstArgument },
);
export const leftJoin: Twin<typeof sync.leftJoin> = lazy(
  "leftJoin",
  joining(probeRows("streamed")),
  { sources: firstArgument },
);
export const rightJoin: Twin<typeof sync.rightJoin> = lazy(
  "rightJoin",
  joining(probeRows("streamed"), true),
  { sources: firstArgument },
);
export const fullJoin: Twin<typeof sync.fullJoin> = lazy("fullJoin", joining(probeRows("both")), {
  sources: firstArgument,
});
export const groupJoin: Twin<typeof sync.groupJoin> = lazy("groupJoin", joining(probeGroups), {
  sources: firstArgument,
});
