// Operators that gather values by key. Groups come in first-seen order.

import type { Callback } from "../../../shim/checks.js";
import { DONE } from "../../../shim/done.js";
import { consumer, lazy, type OnStage } from "../../async/operator.js";
import { give, routine, spread } from "../../async/stages/routine.js";
import { absorb, callEach } from "../../async/stages/transform.js";
import { lookupFromGroups } from "../../collections/lookup.js";
import {
  equalityOf,
  optionalKey,
  requireCallback,
  requireKey,
  withOptionsAt,
} from "../../contract/arguments.js";
import type { ArgumentsOf, Twin } from "../../contract/bodies.js";
import { Grid, Groups, mapOf, Totals } from "../../gathering/groups.js";
import type {
  AsyncOneShot,
  AsyncReducer,
  AsyncSource,
  Awaitable,
} from "../../contract/async-types.js";
import type { EqualityOptions } from "../../contract/options.js";
import type { Key, Selected } from "../../contract/types.js";
import type * as sync from "./sync.js";

function defineGroups(
  caller: string,
  [key, ...rest]: ArgumentsOf<typeof sync.groupBy>,
  present: (groups: Groups) => unknown,
): OnStage {
  const [select, options] = withOptionsAt(1, rest);
  const keyOf = requireKey(caller, "key", key);
  const valueOf = optionalKey(caller, "select", select);
  const equality = equalityOf(caller, options);
  return (source) => {
    const groups = new Groups(equality);
    const finish = (): unknown => present(groups);
    if (!valueOf) return absorb(source, keyOf, (key, value) => groups.add(key, value), finish);
    const entry: unknown[] = [];
    return absorb(
      source,
      callEach([keyOf, valueOf], entry),
      () => groups.add(entry[0], entry[1]),
      finish,
    );
  };
}

export const groupBy: Twin<typeof sync.groupBy> = lazy("groupBy", (caller, ...args) => {
  const group = defineGroups(caller, args, ({ entries }) => entries);
  return (source, others) => spread(group(source, others));
});

/**
 * @example
 * const byLength = await fromAsync(["fig", "pear", "yam"]).toLookup("length");
 * byLength.get(3); // => ["fig", "yam"]
 */
export const toLookup: Twin<typeof sync.toLookup> = consumer("toLookup", (caller, ...args) =>
  defineGroups(caller, args, (groups) => lookupFromGroups(mapOf(groups))),
);

export const countBy: Twin<typeof sync.countBy> = lazy("countBy", (caller, key, options) => {
  const keyOf = requireKey(caller, "key", key);
  const equality = equalityOf(caller, options);
  return (source) => {
    const counts = new Totals<number>(equality);
    return spread(
      absorb(
        source,
        keyOf,
        (key) => counts.entryFor(key, 0)[1]++,
        () => counts.entries,
      ),
    );
  };
});

export const aggregateBy: <T, K extends Key<T>, Total>(
  source: AsyncSource<T>,
  key: K,
  seed: (key: Awaited<Selected<T, K>>) => Awaitable<Total>,
  reducer: AsyncReducer<T, Total>,
  options?: EqualityOptions<Awaited<Selected<T, K>>>,
) => AsyncOneShot<[Awaited<Selected<T, K>>, Total]> = lazy<typeof aggregateBy>(
  "aggregateBy",
  (caller, key, seed, reducer, options) => {
    const keyOf = requireKey(caller, "key", key);
    const seedFor = requireCallback(caller, "seed", seed);
    const fold = requireCallback(caller, "reducer", reducer);
    const equality = equalityOf(caller, options);
    return (source) => {
      const totals = new Totals<unknown>(equality);
      // The key, its total so far, and its new total.
      const results: unknown[] = [];
      let entry: unknown[];
      const totalSoFar: Callback = () => {
        entry = totals.entryFor(results[0], DONE);
        return entry[1] === DONE ? seedFor(entry[0]) : entry[1];
      };
      const steps = callEach(
        [keyOf, totalSoFar, (value, index) => fold(results[1], value, index)],
        results,
      );
      return spread(
        absorb(
          source,
          steps,
          () => (entry[1] = results[2]),
          () => totals.entries,
        ),
      );
    };
  },
);

export const pivot: Twin<typeof sync.pivot> = lazy(
  "pivot",
  (caller, rowKey, columnKey, cell, options) => {
    const rowOf = requireKey(caller, "rowKey", rowKey);
    const columnOf = requireKey(caller, "columnKey", columnKey);
    const summarize = requireCallback(caller, "cell", cell);
    const equality = equalityOf(caller, options);
    return (source) => {
      const grid = new Grid(equality);
      const keys: unknown[] = [];
      const filling = absorb(source, callEach([rowOf, columnOf], keys), (_, value) =>
        grid.add(keys[0], keys[1], value),
      );
      return routine([filling], function* () {
        yield filling;
        for (const [, columns] of grid.entries) {
          for (const entry of (columns as Totals<unknown>).entries)
            entry[1] = yield summarize(entry[1]);
        }
        for (const [row, columns] of grid.entries) yield give([row, mapOf(columns!)]);
      });
    };
  },
);
