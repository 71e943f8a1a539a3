// The checks that the sync sources share with their async twins.

import { badValue } from "../../shim/checks.js";
import { optionOf } from "../contract/arguments.js";
import type { TraverseOptions } from "../contract/types.js";

/** The `{ order }` option of `traverse`. */
export function isBreadthFirst(options: TraverseOptions | undefined): boolean {
  const order = optionOf("traverse", "order", options);
  if (order === undefined || order === "depth" || order === "breadth") return order === "breadth";
  throw badValue("traverse", 'order must be "depth" or "breadth"', order);
}

/** Checks what the callback of `unfold` gives. */
export function requireUnfoldStep(result: unknown): unknown[] | undefined {
  if (result === undefined || (Array.isArray(result) && result.length === 2)) return result;
  throw badValue("unfold", "step must give [value, nextState], or undefined to end", result);
}
