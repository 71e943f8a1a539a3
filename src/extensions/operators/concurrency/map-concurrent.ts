import type { Exit } from "../../../shim/async/exit.js";
import { ignore, isThenable, wait } from "../../../shim/async/flow.js";
import { Slot } from "../../../shim/async/slot.js";
import type { AsyncStage, Outcome, Sink } from "../../../shim/async/stage.js";
import type { Callback } from "../../../shim/checks.js";
import { givingUp, unlessStalled } from "../../async/closing.js";
import { Outlet } from "../../async/stages/outlet.js";
import { KeyQueues } from "./key-queues.js";
import { type Invoke, MapperCall } from "./mapper-call.js";

/**
 * Pulls one value at a time. A delivered value keeps its place among the `limit` until the next
 * call. An error of the source comes after the results before it; that of a call, after those that
 * could have been delivered already.
 */
export function mapConcurrentStage(
  source: AsyncStage,
  invoke: Invoke,
  limit: number,
  isOrdered: boolean,
  keyOf: Callback | undefined,
): AsyncStage {
  /** In the order of delivery. Unordered, a call joins them only once it is ready. */
  const queue = new Slot();
  const running = isOrdered ? queue : new Slot();
  const keys = keyOf && new KeyQueues<MapperCall>();
  let room = limit;
  let hasDelivered = false;
  let pulled = 0;
  /** Whether the next value, or its key, has yet to come. */
  let isPending = false;
  /** The call that was delivered last, which serves again with its handlers. */
  let spare: MapperCall | undefined;
  let ending: [Outcome, unknown] | undefined;

  /** Drops `first` and the calls behind it. All are dropped before a listener hears of an abort. */
  function abandonFrom(first: Slot, ring: Slot, exit: Exit): void {
    const dropped: MapperCall[] = [];
    for (let call = first; call !== ring; call = call.next) dropped.push(call as MapperCall);
    for (const call of dropped) call.remove();
    for (const call of dropped) void call.task?.abandon(exit);
  }

  function succeed(call: MapperCall, result: unknown): void {
    if (!call.isQueued) return;
    call.outcome = "value";
    call.value = result;
    if (!isOrdered) queue.push(call);
    keys?.leave(call);
    outlet.advance();
  }

  function fail(call: MapperCall, error: unknown): void {
    if (!call.isQueued) return;
    if (ending?.[0] !== "error") ending = ["error", error];
    let firstLost = running.next;
    while (firstLost.outcome) firstLost = firstLost.next;
    call.task = undefined;
    abandonFrom(firstLost, running, givingUp());
    if (!outlet.isWaiting) source.close(unlessStalled())?.catch(ignore);
    outlet.advance();
  }

  function createCall(): MapperCall {
    const call = new MapperCall();
    call.onValue = (result) => succeed(call, result);
    call.onError = (error) => fail(call, error);
    return call;
  }

  function start(call: MapperCall, value: unknown, index: number): void {
    let result: unknown;
    try {
      result = invoke(call, value, index);
      if (isThenable(result)) return wait(result, call.onValue, call.onError);
    } catch (error) {
      return fail(call, error);
    }
    succeed(call, result);
  }

  /** Nothing is pulled while a key is awaited, so that calls join their queues in order. */
  function startInTurn(call: MapperCall, value: unknown, index: number): void {
    const join = (key: unknown): void => {
      isPending = false;
      keys!.join(call, key, () => {
        if (call.isQueued) start(call, value, index);
      });
      outlet.advance();
    };
    let key: unknown;
    isPending = true;
    try {
      key = keyOf!(value, index);
      if (isThenable(key)) return wait(key, join, call.onError);
    } catch (error) {
      return fail(call, error);
    }
    join(key);
  }

  const receive: Sink = (outcome, value) => {
    isPending = false;
    if (ending) return;
    if (outcome === "value") {
      const call = spare ?? createCall();
      spare = call.outcome = call.value = call.task = undefined;
      running.push(call);
      if (keys) startInTurn(call, value, pulled++);
      else start(call, value, pulled++);
    } else ending = [outcome, value];
    outlet.advance();
  };

  const step = (): void => {
    keys?.startDue();
    if (outlet.isWaiting) {
      if (hasDelivered) room++;
      hasDelivered = queue.next.outcome !== undefined;
      if (hasDelivered) outlet.give((spare = queue.next.remove() as MapperCall).value);
      else if (ending && running.isEmpty) outlet.forward(...ending);
    }
    if (ending || isPending || room === 0) return;
    room--;
    isPending = true;
    source.pull(receive);
  };
  const outlet: Outlet = new Outlet([source], step, (exit) => {
    ending ??= ["done", undefined];
    abandonFrom(queue.next, queue, exit);
    abandonFrom(running.next, running, exit);
    return source.close(unlessStalled(exit));
  });
  return outlet.stage;
}
