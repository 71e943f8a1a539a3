import { trampoline } from "../../../shim/async/flow.js";
import type { AsyncStage, Sink } from "../../../shim/async/stage.js";
import { closeAll } from "./closing.js";
import { Outlet } from "./outlet.js";

/** The values of each stage in turn. `receiver` is the one of them that may head a long chain. */
export function chain(stages: readonly AsyncStage[], receiver = stages[0]): AsyncStage {
  let place = 0;
  const receive: Sink = (outcome, value) => {
    if (outcome === "done" && ++place < stages.length) pull();
    else outlet.forward(outcome, value);
  };
  const pull = trampoline(() => {
    if (outlet.isOpen) stages[place].pull(receive);
  });
  const outlet: Outlet = new Outlet(pull, () => closeAll(stages), receiver);
  return outlet.stage;
}
