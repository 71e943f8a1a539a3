// `map`, `filter`, `take` and `drop`: the helpers that pass their source's values on.

import type { Callback } from "../checks.js";
import { closeAfterError, DONE, Stage } from "./stage.js";

const enum Kind {
  Map,
  Filter,
  // These two count, in `index`, up to the limit in `state`.
  Take,
  Drop,
}

/**
 * A run of relays is resumed in one loop, since a call for each would cost more than its work.
 * Each still goes through the spec's states, in the spec's order.
 */
class Relay extends Stage<number> {
  declare private kind: Kind;
  /** The relay that last pulled this one: the way back down the chain. */
  declare private puller: Relay;

  constructor(kind: Kind, source: Stage, callback?: Callback, limit?: number) {
    super(undefined, source, callback, limit);
    this.kind = kind;
    this.puller = undefined!;
  }

  override resume(): unknown {
    if (!this.enter()) return DONE;
    // The relays from this one down to `this` are running.
    let relay: Relay = this;
    try {
      // Go up the chain, to a source that makes a value.
      while (relay.kind < Kind.Take || relay.mayPull()) {
        // Only relays have a kind, which is quicker to test than `instanceof`.
        const source = relay.source as Relay;
        if (source.kind !== undefined) {
          if (!source.enter()) break;
          if (source.puller !== relay) source.puller = relay;
          relay = source;
          continue;
        }
        let value = source.pull();
        if (source.ended) break;
        // Bring the value down, unless a filter on the way rejects it.
        for (; ; relay = relay.puller) {
          const { kind, callback } = relay;
          try {
            if (kind === Kind.Map) value = callback(value, relay.index++);
            else if (kind === Kind.Filter && !callback(value, relay.index++)) break;
          } catch (error) {
            throw closeAfterError(relay.source, error);
          }
          relay.leave();
          if (relay === this) return value;
        }
      }
    } catch (error) {
      relay.completeDownTo(this);
      throw error;
    }
    relay.completeDownTo(this);
    return DONE;
  }

  /** What `take` and `drop` do before each pull. False when that ends them. */
  private mayPull(): boolean {
    const isCounting = this.index < this.state;
    if (this.kind === Kind.Drop) return !isCounting || this.skipAll();
    if (isCounting) this.index++;
    else this.source.close();
    return isCounting;
  }

  private skipAll(): boolean {
    const { source, state: limit } = this;
    for (; this.index < limit; this.index++) {
      source.pull(true);
      if (source.ended) return false;
    }
    return true;
  }

  private completeDownTo(last: Relay): void {
    for (let relay: Relay = this; ;) {
      const { puller } = relay;
      relay.complete();
      if (relay === last) return;
      relay = puller;
    }
  }

  protected override complete(isReturn?: boolean): void {
    this.puller = undefined!;
    super.complete(isReturn);
  }
}

/** https://tc39.es/ecma262/#sec-iterator.prototype.map */
export function mapStage(source: Stage, mapper: Callback): Stage {
  return new Relay(Kind.Map, source, mapper);
}

/** https://tc39.es/ecma262/#sec-iterator.prototype.filter */
export function filterStage(source: Stage, predicate: Callback): Stage {
  return new Relay(Kind.Filter, source, predicate);
}

/** https://tc39.es/ecma262/#sec-iterator.prototype.take */
export function takeStage(source: Stage, limit: number): Stage {
  return new Relay(Kind.Take, source, undefined, limit);
}

/** https://tc39.es/ecma262/#sec-iterator.prototype.drop */
export function dropStage(source: Stage, limit: number): Stage {
  return new Relay(Kind.Drop, source, undefined, limit);
}
