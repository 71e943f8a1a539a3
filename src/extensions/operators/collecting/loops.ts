import { createMap, createSet, type KeyedMap } from "../../collections/keyed.js";
import {
  entrySelectors,
  equalityOf,
  type KeyArgument,
  optionalSelector,
  requireSelector,
  type Selector,
  withOptionsAt,
  requireCallback,
} from "../../contract/arguments.js";
import { Kind } from "../../sync/kind.js";
import { foldInto, type FoldLoop, itself } from "../../sync/loop.js";
import { setOwn } from "./record.js";
import type * as operators from "./sync.js";

const contentsOf = <Contents>(collector: { contents: Contents }): Contents => collector.contents;

class Sides {
  readonly contents: [passed: unknown[], failed: unknown[]] = [[], []];

  add(passes: unknown, value: unknown): void {
    this.contents[passes ? 0 : 1].push(value);
  }
}

export const partitionLoop: FoldLoop<typeof operators.partition> = {
  kinds: [Kind.Feed],
  define(caller, predicate) {
    const passes = requireCallback(caller, "predicate", predicate);
    return foldInto(undefined, Kind.Feed, caller, contentsOf, passes, new Sides());
  },
};

export const toSetLoop: FoldLoop<typeof operators.toSet> = {
  kinds: [Kind.Feed],
  define(caller, options) {
    const set = createSet<unknown>(equalityOf(caller, options));
    return foldInto(undefined, Kind.Feed, caller, itself, undefined, set);
  },
};

/** As `entrySelectors`, but a key stays as it was given, for the loop to apply. */
function keyAndValue(
  caller: string,
  key: KeyArgument | undefined,
  select: KeyArgument | undefined,
): [Selector, Selector] {
  if (key === undefined) return entrySelectors(caller, key, select);
  return [requireSelector(caller, "key", key), optionalSelector(caller, "select", select)];
}

class MapEntries {
  declare readonly contents: KeyedMap<unknown, unknown>;

  constructor(map: KeyedMap<unknown, unknown>) {
    this.contents = map;
  }

  add(key: unknown, value: unknown): void {
    this.contents.set(key, value);
  }
}

export const toMapLoop: FoldLoop<typeof operators.toMap> = {
  kinds: [Kind.Feed],
  define(caller, ...args) {
    const [key, select, options] = withOptionsAt(2, args);
    const [keyOf, valueOf] = keyAndValue(caller, key, select);
    const entries = new MapEntries(createMap(equalityOf(caller, options)));
    return foldInto(undefined, Kind.Feed, caller, contentsOf, keyOf, entries, valueOf);
  },
};

class Properties {
  readonly contents: Record<PropertyKey, unknown> = {};

  add(name: unknown, value: unknown): void {
    setOwn(this.contents, name, value);
  }
}

export const toObjectLoop: FoldLoop<typeof operators.toObject> = {
  kinds: [Kind.Feed],
  define(caller, key, select) {
    const [keyOf, valueOf] = keyAndValue(caller, key, select);
    return foldInto(undefined, Kind.Feed, caller, contentsOf, keyOf, new Properties(), valueOf);
  },
};
