// Hash joins. One side is read into an index at the first pull, and the other is streamed.

import type { Callback } from "../../../shim/checks.js";
import { DONE } from "../../../shim/done.js";
import {
  applySelector,
  equalityOf,
  type MaybeEquality,
  optionalCallback,
  pair,
  requireSelector,
  type Selector,
  withOptionsAt,
} from "../../contract/arguments.js";
import type { Body } from "../../contract/bodies.js";
import { firstArgument } from "../../contract/definition.js";
import type { EqualityOptions } from "../../contract/options.js";
import type { Key, OneShot, Selected, Source } from "../../contract/types.js";
import { lazy, type OnReader } from "../../sync/operator.js";
import { followAll, type Reader } from "../../sync/reader.js";
import { feed } from "../../sync/sinks.js";
import { JoinIndex, NO_ROW } from "./join-index.js";

interface Side {
  readonly reader: Reader;
  readonly caller: string;
  readonly key: Selector;
}

type Join = (left: Side, right: Side, combine: Callback, equality: MaybeEquality) => Reader;

function joining(join: Join): Body<typeof fullJoin | typeof groupJoin, OnReader> {
  return (caller, _other, key, otherKey, ...rest) => {
    const [result, options] = withOptionsAt(1, rest);
    const keyOf = requireSelector(caller, "key", key);
    const otherKeyOf = requireSelector(caller, "otherKey", otherKey);
    const combine = optionalCallback(caller, "result", result) ?? pair;
    const equality = equalityOf(caller, options);
    return (left, [right]) =>
      join(
        { reader: left, caller, key: keyOf },
        { reader: right, caller, key: otherKeyOf },
        combine,
        equality,
      );
  };
}

/** Streams the left side. `unmatched` says which sides keep the values that match nothing. */
function rowJoin(unmatched: "neither" | "left" | "both"): Join {
  return ({ reader, caller, key }, right, combine, equality) => {
    let index: JoinIndex | undefined;
    let isMatched: Uint8Array | undefined;
    // A value with more matches to come, and the next of those.
    let heldValue: unknown;
    let heldRow = NO_ROW;
    let count = 0;
    let leftover = 0;
    const nextLeftover = (rows: unknown[]): unknown => {
      const found = isMatched?.indexOf(0, leftover) ?? NO_ROW;
      leftover = found + 1;
      return found === NO_ROW ? DONE : combine(undefined, rows[found]);
    };
    return followAll([reader, right.reader], () => {
      if (index === undefined) {
        index = feed(caller, right.reader, new JoinIndex(equality), right.key);
        if (unmatched === "neither" && index.rows.length === 0) return DONE;
        if (unmatched === "both") isMatched = new Uint8Array(index.rows.length);
      }
      let value = heldValue;
      let row = heldRow;
      while (row === NO_ROW) {
        if (leftover === 0) value = reader.pull();
        if (reader.ended) return nextLeftover(index.rows);
        row = index.find(applySelector(caller, key, value, count++));
        if (row === NO_ROW && unmatched !== "neither") return combine(value, undefined);
      }
      const match = index.rows[row];
      if (isMatched !== undefined) isMatched[row] = 1;
      heldRow = index.after(row);
      if (heldRow !== NO_ROW) heldValue = value;
      return combine(value, match);
    });
  };
}

const joinToRight: Join = (left, right, combine, equality) =>
  rowJoin("left")(right, left, (otherValue, value) => combine(value, otherValue), equality);

const joinToGroups: Join = ({ reader, caller, key }, right, combine, equality) => {
  let index: JoinIndex | undefined;
  let count = 0;
  return followAll([reader, right.reader], () => {
    index ??= feed(caller, right.reader, new JoinIndex(equality), right.key);
    const value = reader.pull();
    return reader.ended
      ? DONE
      : combine(value, index.matches(applySelector(caller, key, value, count++)));
  });
};

/**
 * Pairs each value with every value of `other` that has an equal key, in the order of the source.
 * `key` applies to the source, and `otherKey` to `other`. Each pair is given as `[value, match]`,
 * or as what `result` makes of the two. In every join, a key of `null` or `undefined` matches
 * nothing.
 * @keeps `other`
 * @example
 * from(["fig", "pear"])
 *   .innerJoin(["yam", "apple"], "length", "length")
 *   .toArray(); // => [["fig", "yam"]]
 */
export const innerJoin: {
  <T, U, K extends Key<T>, Result>(
    source: Source<T>,
    other: Source<U>,
    key: K,
    otherKey: Key<U>,
    result: (value: T, match: U) => Result,
    options?: EqualityOptions<NonNullable<Selected<T, K>>>,
  ): OneShot<Result>;
  <T, U, K extends Key<T>>(
    source: Source<T>,
    other: Source<U>,
    key: K,
    otherKey: Key<U>,
    options?: EqualityOptions<NonNullable<Selected<T, K>>>,
  ): OneShot<[T, U]>;
} = lazy<typeof innerJoin>("innerJoin", joining(rowJoin("neither")), { sources: firstArgument });

