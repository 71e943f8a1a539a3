// Prints the function that takes a closed chain's place.

import { asyncBody } from "./async-body.js";
import { Imports, knownCalls } from "./calls.js";
import type { Chain, Naming, Printed } from "./chain.js";
import { indented } from "./indentation.js";
import { reasonToLeave } from "./reasons.js";
import { syncBody } from "./sync-body.js";

export type * from "./chain.js";
export { roleOf } from "./operators.js";

export function printChain(chain: Chain, naming: Naming): Printed {
  const reason = reasonToLeave(chain);
  if (reason !== undefined) return { reason };
  const calls = knownCalls(chain);
  const printBody = chain.start === "fromAsync" ? asyncBody : syncBody;
  const parameters = ["source", ...calls.flatMap((call) => call.parameters)];
  const text = `function ${naming.functionName}(${parameters.join(", ")}) {
    ${printBody(chain, calls, new Imports(naming))}
  }`;
  return { text: indented(text) };
}
