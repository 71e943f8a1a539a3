// Decides when a row is worth a loop of its own, and makes that loop.

import { applySelector } from "../../contract/arguments.js";
import { isPlainArray } from "../../sync/array-reader.js";
import type { Cell } from "../../sync/cell.js";
import type { Frame } from "../../sync/frame.js";
import { Kind } from "../../sync/kind.js";
import { DONE } from "../../../shim/done.js";
import {
  type CompiledLoop,
  type Compiler,
  NOTHING,
  type Row,
  useCompiler,
} from "../../sync/row.js";
import { Shapes } from "./shapes.js";
import { loopText } from "./loop-text.js";

/** A longer row would make a function too large for engines to optimise. */
const MAX_CELLS = 32;
/** How many values a row that got no loop reads before it asks again. */
const PAUSE = 256;

/** When the JIT steps in. Each is a number of values. */
export interface Thresholds {
  /** A row reads this many before it asks for a loop, so a short row or an early exit costs nothing. */
  readonly warmUp: number;
  /** A loop is looked up once this many are still to come, or have been read since the warm-up. */
  readonly minAhead: number;
  /** A loop is compiled once the rows of one shape have read this many, or are about to. */
  readonly hot: number;
}

/** The cells from `entry` to the sink, if they can be compiled. */
function cellsFrom(entry: Cell, sink: Cell): Cell[] | undefined {
  const cells = [];
  for (let cell = entry; cell !== sink; cell = cell.next) {
    // A nested loop cannot be left at a `yield`, and taken up again.
    if (cell.kind === Kind.Expand && sink.kind === Kind.Yield) return undefined;
    if (cells.push(cell) === MAX_CELLS) return undefined;
  }
  cells.push(sink);
  return cells;
}

export class LoopCompiler implements Compiler {
  readonly warmUp: number;
  private readonly thresholds: Thresholds;
  private readonly shapes = new Shapes();
  private compiledCount = 0;
  private isRefused = false;

  constructor(thresholds: Thresholds) {
    this.warmUp = thresholds.warmUp;
    this.thresholds = thresholds;
  }

  loopFor(row: Row, frame: Frame): CompiledLoop | undefined {
    if (frame.action !== undefined) return undefined;
    if (frame.isDriven) return this.pause(row);
    const { entry, array } = frame;
    if (entry.loop !== undefined) return entry.loop;
    const ahead = array === undefined ? 0 : array.length - frame.index;
    if (Math.max(ahead, -row.countdown) < this.thresholds.minAhead) return undefined;
    return (entry.loop = this.lookUp(entry, row.sink, ahead)) ?? this.pause(row);
  }

  private pause(row: Row): undefined {
    row.countdown = PAUSE;
  }

  private lookUp(entry: Cell, sink: Cell, ahead: number): CompiledLoop | undefined {
    const cells = this.isRefused ? undefined : cellsFrom(entry, sink);
    if (cells === undefined) return undefined;
    const shape = this.shapes.find(cells);
    if (shape.loop === undefined && (shape.heat += PAUSE) + ahead >= this.thresholds.hot) {
      const loop = this.compile(cells);
      if (loop !== undefined) this.shapes.keep(shape, loop);
    }
    return shape.loop;
  }

  private compile(cells: readonly Cell[]): CompiledLoop | undefined {
    const scope = { DONE, NOTHING, applySelector, isPlainArray };
    // An engine would reuse the function of an equal text, and so share its call sites. The number
    // makes each text unique.
    const text = `"use strict"; /* ${this.compiledCount++} */ return ${loopText(cells)}`;
    try {
      // oxlint-disable-next-line no-new-func, typescript/no-implied-eval -- the text is made of our own templates
      return new Function(...Object.keys(scope), text)(...Object.values(scope)) as CompiledLoop;
    } catch {
      // Generating code is forbidden, as by a content security policy, which reports each attempt.
      this.isRefused = true;
      useCompiler(undefined);
      return undefined;
    }
  }
}
