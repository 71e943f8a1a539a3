// Operators that treat sources as sets. Results are distinct, and in first-seen order.

import type { Callback } from "../../../shim/checks.js";
import { DONE } from "../../../shim/done.js";
import { createSet } from "../../collections/keyed.js";
import { equalityOf, identity, type MaybeEquality, requireKey } from "../../contract/arguments.js";
import type { Body } from "../../contract/bodies.js";
import type { EqualityOptions } from "../../contract/options.js";
import type { Key, OneShot, Selected, Source } from "../../contract/types.js";
import { Totals } from "../../gathering/groups.js";
import { SeenKeys } from "../../gathering/key-index.js";
import { Kind } from "../../sync/kind.js";
import { lazy, type OnReader } from "../../sync/operator.js";
import { step } from "../../sync/plan-operator.js";
import { Plan } from "../../sync/plan.js";
import { followAll, type Next, type Reader } from "../../sync/reader.js";
import { visitAll } from "../../sync/sinks.js";
import { distinctTraits, keyedSetTraits, setTraits } from "./traits.js";
import { loopStep } from "../../sync/loop-operator.js";
import { distinctByLoop, distinctLoop, duplicatesLoop } from "./loops.js";
import { distinctValues, endsInDistinct } from "./distinct.js";

/**
 * Gives the unique values: each the first time it comes, and none of its repeats.
 * @keeps the values seen
 * @example
 * from([1, 2, 1, 3]).distinct().toArray(); // => [1, 2, 3]
 */
export const distinct: <T>(source: Source<T>, options?: EqualityOptions<T>) => OneShot<T> =
  loopStep<typeof distinct>("distinct", distinctLoop, distinctTraits);

/**
 * Gives the first value with each key, and leaves out later values with the same key.
 * @keeps the keys
 * @example
 * from(["fig", "pear", "yam"]).distinctBy("length").toArray(); // => ["fig", "pear"]
 */
export const distinctBy: <T, K extends Key<T>>(
  source: Source<T>,
  key: K,
  options?: EqualityOptions<Selected<T, K>>,
) => OneShot<T> = loopStep<typeof distinctBy>("distinctBy", distinctByLoop);

/**
 * Gives each value that is repeated, once, when it comes for the second time. With a key, it gives
 * the second value that has each key.
 * @keeps the keys
 * @example
 * from([1, 2, 1, 1, 3, 2]).duplicates().toArray(); // => [1, 2]
 */
export const duplicates: {
  <T, K extends Key<T>>(
    source: Source<T>,
    key: K,
    options?: EqualityOptions<Selected<T, K>>,
  ): OneShot<T>;
  <T>(source: Source<T>, keyOrOptions?: Key<T> | EqualityOptions<T>): OneShot<T>;
} = loopStep<typeof duplicates>("duplicates", duplicatesLoop);

type SetOperation = (
  source: Reader,
  other: Reader,
  keyOf: Callback,
  equality: MaybeEquality,
) => Reader;

function byKey(operation: SetOperation): Body<typeof unionBy, OnReader> {
  return (caller, _other, key, options) => {
    const keyOf = requireKey(caller, "key", key);
    const equality = equalityOf(caller, options);
    return (source, [other]) => operation(source, other, keyOf, equality);
  };
}

function byValue(operation: SetOperation): Body<typeof union, OnReader> {
  return (caller, other, options) => byKey(operation)(caller, other, identity, options);
}

/** Gives, at each call, the next value whose key `admits` accepts, or `DONE`. */
function admitted(source: Reader, keyOf: Callback, admits: (key: unknown) => boolean): Next {
  let index = 0;
  return () => {
    for (;;) {
      const value = source.pull();
      if (source.ended || admits(keyOf(value, index++))) return value;
    }
  };
}

const unionReader: SetOperation = (source, other, keyOf, equality) => {
  const seen = new SeenKeys(equality);
  const [nextOwn, nextOther] = [source, other].map((side) =>
    admitted(side, keyOf, (key) => seen.add(key)),
  );
  return followAll([source, other], () => {
    const value = nextOwn();
    return source.ended ? nextOther() : value;
  });
};

const intersectReader: SetOperation = (source, other, keyOf, equality) => {
  const wanted = createSet(equality);
  let index = 0;
  return followAll([source, other], () => {
    if (index === 0) visitAll(other, (value, place) => wanted.add(keyOf(value, place)));
    while (wanted.size > 0) {
      const value = source.pull();
      if (source.ended) break;
      if (wanted.delete(keyOf(value, index++))) return value;
    }
    return DONE;
  });
};

const exceptReader: SetOperation = (source, other, keyOf, equality) => {
  const seen = new SeenKeys(equality);
  const next = admitted(source, keyOf, (key) => seen.add(key));
  return followAll([other, source], () => {
    if (!other.ended) visitAll(other, (value, index) => seen.add(keyOf(value, index)));
    return next();
  });
};

