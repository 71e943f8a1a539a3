// Sources that have been checked, and wait for a run.

import { withAdvice } from "../contract/advice.js";
import type { Definition } from "../contract/definition.js";
import { ArrayReader, isPlainArray } from "./array-reader.js";
import {
  abandon,
  type Candidate,
  hasNext,
  isOneShot,
  iteratorOf,
  notASource,
  readerOf,
  valuesOf,
} from "./open.js";
import { closeAfter, deferred, type Reader } from "./reader.js";

export function isSource(value: unknown): boolean {
  if (typeof value === "function" || typeof value === "string") return true;
  if (typeof value !== "object" || value === null) return false;
  const candidate: Candidate = value;
  const method = candidate[Symbol.iterator];
  if (method !== undefined && method !== null) return typeof method === "function";
  if (candidate[Symbol.asyncIterator]) return false;
  return hasNext(value) || (typeof candidate.length === "number" && candidate.length >= 0);
}

export function requireSource(caller: string, name: string, source: unknown): void {
  if (!Array.isArray(source) && !isSource(source)) throw notASource(caller, name, source);
}

/** The iterator of `values`, which is either the checked source or what that function returned. */
export function iteratorOfSource(
  caller: string,
  name: string,
  source: unknown,
  values: Candidate,
): object {
  if (values === source || isSource(values)) return iteratorOf(caller, name, values);
  // The function may have been meant as a callback.
  throw withAdvice(notASource(caller, name, values), "A function here makes the source");
}

export function secondRunError(caller: string, name: string): Error {
  return new TypeError(
    `${caller}: ${name} can be read only once. Use memoize(), or a function that makes a new one`,
  );
}

/** Opens a source that is read once, by index where it can. */
export function openOnce(caller: string, name: string, source: unknown): Reader {
  const values = valuesOf(source);
  if (isPlainArray(values)) return new ArrayReader(values);
  return readerOf(iteratorOf(caller, name, values));
}

/** A checked source that each run of a Query opens anew. */
export class Input {
  declare readonly source: unknown;
  declare private readonly caller: string;
  declare private readonly name: string;
  /** The last run's iterator, or its source if that was one-shot. */
  declare private spent: unknown;

  constructor(caller: string, name: string, source: unknown) {
    requireSource(caller, name, source);
    this.source = source;
    this.caller = caller;
    this.name = name;
    this.spent = undefined;
  }

  /** Whether a run opens it at the start, as it may be an iterator, which counts as open already. */
  get opensEarly(): boolean {
    return hasNext(this.source);
  }

  open(): Reader {
    const { caller, name } = this;
    const values = valuesOf(this.source);
    if (isPlainArray(values)) return new ArrayReader(values);
    const iterator = iteratorOfSource(caller, name, this.source, values);
    const identity = isOneShot(values) ? values : iterator;
    if (identity === this.spent) throw secondRunError(caller, name);
    this.spent = identity;
    return readerOf(iterator);
  }

  /** Gives up a one-shot source that no run has opened, for the caller to close. */
  surrender(): unknown {
    if (this.spent !== undefined || !isOneShot(this.source)) return undefined;
    return (this.spent = this.source);
  }
}

export const NO_INPUTS: readonly Input[] = [];

/** Checks those of a call's arguments that are sources. */
export function requireInputs({ name, sources }: Definition, args: unknown[]): readonly Input[] {
  if (sources === undefined) return NO_INPUTS;
  return [...sources.among(args)].map((source) => new Input(name, sources.name, source));
}

/** A reader for each input. If one fails to open, all are closed, and the receiver first. */
export function openBeside(receiver: Reader, inputs: readonly Input[]): Reader[] {
  const readers: Reader[] = [];
  // An iterator that is given twice has one reader, so that it ends once.
  let byIterator: Map<unknown, Reader> | undefined;
  try {
    for (const input of inputs) {
      if (!input.opensEarly) {
        readers.push(isPlainArray(input.source) ? input.open() : deferred(() => input.open()));
        continue;
      }
      const reader = input.open();
      const identity = reader.iterator ?? reader;
      byIterator ??= new Map([[receiver.iterator, receiver]]);
      if (!byIterator.has(identity)) byIterator.set(identity, reader);
      readers.push(byIterator.get(identity)!);
    }
  } catch (error) {
    for (const reader of [receiver, ...readers]) closeAfter(reader, error);
    abandon(inputs.map((input) => input.surrender()));
    throw error;
  }
  return readers;
}
