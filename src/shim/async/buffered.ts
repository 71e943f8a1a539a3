import { trampoline } from "./flow.js";
import { Slot } from "./slot.js";
import { AsyncStage } from "./stage.js";

/** While a call waits, keeps `size` pulls in flight or unread. Delivered in order. */
export function bufferedAsyncStage(source: AsyncStage, size: number): AsyncStage {
  const calls = new Slot();
  const pulls = new Slot();
  let held = 0;
  let isExhausted = false;

  const advance = trampoline(() => {
    while (!calls.isEmpty) {
      for (; held < size && !stage.ended && !isExhausted; held++) {
        const slot = pulls.push(new Slot());
        source.pull((outcome, value) => {
          if (outcome !== "value") isExhausted = true;
          slot.outcome = outcome;
          slot.value = value;
          advance();
        });
      }
      const { value } = pulls.next;
      const outcome = pulls.isEmpty ? "done" : pulls.next.outcome;
      if (outcome === undefined) return;
      if (outcome !== "value") stage.ended = true;
      // "done" stays at the front, and answers all calls.
      if (outcome !== "done") pulls.next.remove();
      held--;
      calls.shift()(outcome, value);
    }
  });

  const stage: AsyncStage = new AsyncStage((sink) => {
    calls.push(new Slot(sink));
    advance();
  }, source);
  return stage;
}
