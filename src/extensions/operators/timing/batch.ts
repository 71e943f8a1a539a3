import { ignore, wait } from "../../../shim/async/flow.js";
import type { AsyncStage, Outcome, Sink } from "../../../shim/async/stage.js";
import { badValue, type Callback } from "../../../shim/checks.js";
import { unlessStalled } from "../../async/closing.js";
import { Pacer } from "../../async/pacer.js";
import { Outlet } from "../../async/stages/outlet.js";
import { transform } from "../../async/stages/transform.js";
import { Timer } from "../../async/time.js";
import { optionOf, requireKey } from "../../contract/arguments.js";
import type { BatchOptions } from "../../contract/async-options.js";

/** How the values of a batch are weighed, and how much they may weigh together. */
export interface Weighing {
  readonly caller: string;
  readonly weightOf: Callback;
  readonly maxWeight: number;
}

export function optionalWeighing(caller: string, options: BatchOptions): Weighing | undefined {
  const weight = optionOf(caller, "weight", options);
  const maxWeight = optionOf(caller, "maxWeight", options);
  if (weight === undefined && maxWeight === undefined) return undefined;
  const weightOf = requireKey(caller, "weight", weight!);
  if (typeof maxWeight !== "number")
    throw badValue(caller, "maxWeight must be a number", maxWeight);
  if (maxWeight > 0) return { caller, weightOf, maxWeight };
  throw badValue(caller, "maxWeight must be more than 0", maxWeight, RangeError);
}

type Weighed = readonly [value: unknown, weight: number];

function weighedStage(source: AsyncStage, { caller, weightOf }: Weighing): AsyncStage {
  return transform(source, weightOf, (weight, value, index): Weighed => {
    if (typeof weight === "number" && weight >= 0) return [value, weight];
    const rule = `the weight of the value at index ${index} must be a number, 0 or more`;
    throw badValue(caller, rule, weight, typeof weight === "number" ? RangeError : TypeError);
  });
}

/**
 * A source cannot be asked whether a value is waiting. One that is comes within this many microtasks,
 * even through a stream and several async steps, and counting them needs no clock.
 */
const ticksForWaitingValue = 64;

/** Pulls only while a call waits. A pull that outlasts its batch starts the next one. */
export function batchStage(
  values: AsyncStage,
  size: number,
  maxWaitMs: number,
  weighing: Weighing | undefined,
): AsyncStage {
  const source = weighing ? weighedStage(values, weighing) : values;
  const maxWeight = weighing?.maxWeight ?? Infinity;
  const timer = new Timer(maxWaitMs);
  /** At most two: one that a value did not fit into, and that value alone. */
  const finished: unknown[][] = [];
  let batch: unknown[] = [];
  let batchWeight = 0;
  /** Whether the batch fell due while the reader was busy, and so was not being filled. */
  let isOverdue = false;
  let ticksLeft = 0;
  let isPending = false;
  let ending: [Outcome, unknown] | undefined;

  function finishBatch(): void {
    if (batch.length === 0) return;
    finished.push(batch);
    batch = [];
    batchWeight = 0;
    isOverdue = false;
    timer.stop();
  }

  function add(value: unknown, weight: number): void {
    if (batchWeight + weight > maxWeight) finishBatch();
    batchWeight += weight;
    ticksLeft = ticksForWaitingValue;
    if (batch.push(value) >= size || batchWeight > maxWeight) finishBatch();
    else if (batch.length === 1) timer.start(onDue);
  }

  function onDue(): void {
    if (outlet.isWaiting) finishBatch();
    else isOverdue = true;
    outlet.advance();
  }

  /** Leaves an overdue batch open for the values that are waiting. The timer limits an endless supply. */
  function catchUp(): void {
    const overdue = batch;
    const onTick = (): void => {
      if (batch !== overdue || !outlet.isOpen) return;
      if (ticksLeft-- > 0) wait(undefined, onTick, ignore);
      else onDue();
    };
    isOverdue = false;
    ticksLeft = ticksForWaitingValue;
    timer.start(onDue);
    pacer?.spareSources();
    onTick();
  }

  const receive: Sink = (outcome, value) => {
    isPending = false;
    if (!outlet.isOpen) return;
    if (outcome !== "value") {
      ending = [outcome, value];
      finishBatch();
    } else if (weighing) add(...(value as Weighed));
    else add(value, 0);
    outlet.advance();
  };
  const step = (): void => {
    if (!outlet.isWaiting) return;
    if (finished.length > 0) return outlet.give(finished.shift());
    if (ending) return outlet.forward(...ending);
    if (isOverdue) catchUp();
    if (isPending) return;
    isPending = true;
    source.pull(receive);
  };
  const outlet: Outlet = new Outlet([source], step, (exit) => {
    timer.stop();
    pacer?.stop();
    return source.close(unlessStalled(exit));
  });
  const pacer = maxWaitMs < Infinity ? new Pacer(outlet.stage) : undefined;
  return outlet.stage;
}
