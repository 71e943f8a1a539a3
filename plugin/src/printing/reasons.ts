import { definitionOf } from "../../../src/extensions/contract/definition.js";
import type { Chain } from "./chain.js";
import { operatorNamed, roleOf } from "./operators.js";

/** A function for a longer chain would be too large for an engine to optimise. */
const MOST_CALLS = 64;

const nothingToGain =
  "nothing needs to change. It has no loop to compile, and already imports only the operators that it uses";

function reasonForPipe({ calls }: Chain): string | undefined {
  const definitions = calls.map(({ name }) => definitionOf(operatorNamed("pipe", name)));
  // Such a pipe is no Query, but one function call inside another.
  if (definitions.every(({ kind }) => kind === "lazy")) return nothingToGain;
  const stray = definitions.find(
    ({ ordering }, place) => ordering === "refines" && !definitions[place - 1]?.ordering,
  );
  return stray && `${stray.name} does not follow an ordering. Put the two in one pipe`;
}

/** Why a chain is to be left as it is, and what to change, or else `undefined`. */
export function reasonToLeave(chain: Chain): string | undefined {
  const { start, calls, end } = chain;
  for (const [place, { name }] of calls.entries()) {
    const role = roleOf(start, name);
    const isResult = end === "consumer" && place === calls.length - 1;
    if (name === "flow") return "it has a flow. Write the flow's steps in the pipe itself";
    if (name === "toAsync") return "it has toAsync. Start the chain with fromAsync instead";
    if (role === undefined) return `${name} is not an operator. End the chain before it`;
    if (role === "other") {
      return `${name} needs a real query. Import it as a function, or end the chain with toArray() and go on from that array`;
    }
    if ((role === "consumer") !== isResult) return "it is not closed by its last call";
  }
  if (calls.length > MOST_CALLS) return `it has more than ${MOST_CALLS} calls. Split it`;
  if (start === "asyncPipe") return nothingToGain;
  if (start === "fromAsync" && end === "spread") {
    return "an async query cannot be spread. Await its toArray()";
  }
  return start === "pipe" ? reasonForPipe(chain) : undefined;
}
