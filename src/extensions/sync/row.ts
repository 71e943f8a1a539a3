// The one loop. ../compiling/templates.ts has a template for each of its cases, in the same order.

import type { Callback } from "../../shim/checks.js";
import { applySelector } from "../contract/arguments.js";
import { ArrayReader, isPlainArray } from "./array-reader.js";
import type { Cell } from "./cell.js";
import { Frame } from "./frame.js";
import { Kind } from "./kind.js";
import { readerOf } from "./open.js";
import { DONE } from "../../shim/done.js";
import { close, type Finished, followAll, type Reader, runningError } from "./reader.js";

/** What the loop, or a compiled loop, gives when it has stopped with neither a value nor the end. */
export const NOTHING: unique symbol = /* @__PURE__ */ Symbol();

/** Reads the top frame as the loop would. Gives what the loop is to return, or else `NOTHING`. */
export type CompiledLoop = (row: Row, frame: Frame) => unknown;

export interface Compiler {
  /** How many values a row reads before it first asks. */
  readonly warmUp: number;
  /** The loop for a frame. If there is none, this may raise the row's `countdown`. */
  loopFor(row: Row, frame: Frame): CompiledLoop | undefined;
}

/** A row with this many rows upstream is not pulled by recursion. See `driveNested`. */
export const TALL = 16;

let installedCompiler: Compiler | undefined;

export function useCompiler(compiler: Compiler | undefined): void {
  installedCompiler = compiler;
}

/** One run of a row of steps: a stack of sources, and a list of cells that ends in a sink. */
export class Row implements Reader {
  declare ended: boolean;
  declare isRunning: boolean;
  declare isShared: boolean;
  declare readonly sink: Cell;
  /** The source that is being read. Those below it wait for their turn. */
  declare top: Frame | undefined;
  /** How many rows upstream one pull may pass through, up to `TALL`. */
  declare height: number;
  /** How many more values it reads before it asks the compiler. */
  declare countdown: number;
  /** The row that waits for this one's next value. */
  declare waiter: Row | undefined;

  constructor(sink: Cell) {
    this.ended = false;
    this.isRunning = false;
    this.isShared = false;
    this.sink = sink;
    this.top = undefined;
    this.height = 0;
    this.countdown = installedCompiler === undefined ? 0 : installedCompiler.warmUp;
    this.waiter = undefined;
  }

  get firstRead(): Reader | undefined {
    return this.top?.reader;
  }

  /** Runs until the sink yields a value, or to the end. */
  pull(): unknown {
    if (this.ended) return DONE;
    this.enter();
    let value = this.advance(NOTHING);
    if (typeof value === "symbol" && value === NOTHING) value = Row.driveNested(this);
    this.isRunning = false;
    return value;
  }

  finish(): Finished {
    return this.removeDownTo(undefined);
  }

  push(entry: Cell): Frame {
    return (this.top = new Frame(entry, this.top));
  }

  /** Makes a frame read a reader. If that holds an array for this row alone, it is read by index. */
  attach(frame: Frame, reader: Reader): void {
    if (reader instanceof Row) {
      frame.read(reader, reader.height === TALL);
      this.height = Math.min(Math.max(this.height, reader.height + 1), TALL);
    } else if (!ArrayReader.isWhole(reader)) {
      frame.read(reader, false);
    } else if (reader.gatherer === undefined) {
      frame.readArray(reader.takeAll());
    } else {
      frame.wait(() => frame.readArray(reader.takeAll()), reader);
    }
  }

  /** Makes what an `Expand` step selected the next source. */
  pushInner(cell: Cell<Kind.Expand>, inner: unknown): Frame {
    if (isPlainArray(inner)) {
      const frame = this.push(cell.next);
      frame.readArray(inner);
      return frame;
    }
    const reader = readerOf(cell.state(cell.caller, inner));
    const frame = this.push(cell.next);
    frame.read(reader, reader instanceof Row && reader.height === TALL);
    return frame;
  }

  /** Closes all that is upstream of the cell, when the row next needs a value from there. */
  cutAt(cell: Cell): void {
    this.push(cell).wait(() => this.closeDownTo(cell.floor));
  }

  /**
   * Runs rows that read one another, without recursion. Each call of a function such as `map` makes
   * a row, and a chain of them may be longer than the stack is deep.
   */
  private static driveNested(outermost: Row): unknown {
    let row = outermost;
    for (let value: unknown = NOTHING; ;) {
      if (typeof value === "symbol" && value === NOTHING) {
        const inner = row.top!.reader as Row;
        inner.enter();
        inner.waiter = row;
        row = inner;
      } else {
        if (row === outermost) return value;
        const waiter = row.waiter!;
        row.isRunning = false;
        row.waiter = undefined;
        if (row.ended) value = NOTHING;
        row = waiter;
      }
      value = row.advance(value);
    }
  }

