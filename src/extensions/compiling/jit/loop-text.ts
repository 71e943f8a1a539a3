// The text of a loop that takes over a running row. It depends on nothing but the cells' kinds, and
// on which form each selector has.

import type { Selector } from "../../contract/arguments.js";
import type { Cell } from "../../sync/cell.js";
import { type CellText, type LoopText, readAny, selectionText, stepsText } from "../templates.js";

const inRow: LoopText = {
  use: (exported) => exported,
  suspend: "outcome = value;",
  stop: "outcome = row.stop();",
};

function cellText({ kind, callback, second }: Cell, place: number): CellText {
  const [cell, index] = [`cell${place}`, `index${place}`];
  const selection = (selector: Selector, variable: string): string =>
    selectionText(
      selector,
      variable,
      index,
      () => `applySelector(${cell}.caller, ${variable}, value, ${index})`,
    );
  return {
    kind,
    callback: `callback${place}`,
    state: `state${place}`,
    count: `count${place}`,
    index,
    selected: selection(callback, `callback${place}`),
    second: selection(second, "second"),
    mayBeIdle: false,
    cut: `row.cutAt(${cell});`,
    openInner: `row.pushInner(${cell}, inner).reader`,
    endInner: "row.top = row.top.below;",
  };
}

/** The text of a `CompiledLoop`. It keeps the cells' fields in variables while it runs. */
export function loopText(cells: readonly Cell[]): string {
  const loads = cells.map(
    (_, place) => `
      const cell${place} = ${place === 0 ? "frame.entry" : `cell${place - 1}.next`};
      const callback${place} = cell${place}.callback;
      let state${place} = cell${place}.state, count${place} = cell${place}.index;`,
  );
  const stores = cells.map(
    (_, place) => `cell${place}.state = state${place}; cell${place}.index = count${place};`,
  );
  const atEnd = "{ row.top = frame.below; break; }";
  return `function (row, frame) {
    ${loads.join("")}
    const { second } = cell${cells.length - 1};
    const { array, members, reader } = frame;
    let position = frame.index, outcome = NOTHING;
    run: for (;;) {
      let value;
      ${readAny(atEnd)}
      ${stepsText(cells.map(cellText), inRow)}
    }
    frame.index = position;
    ${stores.join("")}
    return outcome;
  }`;
}
