import type { AsyncStage, Sink } from "../../../shim/async/stage.js";
import { DONE } from "../../../shim/done.js";
import { Outlet } from "../../async/stages/outlet.js";
import { type Rate, RateWindow } from "./rate-window.js";

/** It pulls before it waits, so that the end of the source is not held back. */
export function rateLimitStage(source: AsyncStage, rate: Rate): AsyncStage {
  const window = new RateWindow(rate, () => outlet.advance());
  let isPending = false;
  let held: unknown = DONE;

  const receive: Sink = (outcome, value) => {
    isPending = false;
    if (outcome !== "value") return outlet.forward(outcome, value);
    held = value;
    outlet.advance();
  };
  const step = (): void => {
    if (!outlet.isWaiting || isPending) return;
    if (held === DONE) {
      isPending = true;
      return source.pull(receive);
    }
    if (!window.reserve(1)) return;
    window.start(1, true);
    const value = held;
    held = DONE;
    outlet.give(value);
  };
  const outlet: Outlet = new Outlet([source], step, (exit) => {
    window.stopTimers();
    return source.close(exit);
  });
  return outlet.stage;
}
