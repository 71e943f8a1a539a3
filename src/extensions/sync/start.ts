// Starts a run: lays a plan out as a row, and opens its sources. A stage is an `Opener` link, which
// ends one row and begins the next.

import { isPlainArray, isPlainCollection } from "./array-reader.js";
import { Cell } from "./cell.js";
import type { Frame } from "./frame.js";
import type { Input } from "./input.js";
import { Kind, type StepKind } from "./kind.js";
import { abandonCall, isIdle, neededBy, type Plan, planBehind } from "./plan.js";
import { closeAfter, type Reader } from "./reader.js";
import { Row, TALL } from "./row.js";

function attachInput(row: Row, frame: Frame, input: Input): void {
  const { source } = input;
  if (isPlainArray(source)) frame.readArray(source);
  else if (isPlainCollection(source)) frame.readMembers(source[Symbol.iterator]());
  else row.attach(frame, input.open());
}

/**
 * Pushes a source that is opened in its turn, and gives the function that opens it. A Query is laid
 * into this row, so `concat` never nests.
 */
function pushInput(row: Row, input: Input, entry: Cell): () => void {
  const frame = row.push(entry);
  const openInput = (): void => {
    const plan = planBehind(input.source);
    if (plan === undefined) return attachInput(row, frame, input);
    row.top = frame.below;
    try {
      lay(row, plan, entry, openStages(plan, Infinity));
    } catch (error) {
      abandonCall(plan);
      throw error;
    }
  };
  frame.wait(openInput);
  return openInput;
}

/** The cell of one run of a step. The two hold the same, but for a gate, which each run makes anew. */
function cellOf(link: Plan<StepKind>): Cell {
  const state = link.kind === Kind.Gate ? link.start(link.argument) : link.argument;
  return new Cell(link.kind, link.caller, link.callback as never, state as never);
}

/**
 * Adds a plan's cells in front of `exit`, and its sources to the stack, working from the last link
 * back to the first source, or to the last stage, whose reader is `staged`.
 */
function lay(row: Row, plan: Plan, exit: Cell, staged: Reader | undefined): void {
  let entry = exit;
  let link = plan;
  // The work that must wait until the first source is on the stack. It is done last to first.
  let afterwards: (() => void)[] | undefined;
  for (; link.kind !== Kind.Source && link.kind !== Kind.Opener; link = link.previous!) {
    // These open their sources later, and those may be rows of any height.
    if (link.kind === Kind.Append || link.kind === Kind.Expand) row.height = TALL;
    if (link.kind === Kind.Append || link.kind === Kind.Prepend) {
      layInputs(row, link, entry, (afterwards ??= []));
      continue;
    }
    if (isIdle(link)) continue;
    const cell = cellOf(link);
    cell.next = entry;
    cell.floor = row.top;
    entry = cell;
    if (link.argument === 0 && link.kind === Kind.Take) {
      (afterwards ??= []).push(cutterOf(row, cell));
    }
  }
  if (link.kind === Kind.Source) attachInput(row, row.push(entry), link.argument);
  else row.attach(row.push(entry), staged!);
  while (afterwards?.length) afterwards.pop()!();
}

// A closure inside `lay` would move its variables to the heap, so these two functions make them.
function cutterOf(row: Row, cell: Cell): () => void {
  return () => row.cutAt(cell);
}

function layInputs(
  row: Row,
  { kind, argument: inputs }: Plan<Kind.Append | Kind.Prepend>,
  entry: Cell,
  afterwards: (() => void)[],
): void {
  if (kind === Kind.Prepend) {
    for (const input of inputs) afterwards.push(() => pushInput(row, input, entry));
    return;
  }
  for (let place = inputs.length - 1; place >= 0; place--) {
    const openInput = pushInput(row, inputs[place], entry);
    if (inputs[place].opensEarly) afterwards.push(openInput);
  }
}

function layRow(plan: Plan, sink: Cell, staged: Reader | undefined): Row {
  const row = new Row(sink);
  try {
    lay(row, plan, sink, staged);
  } catch (error) {
    throw closeAfter(row, error);
  }
  return row;
}

/** The reader of a plan whose stages are open. */
function readerAfter(plan: Plan, staged: Reader | undefined): Reader {
  if (plan.kind === Kind.Source) return plan.argument.open();
  return plan.kind === Kind.Opener
    ? staged!
    : layRow(plan, new Cell(Kind.Yield, plan.caller), staged);
}

/** Opens a plan up to its last stage, if it has any, and gives that one's reader. */
function openStages(plan: Plan, wanted: number): Reader | undefined {
  let link: Plan | undefined = plan;
  while (link !== undefined && link.kind !== Kind.Opener) link = link.previous;
  if (link === undefined) return undefined;

  const stages: { link: Plan<Kind.Opener>; wanted: number }[] = [];
  for (link = plan; link !== undefined; link = link.previous) {
    if (link.kind === Kind.Opener) stages.push({ link, wanted });
    wanted = neededBy(link, wanted);
  }
  let staged: Reader | undefined;
  for (let stage = stages.pop(); stage !== undefined; stage = stages.pop()) {
    const source = readerAfter(stage.link.previous!, staged);
    staged = stage.link.argument(source, stage.wanted);
  }
  return staged;
}

/**
 * Starts a run that is read a value at a time, up to `wanted` values. Without a step, the result may
 * be the source's own reader.
 */
export function open(plan: Plan, wanted = Infinity): Reader {
  try {
    return readerAfter(plan, openStages(plan, wanted));
  } catch (error) {
    abandonCall(plan);
    throw error;
  }
}

/** Starts a run in a row of its own, which ends in `sink`. */
export function openRow(plan: Plan, sink: Cell): Row {
  try {
    return layRow(plan, sink, openStages(plan, sink.kind === Kind.First ? 1 : Infinity));
  } catch (error) {
    abandonCall(plan);
    throw error;
  }
}
