import type { Callback } from "../../../shim/checks.js";
import type { Selector } from "../../contract/arguments.js";
import type { OpenInner } from "../../sync/cell.js";
import { Kind } from "../../sync/kind.js";
import { iteratorOf, valuesOf } from "../../sync/open.js";
import { Plan } from "../../sync/plan.js";

const openChildren: OpenInner = (caller, children) =>
  iteratorOf(caller, "the result of select", valuesOf(children));

/** The children of each value, or what `combine` makes of the value and each child. */
export function expanded(
  caller: string,
  childrenOf: Selector,
  combine: Callback | undefined,
): Plan {
  const children = new Plan(undefined, Kind.Expand, caller, childrenOf, openChildren);
  return new Plan(children, Kind.Combine, caller, combine);
}
