import { type Chunk, cut } from "../chunks.js";
import { LARGEST_CHUNK } from "./chunk-sizer.js";

// The bounds on reading ahead, in chunks for each thread.
const AHEAD_OF_A_BUSY_READER = 2;
/** While the reader waits for one slow chunk, the other threads need work. */
const AHEAD_OF_A_WAITING_READER = 32;
const AHEAD_IN_LARGEST_CHUNKS = 4;

export type PartResult = { readonly items: Chunk } | { readonly error: unknown };

/** A stretch of the source. It has `values` while it waits for a thread, and an `outcome` once done. */
export interface Part {
  length: number;
  values?: Chunk | undefined;
  outcome?: PartResult;
}

const waiting = (values: Chunk): Part => ({ length: values.length, values });

/** All that a run has read and not yet delivered, in the order of the source. */
export class Backlog {
  /** Whether no more is to be read: the source has ended, or nothing later can matter. */
  isComplete = false;
  private readonly parts: Part[] = [];
  private readonly isOrdered: boolean;

  constructor(isOrdered: boolean) {
    this.isOrdered = isOrdered;
  }

  get isSpent(): boolean {
    return this.isComplete && this.parts.length === 0;
  }

  /** How many values are still to be started. It is Infinity until the source has ended. */
  countRemaining(): number {
    if (!this.isComplete) return Infinity;
    return this.parts.reduce((count, { values }) => count + (values?.length ?? 0), 0);
  }

  /** How many parts, from the front, may be worked on. */
  reach(threads: number, isReaderWaiting: boolean): number {
    const near = threads * AHEAD_OF_A_BUSY_READER;
    if (!isReaderWaiting) return near;
    let room = threads * AHEAD_IN_LARGEST_CHUNKS * LARGEST_CHUNK;
    const firstBeyond = this.parts.findIndex(({ length }) => (room -= length) < 0);
    const far = threads * AHEAD_OF_A_WAITING_READER;
    return firstBeyond < 0 ? far : Math.min(far, Math.max(near, firstBeyond));
  }

  /** Whether to read on. A spare part for each thread reveals the end in time to shrink the chunks. */
  wantsMore(threads: number, reach: number): boolean {
    const unfinished = this.parts.filter(({ outcome }) => !outcome);
    return this.parts.length < reach && unfinished.length <= threads * 2;
  }

  /** How many chunks of `size` are waiting within reach. */
  countReady(size: number, reach: number): number {
    let count = 0;
    for (const { values } of this.parts.slice(0, reach)) {
      if (values) count += Math.ceil(values.length / size);
    }
    return count;
  }

  append(values: Chunk): void {
    if (this.isComplete) return;
    if (values.length > 0) this.parts.push(waiting(values));
    else this.isComplete = true;
  }

  appendError(error: unknown): void {
    if (!this.isComplete) this.parts.push({ length: 0, outcome: { error } });
    this.isComplete = true;
  }

  /** Starts the first values that are waiting, at most `size` of them. */
  start(size: number): [Part, Chunk] {
    const part = this.parts.find(({ values }) => values)!;
    const values = part.values!;
    part.values = undefined;
    if (values.length <= size) return [part, values];
    this.handBack(part, cut(values, size));
    return [part, cut(values, 0, size)];
  }

  /** Makes the last values of a running part wait again, as a part of their own. */
  handBack(part: Part, rest: Chunk): void {
    const index = this.parts.indexOf(part);
    if (index < 0) return;
    part.length -= rest.length;
    this.parts.splice(index + 1, 0, waiting(rest));
  }

  /** Ends the run at a part that found the answer or failed. Drops the parts that no longer matter. */
  endAt(part: Part, failure?: { error: unknown }): void {
    const index = this.parts.indexOf(part);
    if (index < 0) return;
    this.isComplete = true;
    if (this.isOrdered) this.parts.length = index + 1;
    else this.parts.splice(0, Infinity, ...this.parts.filter(({ outcome }) => outcome));
    if (failure) this.parts.push({ length: 0, outcome: failure });
  }

  /** Removes and gives the outcome that is next for the reader, if it is there. */
  shift(): PartResult | undefined {
    // Even with `ordered: false`, an error waits until the values before it have been delivered.
    const index = this.parts.findIndex(({ outcome }, place) =>
      place === 0 ? outcome : !this.isOrdered && outcome && "items" in outcome,
    );
    return index < 0 ? undefined : this.parts.splice(index, 1)[0].outcome;
  }
}
