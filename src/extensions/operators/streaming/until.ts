import type { Closing, Exit } from "../../../shim/async/exit.js";
import { ignore, isThenable, wait } from "../../../shim/async/flow.js";
import type { AsyncStage, Sink } from "../../../shim/async/stage.js";
import {
  isCausedByAbort,
  isSignal,
  notASignal,
  onAbort,
  withoutAbortError,
} from "../../async/abort.js";
import { unlessStalled } from "../../async/closing.js";
import { Pacer } from "../../async/pacer.js";
import { Outlet } from "../../async/stages/outlet.js";
import type { AbortSignalLike } from "../../contract/async-types.js";

/** A promise as a signal, which aborts when the promise settles. */
class PromiseSignal implements AbortSignalLike {
  aborted = false;
  reason: unknown = undefined;
  hasRejected = false;
  /** `onAbort` adds only one. */
  private listener = ignore;

  constructor(promise: unknown) {
    const abort = (): void => {
      this.aborted = true;
      this.listener();
    };
    wait(promise, abort, (error) => {
      this.hasRejected = true;
      this.reason = error;
      abort();
    });
  }

  addEventListener(_type: "abort", listener: () => void): void {
    this.listener = listener;
  }

  removeEventListener(): void {
    this.listener = ignore;
  }
}

/** A promise never lets go of a handler, so all the runs that wait for one share a signal. */
const promiseSignals = /* @__PURE__ */ new WeakMap<object, PromiseSignal>();

export function requireEndSignal(caller: string, end: unknown): AbortSignalLike {
  if (isSignal(end)) return end;
  if (!isThenable(end))
    throw notASignal(caller, "signalOrPromise must be an AbortSignal or a promise", end);
  const signal = promiseSignals.get(end as object) ?? new PromiseSignal(end);
  promiseSignals.set(end as object, signal);
  return signal;
}

/** The source is closed as soon as the signal aborts, even while the reader is busy. */
export function untilStage(source: AsyncStage, signal: AbortSignalLike): AsyncStage {
  let stopListening = ignore;
  let isPending = false;
  /** The closing that the signal has started. Its error is kept for the reader. */
  let closing: Closing;
  let isStopped = false;
  /** A promise that has settled says so only after a tick, and until then nothing may be pulled. */
  let needsTick = signal instanceof PromiseSignal;

  function closeSource(exit: Exit): Closing {
    stopListening();
    pacer.stop();
    return withoutAbortError(source.close(exit), signal);
  }

  const stop = (): void => {
    if (!isStopped) {
      isStopped = true;
      closing = closeSource({ ...unlessStalled(), reason: signal.reason });
      closing?.catch(ignore);
    }
    if (signal instanceof PromiseSignal && signal.hasRejected) outlet.fail(signal.reason);
    else outlet.end();
  };
  const receive: Sink = (outcome, value) => {
    isPending = false;
    if (isStopped) return;
    // The source may follow the same signal, and have heard of it first.
    if (outcome === "error" && isCausedByAbort(value, signal)) stop();
    else outlet.forward(outcome, value);
  };
  const pull = (): void => {
    if (signal.aborted) return stop();
    if (needsTick) {
      needsTick = false;
      return wait(undefined, () => outlet.advance(), ignore);
    }
    isPending = true;
    source.pull(receive);
  };
  const outlet: Outlet = new Outlet([source], pull, (exit) => {
    if (!isStopped) return closeSource(isPending ? unlessStalled(exit) : exit);
    // The source has been closed already, but this exit may wait for less.
    void source.close(unlessStalled(exit));
    return closing;
  });
  const pacer = new Pacer(outlet.stage);
  outlet.stage.isolate();
  if (signal.aborted) stop();
  else stopListening = onAbort(signal, stop);
  return outlet.stage;
}
