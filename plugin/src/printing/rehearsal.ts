// Most calls have only functions and literals as arguments. Such a call is made once at build time, to
// see what its links will hold. The printed code then leaves out the cases that cannot arise.

import type { Fold, Gathering } from "../../../src/extensions/sync/loop.js";
import type { Plan } from "../../../src/extensions/sync/plan.js";
import type { KnownCall } from "./calls.js";

type Define = (caller: string, ...args: unknown[]) => Plan | Fold | Gathering;

/** What a call makes, first to last, unless that is known only at run time or the call is refused. */
export function rehearse({ definition, standIns }: KnownCall): (Plan | Fold)[] | undefined {
  if (standIns === undefined) return undefined;
  const { define } = definition.loop as unknown as { define: Define };
  let made: ReturnType<Define>;
  try {
    made = define(definition.name, ...standIns);
  } catch {
    // The refusal is for the running program to meet.
    return undefined;
  }
  const links = ["kind" in made ? made : made.start(Infinity)];
  for (let link = links[0].previous; link; link = link.previous) links.unshift(link);
  return links;
}

/** The parameter that a step calls, if the step is one link that holds nothing else. */
export function soleCallbackOf(call: KnownCall, links: (Plan | Fold)[]): string | undefined {
  if (call.definition.kind !== "step" || links.length > 1) return undefined;
  const { callback, argument, start } = links[0] as Plan;
  if (typeof callback !== "function" || argument !== undefined || start !== undefined) {
    return undefined;
  }
  return call.parameters[call.standIns!.indexOf(callback)];
}
