// Stages that give up on their source. They also stop waiting for it to close, since a pull that is
// stuck further up the chain can hold that up.

import type { Closing, Exit } from "../../../shim/async/exit.js";
import { ignore } from "../../../shim/async/flow.js";
import type { AsyncStage, Sink } from "../../../shim/async/stage.js";
import { namedError, onAbort, reasonOf } from "../../async/abort.js";
import { givingUp } from "../../async/closing.js";
import { Pacer } from "../../async/pacer.js";
import { Outlet } from "../../async/stages/outlet.js";
import { Timer } from "../../async/time.js";
import type { AbortSignalLike } from "../../contract/async-types.js";

/** The wait for a source to close, which can be cut short. */
class LimitedWait {
  cutShort: () => void = ignore;

  /** `onOver` runs as soon as nothing is waited for any more. */
  on(closing: Closing, onOver: () => void): Closing {
    this.cutShort();
    if (!closing) {
      onOver();
      return undefined;
    }
    const cut = new Promise<void>((resolve) => (this.cutShort = resolve));
    return Promise.race([closing, cut]).finally(onOver);
  }
}

export function timeoutStage(caller: string, source: AsyncStage, ms: number): AsyncStage {
  const timer = new Timer(ms);
  const wait = new LimitedWait();
  let isPending = false;

  const receive: Sink = (outcome, value) => {
    if (!outlet.isOpen) return;
    isPending = false;
    timer.stop();
    outlet.forward(outcome, value);
  };
  const onPullDue = (): void => {
    const error = namedError("TimeoutError", `${caller}: no value came within ${ms} ms`);
    outlet.fail(error, givingUp(error));
  };
  const pull = (): void => {
    isPending = true;
    // Pausing a short pull could be what makes it late.
    pacer.spareSources();
    source.pull(receive);
    if (isPending && outlet.isOpen) timer.start(onPullDue);
  };
  const close = (exit: Exit): Closing => {
    timer.stop();
    pacer.stop();
    const closing = source.close(isPending ? givingUp(exit.reason) : exit);
    if (closing) timer.start(() => void close(givingUp(exit.reason)));
    return wait.on(closing, () => timer.stop());
  };
  const outlet: Outlet = new Outlet([source], pull, close);
  const pacer = new Pacer(outlet.stage);
  return outlet.stage;
}

export function signalStage(source: AsyncStage, signal: AbortSignalLike): AsyncStage {
  const wait = new LimitedWait();
  let isPending = false;
  let stopListening = ignore;

  const receive: Sink = (outcome, value) => {
    isPending = false;
    outlet.forward(outcome, value);
  };
  const giveUp = (): void => {
    const exit = givingUp(reasonOf(signal));
    // With no call waiting, the stage stays open to give the reason to the next one.
    if (outlet.isWaiting) outlet.fail(exit.reason, exit);
    else void close(exit);
  };
  const pull = (): void => {
    if (signal.aborted) return giveUp();
    isPending = true;
    source.pull(receive);
  };
  const close = (exit: Exit): Closing => {
    pacer.stop();
    const closing = source.close(isPending ? givingUp(exit.reason) : exit);
    return wait.on(closing, stopListening);
  };
  const outlet: Outlet = new Outlet([source], pull, close);
  const pacer = new Pacer(outlet.stage);
  outlet.stage.isolate();
  if (signal.aborted) giveUp();
  else stopListening = onAbort(signal, giveUp);
  return outlet.stage;
}
