import { DONE } from "../../../shim/done.js";
import { type Lookup, lookupFromGroups } from "../../collections/lookup.js";
import {
  equalityOf,
  type KeyArgument,
  type MaybeEquality,
  optionalSelector,
  requireSelector,
  type Selector,
  withOptionsAt,
  requireCallback,
} from "../../contract/arguments.js";
import type { EqualityOptions } from "../../contract/options.js";
import { Counts, Groups, mapOf, Totals } from "../../gathering/groups.js";
import { Kind } from "../../sync/kind.js";
import { foldInto, type FoldLoop, type GatheringLoop } from "../../sync/loop.js";
import { isMissing } from "../elements/search.js";
import type * as operators from "./sync.js";

const entriesOf = (totals: { entries: unknown[] }): unknown[] => totals.entries;

interface Grouping {
  keyOf: Selector;
  valueOf: Selector;
  equality: MaybeEquality;
}

function requireGrouping(
  caller: string,
  key: KeyArgument,
  rest: [selectOrOptions?: KeyArgument | object, options?: EqualityOptions<never>],
): Grouping {
  const [select, options] = withOptionsAt(1, rest);
  return {
    keyOf: requireSelector(caller, "key", key),
    valueOf: optionalSelector(caller, "select", select),
    equality: equalityOf(caller, options),
  };
}

export const groupByLoop: GatheringLoop<typeof operators.groupBy> = {
  kinds: [Kind.Feed],
  define(caller, key, ...rest) {
    const { keyOf, valueOf, equality } = requireGrouping(caller, key, rest);
    return {
      start: () =>
        foldInto(undefined, Kind.Feed, caller, entriesOf, keyOf, new Groups(equality), valueOf),
    };
  },
};

const lookupOf = (groups: Groups): Lookup<unknown, unknown> => lookupFromGroups(mapOf(groups));

export const toLookupLoop: FoldLoop<typeof operators.toLookup> = {
  kinds: [Kind.Feed],
  define(caller, key, ...rest) {
    const { keyOf, valueOf, equality } = requireGrouping(caller, key, rest);
    return foldInto(undefined, Kind.Feed, caller, lookupOf, keyOf, new Groups(equality), valueOf);
  },
};

export const countByLoop: GatheringLoop<typeof operators.countBy> = {
  kinds: [Kind.Feed],
  define(caller, key, options) {
    const keyOf = requireSelector(caller, "key", key);
    const equality = equalityOf(caller, options);
    return {
      start: () => foldInto(undefined, Kind.Feed, caller, entriesOf, keyOf, new Counts(equality)),
    };
  },
};

export const aggregateByLoop: GatheringLoop<typeof operators.aggregateBy> = {
  kinds: [Kind.Feed],
  define(caller, key, seed, reducer, options) {
    const keyOf = requireSelector(caller, "key", key);
    const seedFor = requireCallback(caller, "seed", seed);
    const reduce = requireCallback(caller, "reducer", reducer);
    const equality = equalityOf(caller, options);
    return {
      start() {
        const totals = new Totals<unknown>(equality);
        const add = (entryKey: unknown, value: unknown, index: number): void => {
          const entry = totals.entryFor(entryKey, DONE);
          entry[1] = reduce(isMissing(entry[1]) ? seedFor(entry[0]) : entry[1], value, index);
        };
        return foldInto(undefined, Kind.Feed, caller, () => totals.entries, keyOf, { add });
      },
    };
  },
};
