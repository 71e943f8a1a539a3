import type { Members } from "../../../shim/members.js";
import type { Operator } from "../../contract/definition.js";

/** Each operator as a method that passes on its receiver, unless `standard` has its name. */
export function methodsFor(operators: unknown[], standard: object): Members {
  const members: Members = {};
  for (const operator of operators as Operator[]) {
    const { name } = operator.definition;
    if (name in standard) continue;
    const { [name]: value } = {
      [name](this: unknown, ...args: unknown[]): unknown {
        return operator(this, ...args);
      },
    };
    members[name] = { value, writable: true, configurable: true };
  }
  return members;
}