/**
 * Joins as `innerJoin` does, but also keeps each value of the source that has no match, and pairs
 * it with `undefined`.
 * @keeps `other`
 * @example
 * from(["fig", "pear"])
 *   .leftJoin(["yam", "apple"], "length", "length")
 *   .toArray(); // => [["fig", "yam"], ["pear", undefined]]
 */
export const leftJoin: {
  <T, U, K extends Key<T>, Result>(
    source: Source<T>,
    other: Source<U>,
    key: K,
    otherKey: Key<U>,
    result: (value: T, match: U | undefined) => Result,
    options?: EqualityOptions<NonNullable<Selected<T, K>>>,
  ): OneShot<Result>;
  <T, U, K extends Key<T>>(
    source: Source<T>,
    other: Source<U>,
    key: K,
    otherKey: Key<U>,
    options?: EqualityOptions<NonNullable<Selected<T, K>>>,
  ): OneShot<[T, U | undefined]>;
} = lazy<typeof leftJoin>("leftJoin", joining(rowJoin("left")), { sources: firstArgument });

/**
 * Joins as `innerJoin` does, but in the order of `other`. It also keeps each value of `other` that
 * has no match, and pairs it with `undefined`.
 * @keeps the source
 * @example
 * from(["fig", "pear"])
 *   .rightJoin(["yam", "apple"], "length", "length")
 *   .toArray(); // => [["fig", "yam"], [undefined, "apple"]]
 */
export const rightJoin: {
  <T, U, K extends Key<T>, Result>(
    source: Source<T>,
    other: Source<U>,
    key: K,
    otherKey: Key<U>,
    result: (value: T | undefined, match: U) => Result,
    options?: EqualityOptions<NonNullable<Selected<T, K>>>,
  ): OneShot<Result>;
  <T, U, K extends Key<T>>(
    source: Source<T>,
    other: Source<U>,
    key: K,
    otherKey: Key<U>,
    options?: EqualityOptions<NonNullable<Selected<T, K>>>,
  ): OneShot<[T | undefined, U]>;
} = lazy<typeof rightJoin>("rightJoin", joining(joinToRight), { sources: firstArgument });

/**
 * Joins as `leftJoin` does, and then gives each value of `other` that had no match, paired with
 * `undefined`.
 * @keeps `other`
 * @example
 * from(["fig", "pear"])
 *   .fullJoin(["yam", "apple"], "length", "length")
 *   .toArray(); // => [["fig", "yam"], ["pear", undefined], [undefined, "apple"]]
 */
export const fullJoin: {
  <T, U, K extends Key<T>, Result>(
    source: Source<T>,
    other: Source<U>,
    key: K,
    otherKey: Key<U>,
    result: (value: T | undefined, match: U | undefined) => Result,
    options?: EqualityOptions<NonNullable<Selected<T, K>>>,
  ): OneShot<Result>;
  <T, U, K extends Key<T>>(
    source: Source<T>,
    other: Source<U>,
    key: K,
    otherKey: Key<U>,
    options?: EqualityOptions<NonNullable<Selected<T, K>>>,
  ): OneShot<[T | undefined, U | undefined]>;
} = lazy<typeof fullJoin>("fullJoin", joining(rowJoin("both")), { sources: firstArgument });

/**
 * Pairs each value with a new array of all the values of `other` that have an equal key. The array
 * is empty when there are none. Each pair is given as `[value, matches]`, or as what `result` makes
 * of the two.
 * @keeps `other`
 * @example
 * from(["fig", "pear"])
 *   .groupJoin(["yam", "apple"], "length", "length")
 *   .toArray(); // => [["fig", ["yam"]], ["pear", []]]
 */
export const groupJoin: {
  <T, U, K extends Key<T>, Result>(
    source: Source<T>,
    other: Source<U>,
    key: K,
    otherKey: Key<U>,
    result: (value: T, matches: U[]) => Result,
    options?: EqualityOptions<NonNullable<Selected<T, K>>>,
  ): OneShot<Result>;
  <T, U, K extends Key<T>>(
    source: Source<T>,
    other: Source<U>,
    key: K,
    otherKey: Key<U>,
    options?: EqualityOptions<NonNullable<Selected<T, K>>>,
  ): OneShot<[T, U[]]>;
} = lazy<typeof groupJoin>("groupJoin", joining(joinToGroups), { sources: firstArgument });
