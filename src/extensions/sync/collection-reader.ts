import type { Callback } from "../../shim/checks.js";
import { DONE, type Stage } from "../../shim/sync/stage.js";
import type { Reader, Shortcuts, Visit } from "./shortcuts.js";
import { produce } from "./stages.js";

/**
 * Reads an array by index, or a Set or a Map through a call site of its own, and applies a filter
 * and a map in the same loop. Like their iterators, it sees changes and has nothing to close.
 */
class CollectionReader implements Reader, Shortcuts {
  ended = false;
  readonly reader: Reader = this;
  private readonly array: readonly unknown[] | undefined;
  private readonly members: Iterator<unknown> | undefined;
  private predicate: Callback | undefined = undefined;
  private mapper: Callback | undefined = undefined;
  private readCount = 0;
  private mappedCount = 0;

  constructor(collection: Iterable<unknown>) {
    this.array = Array.isArray(collection) ? collection : undefined;
    this.members = this.array ? undefined : collection[Symbol.iterator]();
  }

  pull(): unknown {
    const { array, predicate, mapper } = this;
    for (let index = this.readCount; ; index++) {
      let value: unknown;
      if (array !== undefined) {
        if (index >= array.length) break;
        value = array[index];
      } else {
        const result = this.members!.next();
        if (result.done) break;
        value = result.value;
      }
      if (predicate !== undefined && !predicate(value, index)) continue;
      this.readCount = index + 1;
      return mapper === undefined ? value : mapper(value, this.mappedCount++);
    }
    this.ended = true;
    return DONE;
  }

  // The loop of `pull` again, with its counters in registers.
  drain(visit: Visit): number | undefined {
    const { array, predicate, mapper } = this;
    if (array === undefined || this.readCount > 0) return undefined;
    let count = 0;
    for (let index = 0; index < array.length; index++) {
      const value = array[index];
      if (predicate !== undefined && !predicate(value, index)) continue;
      visit(mapper === undefined ? value : mapper(value, count), count++);
    }
    this.readCount = array.length;
    this.ended = true;
    return count;
  }

  absorbFilter(predicate: Callback): boolean {
    if (this.predicate || this.mapper) return false;
    this.predicate = predicate;
    return true;
  }

  absorbMap(mapper: Callback): boolean {
    if (this.mapper) return false;
    this.mapper = mapper;
    return true;
  }
}

/** Whether a value is an array, a Set or a Map that iterates in the built-in way. */
export function isPlainCollection(value: unknown): value is Iterable<unknown> {
  const method = (value as Iterable<unknown> | undefined)?.[Symbol.iterator];
  if (Array.isArray(value)) return method === Array.prototype.values;
  return method === Set.prototype.values || method === Map.prototype.entries;
}

export function collectionStage(collection: Iterable<unknown>): Stage {
  const reader = new CollectionReader(collection);
  const stage = produce(() => reader.pull());
  stage.state = reader;
  return stage;
}
