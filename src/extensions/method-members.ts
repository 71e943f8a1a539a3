import type { Members } from "../shim/members.js";

type NamedOperator = [name: string, operator: (source: unknown, ...args: unknown[]) => unknown];

/** Each operator as a method that passes on its receiver, unless `standard` has its name. */
export function methodsFor(operators: NamedOperator[], standard: object): Members {
  const members: Members = {};
  for (const [name, operator] of operators) {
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
