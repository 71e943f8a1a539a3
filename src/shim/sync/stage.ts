// The stage protocol: how values move along a chain without a result object between its links.

import { badValue, type Callback, isObject } from "../checks.js";
import { arrayIteratorPrototype, call } from "../intrinsics.js";
import { getReturnMethod } from "../operations.js";

/** What a stage gives in place of a value once it has ended. */
export const DONE: unique symbol = Symbol();
export type Done = typeof DONE;

/** Use this rather than `=== DONE`, which engines compile to a slow comparison of any two types. */
export function isDone(value: unknown): value is Done {
  return typeof value === "symbol" && value === DONE;
}

const enum Status {
  /** Reads a built-in array iterator. */
  ArrayRecord,
  /** Reads any other iterator through its `next`. */
  Record,
  // The states of the generator that the spec describes each helper as.
  Unstarted,
  Suspended,
  Running,
  Completed,
}

/** Gives a stage's next value, or `DONE`. */
export type Step<State> = (stage: Stage<State>) => unknown;

/**
 * A link of a chain, and also an Iterator Record. There is one class with the operator in a field,
 * and not a class for each operator, so that property accesses stay fast in a large program.
 */
export class Stage<State = unknown> {
  declare status: Status;
  declare step: Step<never>;
  declare source: Stage;
  /** The user's function, or for a record the iterator's `next`. */
  declare callback: Callback;
  /** A counter for the step to use. */
  declare index: number;
  /** Whatever else the step needs. For a record, the receiver of `next`. */
  declare state: State;
  /** Closes what the stage has open. */
  declare close: Step<never>;
  /** Whether `close` also runs when the step ends or throws. The spec's steps close by themselves. */
  declare closesAtEnd: boolean;
  /** The object that programs know this stage by, if any. Closing looks up `return` on it. */
  declare iterator: object | undefined;

  constructor(
    step: Step<State>,
    source?: Stage,
    callback?: Callback,
    state?: State,
    close: Step<State> = closeSource,
  ) {
    this.status = Status.Unstarted;
    this.step = step;
    this.source = source!;
    this.callback = callback!;
    this.index = 0;
    this.state = state!;
    this.close = close;
    this.closesAtEnd = false;
    this.iterator = undefined;
  }
}
// Keeps setters on Object.prototype away from the assignments above.
Object.setPrototypeOf(Stage.prototype, null);

const arrayIteratorNext = arrayIteratorPrototype.next;

/** A stage that calls `next` on `receiver`, and is closed through `iterator`. */
export function createRecord(iterator: object, next: unknown, receiver: object = iterator): Stage {
  const record = new Stage<unknown>(stepRecord, undefined, next as Callback, receiver);
  record.status = next === arrayIteratorNext ? Status.ArrayRecord : Status.Record;
  record.iterator = iterator;
  return record;
}

/** Whether a stage has ended, thrown or been closed. Pulling it then gives `DONE`. */
export function isCompleted(stage: Stage): boolean {
  return stage.status === Status.Completed;
}

export function isUnstarted(stage: Stage): boolean {
  return stage.status === Status.Unstarted;
}

/** https://tc39.es/ecma262/#sec-iteratorstepvalue */
export function pull(stage: Stage): unknown {
  const { status } = stage;
  if (status === Status.ArrayRecord) return stepArrayRecord(stage);
  return status === Status.Record ? stepRecord(stage) : resume(stage);
}

/** https://tc39.es/ecma262/#sec-iteratorstep: steps without reading `value`. False at the end. */
export function skip(stage: Stage): boolean {
  if (stage.status > Status.Record) return !isDone(resume(stage));
  const { status } = stage;
  stage.status = Status.Completed;
  if (iteratorNext(stage).done) return false;
  stage.status = status;
  return true;
}

/** https://tc39.es/ecma262/#sec-iteratornext */
function iteratorNext({ callback: next, state: receiver }: Stage): IteratorResult<unknown> {
  if (typeof next !== "function") throw badValue("Iterator", "next must be a function", next);
  const result = call(next, receiver);
  if (!isObject(result)) throw badValue("Iterator", "next() must return an object", result);
  return result as IteratorResult<unknown>;
}

