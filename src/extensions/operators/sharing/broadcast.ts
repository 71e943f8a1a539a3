import { type Closing, type Exit, NO_WAIT } from "../../../shim/async/exit.js";
import { ignore, wait } from "../../../shim/async/flow.js";
import type { AsyncStage, Sink } from "../../../shim/async/stage.js";
import { unlessStalled } from "../../async/closing.js";
import { Pacer } from "../../async/pacer.js";
import { Handle } from "../../async/sources/handle.js";
import { Run } from "../../async/sources/run.js";
import type { CheckedSource } from "../../async/sources/source.js";
import { type Buffering, Mailbox } from "../../async/stages/mailbox.js";
import { withCloser } from "../../async/stages/outlet.js";
import { afterRealDelay, type Cancel, inNextTurn } from "../../async/time.js";

/** When no reader has asked for a value in this long, they have all stalled. */
const stallMs = 1000;

/**
 * One run of a source, whose values go to the mailbox of each reader. It keeps to the pace of the
 * fastest reader, unless a full mailbox makes it wait. But readers that are behind would then leave
 * stale values in the source for the next one that joins. So it reads on by itself if mailboxes drop
 * values, and if they fail it does so once all readers have stalled.
 */
export class Broadcast {
  /** Whether the source has ended or the last reader has left, so that nobody can join. */
  isOver = false;
  private readonly source: AsyncStage;
  private readonly buffering: Buffering;
  private readonly readers = new Set<Mailbox>();
  /** The readers that want the next value. */
  private readonly asking = new Set<Mailbox>();
  /** The readers whose mailbox has been full since it was last empty. */
  private readonly behind = new Set<Mailbox>();
  /** Whether a value is being pulled, or has yet to get into every mailbox. */
  private isBusy = false;
  private awaitedMailboxes = 0;
  private readsOn = false;
  private demands = 0;
  private cancelTurn: Cancel = ignore;
  private cancelStallWatch: Cancel | undefined = undefined;

  constructor(shared: CheckedSource, buffering: Buffering) {
    const source = new Handle(shared, new Run()).stage;
    this.buffering = buffering;
    this.source = withCloser(source, (exit) => {
      pacer.stop();
      this.cancelTurn();
      this.cancelStallWatch?.();
      return source.close(exit);
    });
    // Readers could not come or go if a source that never waits kept the event loop from turning.
    const pacer = new Pacer(this.source);
  }

  /** The stage of a new reader. */
  join(): AsyncStage {
    const reader: Mailbox = new Mailbox(this.buffering, {
      onDemand: () => {
        this.asking.add(reader);
        this.behind.delete(reader);
        this.demands++;
        this.readsOn = this.buffering.overflow.startsWith("drop");
        this.pullIfWanted();
      },
      // A reader that has overflowed may never pull again, so it must not keep the source open.
      onShut: () => {
        if (!this.isOver) void this.leave(reader, { waits: NO_WAIT, reason: undefined });
      },
      onClose: (exit) => this.leave(reader, exit),
    });
    this.readers.add(reader);
    return reader.stage;
  }

  private leave(reader: Mailbox, exit: Exit): Closing {
    this.asking.delete(reader);
    this.behind.delete(reader);
    this.readers.delete(reader);
    if (this.readers.size > 0) return undefined;
    this.isOver = true;
    return this.source.close(unlessStalled(exit));
  }

  private get isWanted(): boolean {
    return !this.isOver && (this.readsOn || this.asking.size > 0);
  }

  private pullIfWanted(): void {
    if (this.isBusy || !this.isWanted) return;
    this.isBusy = true;
    // The tick lets readers that start together all join before the first value.
    wait(undefined, this.pull, ignore);
  }

  private readonly pull = (): void => {
    if (this.isWanted) this.source.pull(this.receive);
    else this.isBusy = false;
  };

  private readonly receive: Sink = (outcome, value) => {
    this.asking.clear();
    if (outcome !== "value") {
      this.isOver = true;
      for (const reader of this.readers) reader.shut(outcome, value);
    } else if (this.buffering.overflow === "wait") this.sendAndWait(value);
    else this.send(value);
  };

  private sendAndWait(value: unknown): void {
    this.awaitedMailboxes = 1;
    for (const reader of this.readers) {
      const taking = reader.push(value);
      if (typeof taking === "boolean") continue;
      this.awaitedMailboxes++;
      wait(taking, this.onTaken, ignore);
    }
    this.onTaken();
  }

  private readonly onTaken = (): void => {
    if (--this.awaitedMailboxes === 0) this.goOn();
  };

  /** A reader whose mailbox has just filled may only be in a burst, so it gets a turn to catch up. */
  private send(value: unknown): void {
    let needsTurn = false;
    for (const reader of this.readers) {
      void reader.push(value);
      if (!reader.isFull || reader.isShut || this.behind.has(reader)) continue;
      this.behind.add(reader);
      needsTurn = true;
    }
    if (needsTurn && !this.isOver) this.cancelTurn = inNextTurn(this.goOn);
    else this.goOn();
  }

  private readonly goOn = (): void => {
    this.isBusy = false;
    this.pullIfWanted();
    if (this.buffering.overflow === "error") this.watchForStall();
  };

  private watchForStall(): void {
    if (this.isBusy || this.isOver || this.cancelStallWatch) return;
    const { demands } = this;
    this.cancelStallWatch = afterRealDelay(stallMs, () => {
      this.cancelStallWatch = undefined;
      this.readsOn = this.demands === demands;
      this.pullIfWanted();
      this.watchForStall();
    });
  }
}
