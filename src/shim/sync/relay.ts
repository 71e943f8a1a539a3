// `map`, `filter`, `take` and `drop`: the helpers that pass their source's values on.

import type { Callback } from "../checks.js";
import { closeAfterError, closeSourceOnReturn, DONE, Stage } from "./stage.js";

const enum Relay {
  Map = 1,
  Filter,
  // These two count, in `index`, up to the limit in `state`.
  Take,
  Drop,
}

/** What `take` and `drop` do before each pull. False when that ends them. */
const mayPull = (stage: Stage<number>): boolean => {
  const { source, state: limit } = stage;
  if (stage.relay === Relay.Take) {
    if (stage.index++ < limit) return true;
    source.close();
    return false;
  }
  for (; stage.index < limit; stage.index++) {
    source.pull(true);
    if (source.ended) return false;
  }
  return true;
};

function completeDownTo(stage: Stage, last: Stage): void {
  for (;;) {
    const { puller } = stage;
    stage.complete();
    if (stage === last) return;
    stage = puller;
  }
}

/**
 * Resumes a whole run of relays in one loop, since a call for each would cost more than its work.
 * Each still goes through the spec's states, in the spec's order.
 */
function resumeRelays(last: Stage): unknown {
  // The stages from this one down to `last` are running.
  let stage = last;
  try {
    // Go up the chain, to a source that makes a value.
    while (stage.relay < Relay.Take || mayPull(stage as Stage<number>)) {
      const { source } = stage;
      if (source.relay > 0) {
        if (!source.enter()) break;
        if (source.puller !== stage) source.puller = stage;
        stage = source;
        continue;
      }
      let value = source.pull();
      if (source.ended) break;
      // Bring the value down, unless a filter on the way rejects it.
      for (; ; stage = stage.puller) {
        const { relay, callback } = stage;
        try {
          if (relay === Relay.Map) value = callback(value, stage.index++);
          else if (relay === Relay.Filter && !callback(value, stage.index++)) break;
        } catch (error) {
          throw closeAfterError(stage.source, error);
        }
        stage.leave();
        if (stage === last) return value;
      }
    }
  } catch (error) {
    completeDownTo(stage, last);
    throw error;
  }
  completeDownTo(stage, last);
  return DONE;
}

const createRelay = (relay: Relay, source: Stage, callback?: Callback, limit?: number): Stage => {
  const stage = new Stage<unknown>(resumeRelays, source, callback, limit, closeSourceOnReturn);
  stage.relay = relay;
  return stage;
};

/** https://tc39.es/ecma262/#sec-iterator.prototype.map */
export function mapStage(source: Stage, mapper: Callback): Stage {
  return createRelay(Relay.Map, source, mapper);
}

/** https://tc39.es/ecma262/#sec-iterator.prototype.filter */
export function filterStage(source: Stage, predicate: Callback): Stage {
  return createRelay(Relay.Filter, source, predicate);
}

/** https://tc39.es/ecma262/#sec-iterator.prototype.take */
export function takeStage(source: Stage, limit: number): Stage {
  return createRelay(Relay.Take, source, undefined, limit);
}

/** https://tc39.es/ecma262/#sec-iterator.prototype.drop */
export function dropStage(source: Stage, limit: number): Stage {
  return createRelay(Relay.Drop, source, undefined, limit);
}
