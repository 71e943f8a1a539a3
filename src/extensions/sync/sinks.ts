// The ways to read a whole source. Each runs the source's steps and its own work in the one loop.

import type { Callback } from "../../shim/checks.js";
import type { Selector } from "../contract/arguments.js";
import { Pieces } from "../gathering/pieces.js";
import { ArrayReader } from "./array-reader.js";
import { type Accumulator, Cell } from "./cell.js";
import { type Input, openBeside } from "./input.js";
import { Kind } from "./kind.js";
import type { Fold } from "./loop.js";
import { abandon } from "./open.js";
import { Plan } from "./plan.js";
import { DONE } from "../../shim/done.js";
import { close, closeAfter, followAll, type Reader } from "./reader.js";
import { Row } from "./row.js";
import { open, openRow } from "./start.js";

/** What is read: a plan, whose run is opened and closed here, or a reader, which the caller closes. */
export type Upstream = Plan | Reader;

/** Runs a plan into a sink, which then has its final state and count. */
function run(plan: Plan, sink: Cell): void {
  const row = openRow(plan, sink);
  try {
    row.pull();
  } catch (error) {
    throw closeAfter(row, error);
  }
}

/**
 * The row that takes a reader's values to a sink. A row that has given no value can take the sink on
 * itself, unless a program holds it and so may still read from it. The caller pulls the result,
 * which saves a frame of the stack for each level where operators nest.
 */
function rowInto(reader: Reader, sink: Cell): Row {
  if (reader instanceof Row && !reader.isShared && reader.sink.index === 0) {
    reader.sink.become(sink);
    return reader;
  }
  const row = new Row(sink);
  row.attach(row.push(sink), reader);
  return row;
}

/** Calls `visit` for each value. */
export function visitAll(
  source: Upstream,
  visit: (value: unknown, index: number) => unknown,
): void {
  const sink = new Cell(Kind.Visit, "", visit as Callback);
  if (source instanceof Plan) run(source, sink);
  else rowInto(source, sink).pull();
}

/** Adds what `key` and `select` give for each value to the accumulator, and returns that. */
export function feed<Into extends Accumulator>(
  caller: string,
  source: Upstream,
  accumulator: Into,
  key?: Selector,
  select?: Selector,
): Into {
  const sink = new Cell(Kind.Feed, caller, key, accumulator, select);
  sink.add = accumulator.add;
  if (source instanceof Plan) run(source, sink);
  else rowInto(source, sink).pull();
  return accumulator;
}

/** The values, in an array that nothing else holds. */
export function collect(source: Upstream): unknown[] {
  if (source instanceof Plan) {
    if (source.kind === Kind.Opener) return reading(source, collect);
  } else if (ArrayReader.isWhole(source) && source.gatherer) {
    return source.takeAll() as unknown[];
  }
  const pieces = new Pieces();
  const sink = new Cell(Kind.Collect, "", undefined, pieces);
  if (source instanceof Plan) run(source, sink);
  else rowInto(source, sink).pull();
  return pieces.toArray();
}

/** Runs a source into a fold's sink, and gives the fold's result. A plan must end in the fold's steps. */
export function runFold<Result>(source: Upstream, fold: Fold<Result>): Result {
  const { kind, caller, finish, callback, state, second } = fold;
  if (kind === Kind.Collect) {
    const values = collect(source);
    return finish(values, values.length);
  }
  const sink = new Cell(kind, caller, callback as never, state as never, second as never) as Cell;
  if (sink.kind === Kind.Feed) sink.add = sink.state.add;
  if (source instanceof Plan) run(source, sink);
  else rowInto(source, sink).pull();
  return finish(sink.state, sink.index);
}

function closing<Result>(source: Reader, body: (source: Reader) => Result): Result {
  let result: Result;
  try {
    result = body(source);
  } catch (error) {
    throw closeAfter(source, error);
  }
  close(source);
  return result;
}

/** For a consumer that pulls: calls `body` with a run, which is closed however that ends. */
export function reading<Result>(plan: Plan, body: (source: Reader) => Result): Result {
  return closing(open(plan), body);
}

/** As `reading`, with a second source. */
export function readingBoth<Result>(
  plan: Plan,
  other: Input,
  body: (source: Reader, other: Reader) => Result,
): Result {
  let source: Reader;
  let second: Reader;
  try {
    source = open(plan);
    [second] = openBeside(source, [other]);
  } catch (error) {
    abandon([other.surrender()]);
    throw error;
  }
  return closing(
    followAll([second, source], () => DONE),
    () => body(source, second),
  );
}
