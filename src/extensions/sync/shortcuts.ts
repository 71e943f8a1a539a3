// Within a Query, no program can see the stages, so one may take over work from the next.

import type { Callback } from "../../shim/checks.js";
import type { Stage } from "../../shim/sync/stage.js";

/** The part of a stage that a loop needs. */
export interface Reader {
  pull(): unknown;
  readonly ended: boolean;
}

/** What a stage may offer, as its `state`, before it starts. */
export interface Shortcuts {
  /** Gives the stage's values for less than the stage does. */
  readonly reader?: Reader;
  /** Filters its own values from now on, if it can. */
  absorbFilter?(predicate: Callback): boolean;
  /** Maps its own values from now on, if it can. */
  absorbMap?(mapper: Callback): boolean;
  /** Learns that no more than `count` values will be pulled. */
  keepFirst?(count: number): void;
}

export function shortcutsOf(stage: Stage): Shortcuts | undefined {
  return stage.iterator === undefined ? (stage.state as Shortcuts | undefined) : undefined;
}

/** The cheapest way to read a stage. Whoever uses it must not also pull the stage itself. */
export function readerOf(stage: Stage): Reader {
  return shortcutsOf(stage)?.reader ?? stage;
}

/** Calls `visit` for each value, and returns their number. It closes nothing on an error. */
export function drain(source: Stage, visit: (value: unknown, index: number) => unknown): number {
  const reader = readerOf(source);
  for (let index = 0; ; index++) {
    const value = reader.pull();
    if (reader.ended) return index;
    visit(value, index);
  }
}

export function collect(source: Stage): unknown[] {
  const reader = readerOf(source);
  const values: unknown[] = [];
  for (let value = reader.pull(); !reader.ended; value = reader.pull()) values.push(value);
  return values;
}
