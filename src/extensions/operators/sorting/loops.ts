import { identity, pickerOf } from "../../contract/arguments.js";
import { Kind } from "../../sync/kind.js";
import { foldInto, type GatheringLoop } from "../../sync/loop.js";
import { requireLevel, requireLevels } from "./levels.js";
import { Ordering } from "./ordering.js";
import { shuffleInPlace } from "./random.js";
import type * as operators from "./sync.js";

export const orderLoop: GatheringLoop<typeof operators.order> = {
  kinds: [Kind.Feed],
  define: (caller, options) =>
    new Ordering(caller, [requireLevel(caller, identity, options, false)]),
};

export const orderDescendingLoop: GatheringLoop<typeof operators.orderDescending> = {
  kinds: [Kind.Feed],
  define: (caller, options) =>
    new Ordering(caller, [requireLevel(caller, identity, options, true)]),
};

export const orderByLoop: GatheringLoop<typeof operators.orderBy> = {
  kinds: [Kind.Feed],
  define: (caller, keyOrLevels, options) =>
    new Ordering(caller, requireLevels(caller, keyOrLevels, options, false)),
};

export const orderByDescendingLoop: GatheringLoop<typeof operators.orderByDescending> = {
  kinds: [Kind.Feed],
  define: (caller, keyOrLevels, options) =>
    new Ordering(caller, requireLevels(caller, keyOrLevels, options, true)),
};

export const thenByLoop: GatheringLoop<typeof operators.thenBy> = {
  kinds: [Kind.Feed],
  define: (caller, key, options) =>
    new Ordering(caller, [requireLevel(caller, key, options, false)]),
};

export const thenByDescendingLoop: GatheringLoop<typeof operators.thenByDescending> = {
  kinds: [Kind.Feed],
  define: (caller, key, options) =>
    new Ordering(caller, [requireLevel(caller, key, options, true)]),
};

const reversed = (values: unknown[]): unknown[] => values.reverse();

export const reverseLoop: GatheringLoop<typeof operators.reverse> = {
  kinds: [Kind.Collect],
  define: (caller) => ({ start: () => foldInto(undefined, Kind.Collect, caller, reversed) }),
};

export const shuffleLoop: GatheringLoop<typeof operators.shuffle> = {
  kinds: [Kind.Collect],
  define(caller, options) {
    const pick = pickerOf(caller, options);
    const shuffled = (values: unknown[]): unknown[] => shuffleInPlace(values, pick);
    return { start: () => foldInto(undefined, Kind.Collect, caller, shuffled) };
  },
};
