import type { Callback } from "../checks.js";
import { type Handler, isThenable, trampoline, wait } from "./flow.js";
import { Slot } from "./slot.js";
import { AsyncStage, type Sink } from "./stage.js";

/** One pull for each call, and one more for each rejected value. Delivered in order. */
export function filterAsyncStage(source: AsyncStage, predicate: Callback): AsyncStage {
  const calls = new Slot();
  /** One for each call, in the source's order. */
  const pulls = new Slot();
  /** A call that overlaps no other stays out of the queues, until a second one comes. */
  let soleCall: Sink | undefined;
  let soleSlot: Slot;
  let pulled = 0;
  let spare: (() => void) | undefined;

  const deliver = trampoline(() => {
    while (!calls.isEmpty) {
      const { outcome, value } = pulls.next;
      if (outcome === undefined) return;
      // "done" stays at the front, and answers all calls.
      if (outcome !== "done") pulls.next.remove();
      calls.shift()(outcome, value);
    }
  });

  function createLane(): () => void {
    const slot = new Slot();
    let index: number;
    let pullsWanted = 0;
    const settle: Sink = (outcome, value) => {
      const sink = soleCall;
      if (sink) {
        soleCall = undefined;
        spare = lane;
        return sink(outcome, value);
      }
      slot.outcome = outcome;
      slot.value = value;
      deliver();
    };
    const decide: Handler = (passes) => (passes ? settle("value", slot.value) : lane());
    const fail: Handler = (error) => stage.fail(error, settle);
    const receive: Sink = (outcome, value) => {
      if (outcome !== "value") {
        stage.ended = true;
        return settle(outcome, value);
      }
      let passes: unknown;
      try {
        passes = predicate((slot.value = value), index);
        if (isThenable(passes)) return wait(passes, decide, fail);
      } catch (error) {
        return fail(error);
      }
      decide(passes);
    };
    const lane = (): void => {
      if (pullsWanted++ > 0) return;
      do {
        if (!soleCall) pulls.push(slot);
        index = pulled++;
        if (stage.ended) settle("done");
        else source.pull(receive);
        // Its move to the back may have let others through.
        if (!soleCall && pulls.next.outcome) deliver();
      } while (--pullsWanted > 0);
    };
    if (soleCall) soleSlot = slot;
    return lane;
  }

  const stage: AsyncStage = new AsyncStage((sink) => {
    if (soleCall) {
      calls.push(new Slot(soleCall));
      pulls.push(soleSlot);
    }
    soleCall = calls.isEmpty ? sink : undefined;
    if (!soleCall) calls.push(new Slot(sink));
    const lane = spare ?? createLane();
    spare = undefined;
    lane();
  }, source);
  return stage;
}