  private enter(): void {
    if (this.isRunning) throw runningError();
    this.isRunning = true;
  }

  private removeDownTo(floor: Frame | undefined): Reader[] | undefined {
    let readers: Reader[] | undefined;
    for (let frame = this.top; frame !== floor && frame !== undefined; frame = frame.below) {
      if (frame.reader !== undefined) (readers ??= []).push(frame.reader);
    }
    this.top = floor;
    return readers;
  }

  private closeDownTo(floor: Frame | undefined): void {
    const readers = this.removeDownTo(floor);
    if (readers !== undefined) close(followAll(readers, () => DONE));
  }

  /** Ends the row before its sources have ended. */
  stop(): typeof DONE {
    this.closeDownTo(undefined);
    this.ended = true;
    return DONE;
  }

  /**
   * Gives the value that the sink yields, or `DONE`. It gives `NOTHING` when it needs a value of
   * a driven row, and is then called again with that as `delivered`.
   */
  private advance(delivered: unknown): unknown {
    const compiler = installedCompiler;
    frames: for (let frame = this.top; frame !== undefined; frame = this.top) {
      if (frame.action !== undefined) {
        frame.action();
        continue;
      }
      const { array, members, reader, entry } = frame;
      values: while (this.top === frame) {
        if (compiler !== undefined && --this.countdown < 0) {
          const loop = compiler.loopFor(this, frame);
          if (loop !== undefined) {
            const outcome = loop(this, frame);
            if (typeof outcome === "symbol" && outcome === NOTHING) continue frames;
            return outcome;
          }
        }

        let value: unknown;
        if (array !== undefined) {
          if (frame.index >= array.length) break;
          value = array[frame.index++];
        } else if (members !== undefined) {
          const result = members.next();
          if (result.done) break;
          value = result.value;
        } else {
          if (!frame.isDriven) value = reader.pull();
          else if (typeof delivered !== "symbol" || delivered !== NOTHING) value = delivered;
          else if (!reader.ended) return NOTHING;
          delivered = NOTHING;
          if (reader.ended) break;
        }

        for (let cell = entry; ; cell = cell.next) {
          const callback = cell.callback as Callback;
          const index = cell.index++;
          switch (cell.kind) {
            case Kind.Filter:
              if (callback(value, index)) continue;
              continue values;
            case Kind.Map:
              value = callback(value, index);
              continue;
            case Kind.Collect:
              cell.state.push(value);
              continue values;
            case Kind.Yield:
              return value;
            case Kind.Sum:
              if (callback !== undefined)
                value = applySelector(cell.caller, callback, value, index);
              cell.state.add(value, index);
              continue values;
            case Kind.Feed: {
              const key = applySelector(cell.caller, callback, value, index);
              const { second } = cell;
              if (second !== undefined) value = applySelector(cell.caller, second, value, index);
              cell.add!.call(cell.state, key, value, index);
              continue values;
            }
            case Kind.Count:
              continue values;
            case Kind.Reduce:
              cell.state =
                index === 0 && cell.state === DONE ? value : callback(cell.state, value, index);
              continue values;
            case Kind.Take:
              if (index + 1 === cell.state) this.cutAt(cell);
              continue;
            case Kind.Drop:
              if (index >= cell.state) continue;
              continue values;
            // These two call their callback here. The call in `applySelector` sees every key
            // function of the program, so an engine cannot inline any of them there.
            case Kind.Expand:
              if (cell.next.kind === Kind.Combine) cell.next.state = value;
              this.pushInner(
                cell,
                typeof callback === "function"
                  ? callback(value, index)
                  : applySelector(cell.caller, callback, value, index),
              );
              continue frames;
            case Kind.Gate: {
              const key =
                typeof callback === "function"
                  ? callback(value, index)
                  : applySelector(cell.caller, callback, value, index);
              if (cell.state.add(key)) continue;
              continue values;
            }
            case Kind.Visit:
              callback(value, index);
              continue values;
            case Kind.Reject:
              if (callback(value, index)) continue values;
              continue;
            case Kind.TakeWhile:
              if (callback(value, index)) continue;
              this.cutAt(cell);
              continue values;
            case Kind.DropWhile:
              if (cell.state === undefined && callback(value, index)) continue values;
              cell.state = true;
              continue;
            case Kind.Tap:
              callback(value, index);
              continue;
            case Kind.Combine:
              value = callback(cell.state, value);
              continue;
            case Kind.First:
              cell.state = value;
              return this.stop();
          }
        }
      }
      if (this.top === frame) this.top = frame.below;
    }
    this.ended = true;
    return DONE;
  }
}
