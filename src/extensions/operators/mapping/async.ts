// Operators that give one value for each value.

import type { Callback } from "../../../shim/checks.js";
import { lazy } from "../../async/operator.js";
import { keptOpen } from "../../async/sources/handle.js";
import { concatenate } from "../../async/stages/concatenate.js";
import { give, routine } from "../../async/stages/routine.js";
import { transform } from "../../async/stages/transform.js";
import { identity, requireCallback, requireInteger } from "../../contract/arguments.js";
import type {
  AsyncOneShot,
  AsyncReducer,
  AsyncSource,
  Awaitable,
} from "../../contract/async-types.js";
import type { Twin } from "../../contract/bodies.js";
import { assertionFailure, requireSpreadable } from "./arguments.js";
import { finalizingStage } from "./async-finalizing.js";
import type * as sync from "./sync.js";

export const enumerate: Twin<typeof sync.enumerate> = lazy("enumerate", (caller, start = 0) => {
  const offset = requireInteger(caller, "start", start);
  return (source) => transform(source, identity, (value, _, index) => [offset + index, value]);
});

export const tap: Twin<typeof sync.tap> = lazy("tap", (caller, procedure) => {
  const visit = requireCallback(caller, "procedure", procedure);
  return (source) => transform(source, visit, (_, value) => value);
});

export const assert: Twin<typeof sync.assert> = lazy("assert", (caller, predicate, message) => {
  const passes = requireCallback(caller, "predicate", predicate);
  const failureAt = assertionFailure(caller, message);
  return (source) =>
    transform(source, passes, (passed, value, index) => {
      if (passed) return value;
      throw failureAt(index);
    });
});

export const mapSpread: Twin<typeof sync.mapSpread> = lazy("mapSpread", (caller, mapper) => {
  const convert = requireCallback(caller, "mapper", mapper);
  return (source) =>
    transform(
      source,
      (value, index) => convert(...requireSpreadable(caller, value, index)),
      identity,
    );
});

export const scan: {
  <T>(source: AsyncSource<T>, reducer: AsyncReducer<T, T>): AsyncOneShot<T>;
  <T, U>(source: AsyncSource<T>, reducer: AsyncReducer<T, U>, seed: Awaitable<U>): AsyncOneShot<U>;
} = lazy<typeof scan>("scan", (caller, reducer, ...seed) => {
  const fold = requireCallback(caller, "reducer", reducer);
  return (source) => {
    let total = seed[0];
    const next: Callback = (value, index) =>
      index === 0 && seed.length === 0 ? value : fold(total, value, index);
    const totals = transform(source, next, (result) => (total = result));
    if (seed.length === 0) return totals;
    const start = routine([], function* () {
      yield give((total = yield total));
    });
    return concatenate([start, totals]);
  };
});

/**
 * Passes the values on, and calls `action` once when a run is over and its source has been closed,
 * as a `finally` block would. The reader waits for what `action` returns. After a timeout or an abort
 * further down the chain, the reader does not wait, and `action` does not wait for a source that is
 * stuck in a pull. If both the run and `action` fail, the run's error is the one thrown. A query that
 * never runs calls nothing, unless it comes from a callback or a promise that a run was waiting for.
 */
export const finalize: Twin<typeof sync.finalize> = lazy("finalize", (caller, action) => {
  const onOver = requireCallback(caller, "action", action);
  return (source) => finalizingStage(source, onOver);
});

export const keepOpen: Twin<typeof sync.keepOpen> = lazy("keepOpen", () => keptOpen, {
  keepsOpen: true,
});
