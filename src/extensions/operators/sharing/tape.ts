import type { AsyncStage, Closer, Outcome, Sink } from "../../../shim/async/stage.js";
import { Outlet } from "../../async/stages/outlet.js";

/** One answer of the source, once it has come. The end, or an error, has no next entry. */
export class TapeEntry {
  outcome: Outcome | undefined = undefined;
  value: unknown = undefined;
  next: TapeEntry | undefined = undefined;
  /** How many open readers have it as their next. */
  readers = 0;
}

/** A source's answers as a linked list, so that what all readers have passed can be collected. */
export class Tape {
  /** The entry for the source's next answer. */
  tail = new TapeEntry();
  private readonly source: AsyncStage;
  private readonly waiting = new Set<Outlet>();
  private isPending = false;
  /** How many more values may be pulled before the slowest reader has to move on. */
  private room: number;
  /** The next entry of the slowest reader, if there is a capacity. */
  private oldest: TapeEntry | undefined;
  /** Set while a pull waits for room. */
  private onRoom: (() => void) | undefined = undefined;

  constructor(source: AsyncStage, capacity = Infinity) {
    this.source = source;
    this.room = capacity;
    this.oldest = capacity < Infinity ? this.tail : undefined;
  }

  /** A stage that reads on from `entry`. Closing it leaves the source to `close`. */
  reader(entry: TapeEntry | undefined, close?: Closer): AsyncStage {
    const moveTo = (next: TapeEntry | undefined): void => {
      if (entry) entry.readers--;
      if (next) next.readers++;
      entry = next;
      for (; this.oldest?.next && this.oldest.readers === 0; this.room++) {
        this.oldest = this.oldest.next;
      }
      if (this.room > 0) this.onRoom?.();
    };
    const read = (): void => {
      const { outcome, value, next } = entry!;
      if (!outcome) return this.request(outlet);
      moveTo(next);
      outlet.forward(outcome, value);
    };
    const outlet: Outlet = new Outlet([this.source], read, (exit) => {
      this.waiting.delete(outlet);
      moveTo(undefined);
      return close?.(exit);
    });
    entry!.readers++;
    // The answer may come to another reader's pull.
    outlet.stage.isolate();
    return outlet.stage;
  }

  /** Takes the source's next answer, or an error in its place. Nothing comes after an end. */
  readonly record: Sink = (outcome, value) => {
    const entry = this.tail;
    if (entry.outcome) return;
    this.isPending = false;
    entry.outcome = outcome;
    entry.value = value;
    if (outcome === "value") this.tail = entry.next = new TapeEntry();
    const readers = [...this.waiting];
    this.waiting.clear();
    for (const reader of readers) reader.advance();
  };

  private request(reader: Outlet): void {
    this.waiting.add(reader);
    reader.stage.attach(this.source);
    this.pullIfWanted();
  }

  private pullIfWanted(): void {
    if (this.isPending || this.waiting.size === 0) return;
    if (this.room === 0) return this.pullWhenRoomIsMade();
    this.room--;
    this.isPending = true;
    this.source.pull(this.record);
  }

  /** The pull is made in the async context of a reader that wants it, whoever makes the room. */
  private pullWhenRoomIsMade(): void {
    if (this.onRoom) return;
    void new Promise<void>((resolve) => (this.onRoom = resolve)).then(() => {
      this.onRoom = undefined;
      this.pullIfWanted();
    });
  }
}
