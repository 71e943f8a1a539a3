import { DONE } from "../../shim/done.js";
import { close, type Finished, type Reader, runningError } from "./reader.js";

/** Reads its source into an array that nothing else holds. */
export interface Gatherer {
  gather(): unknown[];
}

/** Reads an array by index: a given one, or one that is gathered at the first pull. */
export class ArrayReader implements Reader {
  ended = false;
  isRunning = false;
  isShared = false;
  /** Set until the values are gathered. */
  declare gatherer: Gatherer | undefined;
  declare private values: readonly unknown[] | undefined;
  declare private source: Reader | undefined;
  private index = 0;

  constructor(values: readonly unknown[] | undefined, gatherer?: Gatherer, source?: Reader) {
    this.values = values;
    this.gatherer = gatherer;
    this.source = source;
  }

  get firstRead(): Reader | undefined {
    return this.gatherer && this.source;
  }

  pull(): unknown {
    if (this.ended) return DONE;
    const values = this.values ?? this.gather();
    if (this.index < values.length) return values[this.index++];
    this.end();
    return DONE;
  }

  /** Gives all the values at once, and ends. Only for a reader that `isWhole`. */
  takeAll(): readonly unknown[] {
    const values = this.values ?? this.gather();
    this.end();
    return values;
  }

  finish(): Finished {
    const { source } = this;
    this.values = this.gatherer = this.source = undefined;
    return [source];
  }

  /** Whether no value has been read, and nobody else can read one. */
  static isWhole(reader: Reader): reader is ArrayReader {
    return reader instanceof ArrayReader && reader.index === 0 && !reader.isShared && !reader.ended;
  }

  private end(): void {
    // As a rule, gathering has read the source to its end, and there is nothing to close.
    if (this.source?.ended === false) return close(this);
    this.ended = true;
    this.values = this.source = undefined;
  }

  /** Those upstream that it would wait for gather first, so that a chain of them needs no recursion. */
  private gather(): readonly unknown[] {
    if (this.isRunning) throw runningError();
    const waiting: ArrayReader[] = [this];
    for (let reader = this.source; reader?.isRunning === false; reader = reader.firstRead) {
      if (reader instanceof ArrayReader && reader.gatherer) waiting.push(reader);
    }
    for (let reader = waiting.pop(); reader !== undefined; reader = waiting.pop()) {
      const { gatherer } = reader;
      reader.gatherer = undefined;
      reader.isRunning = true;
      reader.values ??= gatherer?.gather();
      reader.isRunning = false;
    }
    return this.values ?? [];
  }
}

/** A reader that gives the values of an array. At the first pull, `gather` reads the source into it. */
export function gathered(source: Reader, gather: () => unknown[]): Reader {
  return new ArrayReader(undefined, { gather }, source);
}

/** Whether a value is an array that iterates in the built-in way, and so can be read by index. */
export function isPlainArray(value: unknown): value is readonly unknown[] {
  return Array.isArray(value) && value[Symbol.iterator] === Array.prototype.values;
}

/** Whether a value is an array, a Set or a Map that iterates in the built-in way. */
export function isPlainCollection(value: unknown): value is Iterable<unknown> {
  if (Array.isArray(value)) return isPlainArray(value);
  const method = (value as Iterable<unknown> | undefined)?.[Symbol.iterator];
  return method === Set.prototype.values || method === Map.prototype.entries;
}
