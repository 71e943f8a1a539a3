import type { Closing, Exit } from "../../shim/async/exit.js";
import type { AsyncStage } from "../../shim/async/stage.js";
import type { Callback } from "../../shim/checks.js";
import type { AbortSignalLike } from "../contract/async-types.js";
import { withoutAbortError } from "./abort.js";
import { Timer } from "./time.js";

interface Controller {
  readonly signal: AbortSignalLike;
  abort(reason: unknown): void;
}

declare const AbortController: new () => Controller;

const plainParameters = /^[\w$\s]*\([\w$\s,:{}[\]]*\)|^(async\s+)?[\w$]+\s*=>/;
const hiddenReads = /\b(arguments|eval)\b|\[(native code|bytecode)\]/;

/**
 * A signal costs many times what the rest of a call does, so none is made for a function whose text
 * proves that it cannot see the argument at `place`. `length` alone would miss rest and default
 * parameters.
 */
export function maySeeSignal(callback: Callback, place: number): boolean {
  const text = Function.prototype.toString.call(callback);
  return callback.length > place || !plainParameters.test(text) || hiddenReads.test(text);
}

/** A program's work that is under way, with its signal and any timer that is set for it. */
export class Task {
  isAborted = false;
  private controller: Controller | undefined;
  private timer: Timer | undefined = undefined;

  constructor(needsSignal: boolean) {
    this.controller = needsSignal ? new AbortController() : undefined;
  }

  get signal(): AbortSignalLike | undefined {
    return this.controller?.signal;
  }

  /**
   * The one way to end unfinished work. The abort comes first, as it frees a source that is stuck in
   * a read. Then the source that the work has given is closed, if there is one.
   */
  abandon(exit: Exit, source?: AsyncStage): Closing {
    this.isAborted = true;
    this.stopTimer();
    this.abortSignal(exit.reason);
    return withoutAbortError(source?.close(exit), this.signal);
  }

  /** Ends one attempt at the work, which may go on with another. */
  abortSignal(reason: unknown): void {
    this.controller?.abort(reason);
  }

  /** Gives the next attempt a signal of its own, and ends whatever the last one has left running. */
  renewSignal(reason: unknown): void {
    this.abortSignal(reason);
    this.controller &&= new AbortController();
  }

  startTimer(ms: number, onDue: () => void): void {
    this.timer = new Timer(ms);
    this.timer.start(onDue);
  }

  stopTimer(): void {
    this.timer?.stop();
  }
}
