import type { Closing, Exit } from "../../../shim/async/exit.js";
import type { AsyncStage, Outcome } from "../../../shim/async/stage.js";
import { badValue } from "../../../shim/checks.js";
import { RingBuffer } from "../../collections/ring-buffer.js";
import { requireCount } from "../../contract/arguments.js";
import type { ChannelOptions, Overflow } from "../../contract/async-options.js";
import { Outlet } from "./outlet.js";

/** How many values a mailbox buffers, and what it does with one more. */
export interface Buffering {
  readonly caller: string;
  readonly capacity: number;
  readonly overflow: Overflow;
}

export const bufferOptions: readonly string[] = ["capacity", "overflow"];

/** Reads `{ capacity, overflow }`. The first of `overflows` is the default. */
function requireBuffering(
  caller: string,
  options: ChannelOptions,
  defaultCapacity: number,
  overflows: readonly Overflow[],
): Buffering {
  const { capacity = defaultCapacity, overflow = overflows[0] } = options;
  if (!overflows.includes(overflow)) {
    throw badValue(caller, `overflow must be one of "${overflows.join('", "')}"`, overflow);
  }
  return {
    caller,
    capacity: requireCount(caller, "capacity", capacity),
    overflow,
  };
}

/** For values whose sender can wait. */
export function requireWaitingBuffer(
  caller: string,
  options: ChannelOptions,
  defaultCapacity: number,
): Buffering {
  const overflows = ["wait", "dropOldest", "dropNewest", "error"] as const;
  return requireBuffering(caller, options, defaultCapacity, overflows);
}

/** For values whose sender cannot. */
export function requireEventBuffer(caller: string, options: ChannelOptions): Buffering {
  return requireBuffering(caller, options, 10_000, ["error", "dropOldest", "dropNewest"]);
}

/** What a mailbox tells the code that fills it. */
export interface Supplier {
  /** The reader waits, and the mailbox is empty. */
  readonly onDemand?: () => void;
  /** The mailbox takes no more values. It is called once, and what it throws goes to the reader. */
  readonly onShut?: () => void;
  /** The reader is done with the mailbox. It comes before any `onShut` that it causes. */
  readonly onClose?: (exit: Exit) => Closing;
}

/** A value that waits for room in the buffer. */
interface Sender {
  readonly value: unknown;
  readonly settle: (isTaken: boolean) => void;
}

/** Turns pushes into the answers to pulls. */
export class Mailbox {
  readonly stage: AsyncStage;
  private readonly outlet: Outlet;
  private readonly buffering: Buffering;
  private readonly supplier: Supplier;
  private readonly values = new RingBuffer<unknown>();
  private readonly senders = new RingBuffer<Sender>();
  private ending: [Outcome, unknown] | undefined = undefined;

  constructor(buffering: Buffering, supplier: Supplier = {}) {
    this.buffering = buffering;
    this.supplier = supplier;
    this.outlet = new Outlet(
      [],
      () => this.deliver(),
      (exit) => this.close(exit),
    );
    this.stage = this.outlet.stage;
    // A pull is answered on the stack of whoever pushes.
    this.stage.isolate();
  }

  get isShut(): boolean {
    return this.ending !== undefined;
  }

  get isFull(): boolean {
    return this.values.size >= this.buffering.capacity + Number(this.outlet.isWaiting);
  }

  /** Whether the value was taken or buffered. It is a promise if the value has to wait. */
  push(value: unknown): boolean | Promise<boolean> {
    const { values, outlet } = this;
    const { caller, capacity, overflow } = this.buffering;
    if (this.ending) return false;
    if (this.senders.size === 0 && !this.isFull) {
      values.push(value);
      outlet.advance();
      return true;
    }
    if (overflow === "wait") return new Promise((settle) => this.senders.push({ value, settle }));
    if (overflow === "error") {
      const message = `${caller}: more than ${capacity} values wait for the reader. Raise capacity, or set overflow`;
      this.shut("error", new RangeError(message));
    }
    if (overflow !== "dropOldest" || capacity === 0) return false;
    values.shift();
    values.push(value);
    return true;
  }

  /** Ends, or fails, after the values already pushed. Only the first call counts. */
  shut(outcome: Outcome, error?: unknown): void {
    if (this.ending) return;
    this.ending = [outcome, error];
    try {
      this.supplier.onShut?.();
    } catch (shuttingError) {
      if (outcome !== "error") this.ending = ["error", shuttingError];
    }
    this.outlet.advance();
  }

  private deliver(): void {
    const { values, outlet } = this;
    if (!outlet.isWaiting) return;
    const sender = this.senders.shift();
    if (sender) {
      values.push(sender.value);
      sender.settle(true);
    }
    if (values.size > 0) outlet.give(values.shift());
    else if (this.ending) outlet.forward(...this.ending);
    else this.supplier.onDemand?.();
  }

  private close(exit: Exit): Closing {
    const closing = this.supplier.onClose?.(exit);
    const wasShut = this.isShut;
    this.shut("done");
    this.values.clear();
    for (let sender; (sender = this.senders.shift());) sender.settle(false);
    const [outcome, error] = this.ending!;
    return !wasShut && outcome === "error" ? Promise.reject(error) : closing;
  }
}