function stepRecord(record: Stage): unknown {
  try {
    const result = iteratorNext(record);
    if (!result.done) return result.value;
  } catch (error) {
    record.status = Status.Completed;
    throw error;
  }
  record.status = Status.Completed;
  return DONE;
}

// The commonest source has its own call site, where the engine sees one function and one shape.
function stepArrayRecord(record: Stage): unknown {
  try {
    const result = call(arrayIteratorNext, record.state) as IteratorResult<unknown>;
    if (!result.done) return result.value;
  } catch (error) {
    record.status = Status.Completed;
    throw error;
  }
  record.status = Status.Completed;
  return DONE;
}

/** https://tc39.es/ecma262/#sec-generatorresume */
export function resume(stage: Stage): unknown {
  if (stage.status >= Status.Running) return refuseIfRunning(stage);
  stage.status = Status.Running;
  const { step } = stage;
  let value: unknown;
  try {
    // Calling the commonest steps by name lets the engine inline them.
    if (step === stepMap) value = stepMap(stage);
    else if (step === stepFilter) value = stepFilter(stage);
    else value = step(stage as Stage<never>);
  } catch (error) {
    throw fail(stage, error);
  }
  if (isDone(value)) complete(stage, stage.closesAtEnd);
  else stage.status = Status.Suspended;
  return value;
}

/** https://tc39.es/ecma262/#sec-%iteratorhelperprototype%.return */
export function stop(stage: Stage): void {
  if (stage.status >= Status.Running) {
    refuseIfRunning(stage);
    return;
  }
  // A re-entrant call finds an unstarted helper already done, but a started one running.
  stage.status = isUnstarted(stage) ? Status.Completed : Status.Running;
  complete(stage, true);
}

function refuseIfRunning(stage: Stage): Done {
  if (isCompleted(stage)) return DONE;
  throw new TypeError("Iterator Helper: next() or return() was called while it was running");
}

function complete(stage: Stage, shouldClose: boolean): void {
  try {
    if (shouldClose) stage.close(stage as Stage<never>);
  } finally {
    stage.status = Status.Completed;
    stage.source = stage.callback = stage.state = undefined!;
  }
}

function fail(stage: Stage, error: unknown): unknown {
  try {
    complete(stage, stage.closesAtEnd);
  } catch {
    // The first error wins.
  }
  return error;
}

export function closeSource(stage: Stage): void {
  iteratorClose(stage.source);
}

/** https://tc39.es/ecma262/#sec-iteratorclose, after a normal completion. */
export function iteratorClose(stage: Stage): void {
  const { iterator } = stage;
  if (iterator === undefined) return stop(stage);
  if (stage.status <= Status.Record) stage.status = Status.Completed;
  const method = getReturnMethod(iterator);
  if (method === undefined) return;
  const result = call(method, iterator);
  if (!isObject(result)) throw badValue("Iterator", "return() must return an object", result);
}

/** https://tc39.es/ecma262/#sec-ifabruptcloseiterator. Returns `error`, for the caller to throw. */
export function closeAfterError(stage: Stage, error: unknown): unknown {
  try {
    iteratorClose(stage);
  } catch {
    // The first error wins.
  }
  return error;
}

/** https://tc39.es/ecma262/#sec-iterator.prototype.map */
export function stepMap(stage: Stage): unknown {
  const { source, callback: mapper } = stage;
  const value = pull(source);
  if (isDone(value)) return value;
  try {
    return mapper(value, stage.index++);
  } catch (error) {
    throw closeAfterError(source, error);
  }
}

/** https://tc39.es/ecma262/#sec-iterator.prototype.filter */
export function stepFilter(stage: Stage): unknown {
  const { source, callback: predicate } = stage;
  for (;;) {
    const value = pull(source);
    if (isDone(value)) return value;
    try {
      if (predicate(value, stage.index++)) return value;
    } catch (error) {
      throw closeAfterError(source, error);
    }
  }
}
