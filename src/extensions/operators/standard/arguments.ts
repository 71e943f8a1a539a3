import { badValue, type Callback, describe, requireCallable } from "../../../shim/checks.js";
import { withAdvice } from "../../contract/advice.js";
import type { Mapper } from "../../contract/types.js";

/** A mapper, in whose place lodash also takes a property name. */
export function requireMapper(caller: string, mapper: Mapper<unknown, unknown>): Callback {
  if (typeof mapper !== "string" && typeof mapper !== "number")
    return requireCallable(caller, "mapper", mapper);
  const error = badValue(caller, "mapper must be a function", mapper);
  throw withAdvice(error, `Write (value) => value[${describe(mapper)}]`);
}