const xorReader: SetOperation = (source, other, keyOf, equality) => {
  // For each key, the other's first value, or `DONE` once the source has had that key.
  const unmatched = new Totals<unknown>(equality);
  const { entries } = unmatched;
  const nextOwn = admitted(source, keyOf, (key) => {
    const knownKeys = entries.length;
    unmatched.entryFor(key, DONE)[1] = DONE;
    return entries.length > knownKeys;
  });
  let place = 0;
  return followAll([other, source], () => {
    if (!other.ended)
      visitAll(other, (value, index) => unmatched.entryFor(keyOf(value, index), value));
    let value = nextOwn();
    while (value === DONE && place < entries.length) value = entries[place++][1];
    return value;
  });
};

/**
 * Gives the values of the source and then those of `other`, without repeats.
 * @keeps the values seen
 * @example
 * from([1, 2]).union([2, 3]).toArray(); // => [1, 2, 3]
 */
export const union: <T, U>(
  source: Source<T>,
  other: Source<U>,
  options?: EqualityOptions<T | U>,
) => OneShot<T | U> = step<typeof union>(
  "union",
  (caller, _other, options) => {
    const equality = equalityOf(caller, options);
    return (plan, others) => {
      // The new gate does the work of one just like it, so a chain of unions takes linear time.
      const before = endsInDistinct(plan, equality) ? plan.previous : plan;
      const both = new Plan(before, Kind.Append, caller, undefined, others);
      return distinctValues(caller, both, undefined, equality);
    };
  },
  setTraits("union"),
);

/**
 * Gives the first value with each key, from the source and then from `other`. The key is taken from
 * the values of both sides.
 * @keeps the keys
 * @example
 * from(["fig"]).unionBy(["yam", "pear"], "length").toArray(); // => ["fig", "pear"]
 */
export const unionBy: <T, U, K extends Key<T | U>>(
  source: Source<T>,
  other: Source<U>,
  key: K,
  options?: EqualityOptions<Selected<T | U, K>>,
) => OneShot<T | U> = lazy<typeof unionBy>("unionBy", byKey(unionReader), keyedSetTraits);

/**
 * Gives the values that are also in `other`, without repeats. It reads all of `other` first.
 * @keeps the values of `other`
 * @example
 * from([1, 2, 2, 3]).intersect([3, 2]).toArray(); // => [2, 3]
 */
export const intersect: <T, U>(
  source: Source<T>,
  other: Source<U>,
  options?: EqualityOptions<T | U>,
) => OneShot<T> = lazy<typeof intersect>(
  "intersect",
  byValue(intersectReader),
  setTraits("intersect"),
);

/**
 * Gives the first value with each key that also occurs in `other`. The key is taken from the values
 * of both sides. So `other` holds whole values, and not bare keys.
 * @keeps the keys of `other`
 * @example
 * from(["fig", "pear"]).intersectBy(["yam"], "length").toArray(); // => ["fig"]
 */
export const intersectBy: <T, U, K extends Key<T | U>>(
  source: Source<T>,
  other: Source<U>,
  key: K,
  options?: EqualityOptions<Selected<T | U, K>>,
) => OneShot<T> = lazy<typeof intersectBy>("intersectBy", byKey(intersectReader), keyedSetTraits);

/**
 * Gives the values that are not in `other`, without repeats. It reads all of `other` first.
 * @keeps the values seen
 * @example
 * from([1, 1, 2, 3]).except([2]).toArray(); // => [1, 3]
 */
export const except: typeof intersect = lazy<typeof except>(
  "except",
  byValue(exceptReader),
  setTraits("except"),
);

/**
 * Gives the first value with each key that does not occur in `other`. The key is taken from the
 * values of both sides. So `other` holds whole values, and not bare keys.
 * @keeps the keys
 * @example
 * from(["fig", "pear"]).exceptBy(["yam"], "length").toArray(); // => ["pear"]
 */
export const exceptBy: typeof intersectBy = lazy<typeof exceptBy>(
  "exceptBy",
  byKey(exceptReader),
  keyedSetTraits,
);

/**
 * Gives the values that only one side has, without repeats: first those of the source, and then
 * those of `other`.
 * @keeps the values seen
 * @example
 * from([1, 2]).xor([2, 3]).toArray(); // => [1, 3]
 */
export const xor: typeof union = lazy<typeof xor>("xor", byValue(xorReader), setTraits("xor"));

/**
 * Gives the first value with each key that only one side has: first from the source, and then from
 * `other`. The key is taken from the values of both sides.
 * @keeps the keys, and a value of `other` for each
 * @example
 * from(["fig", "pear"]).xorBy(["yam", "apple"], "length").toArray(); // => ["pear", "apple"]
 */
export const xorBy: typeof unionBy = lazy<typeof xorBy>("xorBy", byKey(xorReader), keyedSetTraits);
