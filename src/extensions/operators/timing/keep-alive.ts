import { isThenable, wait } from "../../../shim/async/flow.js";
import type { AsyncStage, Outcome, Sink } from "../../../shim/async/stage.js";
import { unlessStalled } from "../../async/closing.js";
import { Pacer } from "../../async/pacer.js";
import { Outlet } from "../../async/stages/outlet.js";
import { Timer } from "../../async/time.js";

/** A pull that a heartbeat has overtaken stays pending, and its answer waits for the next call. */
export function keepAliveStage(source: AsyncStage, ms: number, make: () => unknown): AsyncStage {
  const silence = new Timer(ms);
  let isPending = false;
  let isMaking = false;
  let answer: [Outcome, unknown] | undefined;

  const giveHeartbeat = (heartbeat: unknown): void => {
    isMaking = false;
    outlet.give(heartbeat);
  };
  const fail = (error: unknown): void => outlet.fail(error);
  const onSilence = (): void => {
    let heartbeat: unknown;
    isMaking = true;
    try {
      heartbeat = make();
      if (isThenable(heartbeat)) return wait(heartbeat, giveHeartbeat, fail);
    } catch (error) {
      return fail(error);
    }
    giveHeartbeat(heartbeat);
  };
  const receive: Sink = (outcome, value) => {
    isPending = false;
    answer = [outcome, value];
    silence.stop();
    outlet.advance();
  };
  const step = (): void => {
    if (!outlet.isWaiting || isMaking) return;
    if (answer) {
      const [outcome, value] = answer;
      answer = undefined;
      return outlet.forward(outcome, value);
    }
    if (!isPending) {
      isPending = true;
      source.pull(receive);
    }
    if (isPending && outlet.isOpen) silence.start(onSilence);
  };
  const outlet: Outlet = new Outlet([source], step, (exit) => {
    silence.stop();
    pacer.stop();
    return source.close(unlessStalled(exit));
  });
  const pacer = new Pacer(outlet.stage);
  return outlet.stage;
}
