// Under `keepOpen`, a reader may leave while its pull is pending. The source cannot take that pull
// back, so it is handed over: its answer goes to whoever reads the source next.

import { ignore } from "../../../shim/async/flow.js";
import { Slot } from "../../../shim/async/slot.js";
import { AsyncStage, type AsyncStep, type Closer, type Sink } from "../../../shim/async/stage.js";
import { RingBuffer } from "../../collections/ring-buffer.js";
import { givingUp } from "../closing.js";
import { Outlet } from "../stages/outlet.js";

/** A reader's call, which waits for an answer. */
class Claim extends Slot {
  /** Resumes the call on a promise of its own, and so in its reader's async context. */
  wake: () => void = ignore;
}

/** Matches the answers of one source with the calls of its readers, both in their order. */
class Handover {
  /** The pulls whose answers no reader has had. One has an outcome once it is answered. */
  private readonly pulls = new RingBuffer<Slot>();
  private readonly claims = new Slot();
  private claimCount = 0;

  get hasSparePull(): boolean {
    return this.pulls.size > this.claimCount;
  }

  get hasPendingPull(): boolean {
    return this.pulls.size > 0 && this.pulls.at(-1)!.outcome === undefined;
  }

  /** Answers `sink`, and calls `pull` only if no pull has been left over. */
  ask(pull: AsyncStep, sink: Sink): Claim {
    const claim = new Claim(sink);
    const needsPull = !this.hasSparePull;
    this.claims.push(claim);
    this.claimCount++;
    if (needsPull) this.startPull(pull);
    if (this.claims.next === claim && this.hasAnswer) this.answer(claim);
    else void new Promise<void>((wake) => (claim.wake = wake)).then(() => this.answer(claim));
    return claim;
  }

  /** A stage that reads through `pull`, and leaves a pending one to the next reader when it closes. */
  reader(source: AsyncStage, pull: AsyncStep, close?: Closer): AsyncStage {
    let claim: Claim | undefined;
    const read = (): void => {
      claim = this.ask(pull, outlet.forward);
      // The pull itself may have ended the run.
      if (!outlet.isOpen) this.remove(claim);
    };
    const outlet: Outlet = new Outlet([source], read, (exit) => {
      if (claim) this.remove(claim);
      return close?.(exit);
    });
    return outlet.stage;
  }

  private get hasAnswer(): boolean {
    return this.pulls.at(0)?.outcome !== undefined;
  }

  private startPull(pull: AsyncStep): void {
    const answer = new Slot();
    this.pulls.push(answer);
    pull((outcome, value) => {
      answer.outcome = outcome;
      answer.value = value;
      this.wakeFirst();
    });
  }

  private answer(claim: Claim): void {
    if (!claim.isQueued) return;
    const { outcome, value } = this.pulls.shift()!;
    this.remove(claim);
    claim.sink!(outcome!, value);
  }

  private remove(claim: Claim): void {
    if (!claim.isQueued) return;
    claim.remove();
    this.claimCount--;
    this.wakeFirst();
  }

  private wakeFirst(): void {
    if (this.claimCount > 0 && this.hasAnswer) (this.claims.next as Claim).wake();
  }
}

const handovers = /* @__PURE__ */ new WeakMap<object, Handover>();

function handoverOf(source: object): Handover {
  if (!handovers.has(source)) handovers.set(source, new Handover());
  return handovers.get(source)!;
}

/** Reads a program's own iterator through `record`, and leaves it open. */
export function keptIteratorStage(iterator: object, record: AsyncStage): AsyncStage {
  return handoverOf(iterator).reader(record, (sink) => record.pull(sink));
}

/** `record`, after any answer that a reader under `keepOpen` has left behind in its iterator. */
export function afterLeftovers(iterator: object, record: AsyncStage): AsyncStage {
  const handover = handovers.get(iterator);
  if (!handover?.hasSparePull) return record;
  const pull: AsyncStep = (sink) => record.pull(sink);
  // A generator answers `return` only after the pulls before it, and nobody waits for those.
  const close: Closer = (exit) =>
    record.close(handover.hasPendingPull ? givingUp(exit.reason) : exit);
  return handover.reader(record, pull, close);
}

/**
 * Reads the stage behind one of our own iterators, and leaves it open. From then on all its pulls go
 * through the handover, so that a plain `next()` gets what was left behind too.
 */
export function keptHelperStage(helper: AsyncStage): AsyncStage {
  const handover = handoverOf(helper);
  const pull: AsyncStep = (sink) => AsyncStage.prototype.pull.call(helper, sink);
  helper.pull = (sink) => void handover.ask(pull, sink);
  return handover.reader(helper, pull);
}
