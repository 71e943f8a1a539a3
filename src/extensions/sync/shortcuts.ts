// Within a Query, no program can see the stages, so one may take over work from the next.

import type { Callback } from "../../shim/checks.js";
import { isUnstarted, type Stage } from "../../shim/sync/stage.js";

/** The part of a stage that a loop needs. */
export interface Reader {
  pull(): unknown;
  readonly ended: boolean;
}

export type Visit = (value: unknown, index: number) => unknown;

/** What a stage may offer, as its `state`, before it starts. */
export interface Shortcuts {
  /** Gives the stage's values for less than the stage does. */
  readonly reader?: Reader;
  /** Filters its own values from now on, if it can. */
  absorbFilter?(predicate: Callback): boolean;
  /** Maps its own values from now on, if it can. */
  absorbMap?(mapper: Callback): boolean;
  /** Gives all its values at once, in an array that nothing else holds. */
  gather?(): unknown[];
  /** Visits all its values and gives their number, if it can do that faster than its reader. */
  drain?(visit: Visit): number | undefined;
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
export function drain(source: Stage, visit: Visit): number {
  const count = shortcutsOf(source)?.drain?.(visit);
  if (count !== undefined) return count;
  const reader = readerOf(source);
  for (let index = 0; ; index++) {
    const value = reader.pull();
    if (reader.ended) return index;
    visit(value, index);
  }
}

// Growing one long array copies it again and again, each time into fresh pages. Pieces of this
// length stay in the young generation, and are copied once.
const PIECE_LENGTH = 8192;

export function collect(source: Stage): unknown[] {
  const gathered = isUnstarted(source) && shortcutsOf(source)?.gather?.();
  if (gathered) {
    source.close();
    return gathered;
  }
  const reader = readerOf(source);
  const pieces: unknown[][] = [];
  let piece: unknown[] = [];
  for (let length = 0; ;) {
    const value = reader.pull();
    if (reader.ended) {
      piece.length = length;
      return pieces.length === 0 ? piece : ([] as unknown[]).concat(...pieces, piece);
    }
    piece[length++] = value;
    if (length < PIECE_LENGTH) continue;
    pieces.push(piece);
    piece = piece.slice();
    length = 0;
  }
}
