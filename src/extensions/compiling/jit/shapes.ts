// Tells one query of a program from another, so that each gets call sites of its own.

import { call } from "../../../shim/intrinsics.js";
import type { Selector } from "../../contract/arguments.js";
import type { Cell } from "../../sync/cell.js";
import { Kind } from "../../sync/kind.js";
import type { CompiledLoop } from "../../sync/row.js";

/** When the cache has this many nodes, or this many loops, it starts again. */
const MAX_NODES = 16_384;
const MAX_LOOPS = 1024;

// oxlint-disable-next-line typescript/unbound-method -- it is called by way of `call`
const sourceText = Function.prototype.toString;

/** A node of a tree, whose path spells out the cells of a row. */
export class Shape {
  /** About how many values rows of this shape have read. */
  heat = 0;
  loop: CompiledLoop | undefined = undefined;
  /** Functions are filed by their text, apart from all else, so no name can pass for one. */
  byText: Map<unknown, Shape> | undefined = undefined;
  byName: Map<unknown, Shape> | undefined = undefined;
}

/** The shapes of the rows that have been seen. A function's text serves as a key, and is never run. */
export class Shapes {
  private root = new Shape();
  private nodeCount = 0;
  private loopCount = 0;

  find(cells: readonly Cell[]): Shape {
    if (this.nodeCount >= MAX_NODES || this.loopCount >= MAX_LOOPS) {
      this.root = new Shape();
      this.nodeCount = this.loopCount = 0;
    }
    let shape = this.root;
    for (const cell of cells) {
      shape = this.child(this.child(shape, cell.kind), cell.callback);
      // These call a method of their state, whose class depends on the operator.
      if (cell.kind === Kind.Gate || cell.kind === Kind.Feed) {
        shape = this.child(this.child(shape, cell.caller), cell.second);
      }
    }
    return shape;
  }

  keep(shape: Shape, loop: CompiledLoop): void {
    shape.loop = loop;
    this.loopCount++;
  }

  private child(shape: Shape, selector: Selector): Shape {
    const isFunction = typeof selector === "function";
    const children = isFunction ? (shape.byText ??= new Map()) : (shape.byName ??= new Map());
    const key = isFunction ? call(sourceText, selector) : selector;
    let child: Shape | undefined = children.get(key);
    if (child === undefined) {
      children.set(key, (child = new Shape()));
      this.nodeCount++;
    }
    return child;
  }
}
