// The traits of the set operators, for the sync and the async ones alike.

import { firstArgument, type Traits } from "../../contract/definition.js";

export const distinctTraits: Traits = { advice: "For a key, use distinctBy" };

export const keyedSetTraits: Traits = { sources: firstArgument };

export function setTraits(name: string): Traits {
  const advice = `For a key, use ${name}By. For another source, use ${name} again`;
  return { sources: firstArgument, advice };
}
