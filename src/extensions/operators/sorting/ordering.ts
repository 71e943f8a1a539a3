import type { Accumulator } from "../../sync/cell.js";
import { Kind } from "../../sync/kind.js";
import { type Fold, foldInto, type Gathering } from "../../sync/loop.js";
import type { Level } from "./levels.js";
import { Sorter } from "./sorter.js";

/** Gives a sorter each value with all its keys. The loop has taken the first, and this takes the rest. */
class SorterFeeder implements Accumulator {
  declare readonly sorter: Sorter;
  declare private readonly levels: readonly Level[];
  declare private readonly keys: unknown[];

  constructor(levels: readonly Level[], limit: number) {
    this.sorter = new Sorter(levels, limit);
    this.levels = levels;
    this.keys = levels.map(() => undefined);
  }

  add(firstKey: unknown, value: unknown, index: number): void {
    const { levels, keys } = this;
    keys[0] = firstKey;
    for (let level = 1; level < levels.length; level++) {
      const { keyOf } = levels[level];
      keys[level] = keyOf(value, index);
    }
    this.sorter.add(value, keys);
  }
}

const sortedValuesOf = ({ sorter }: SorterFeeder): unknown[] => sorter.finish();

export class Ordering implements Gathering {
  declare private readonly caller: string;
  declare private readonly levels: readonly Level[];

  constructor(caller: string, levels: readonly Level[]) {
    this.caller = caller;
    this.levels = levels;
  }

  refinedBy(refinement: Ordering): Ordering {
    return new Ordering(this.caller, [...this.levels, ...refinement.levels]);
  }

  start(wanted: number): Fold<unknown[]> {
    const { caller, levels } = this;
    const feeder = new SorterFeeder(levels, wanted);
    return foldInto(undefined, Kind.Feed, caller, sortedValuesOf, levels[0].key, feeder);
  }
}
