// What the bundler plugin's async queries call, besides their operators.

import { AsyncChain } from "../async/chain.js";
import { requireSource } from "../async/sources/source.js";

export { isAsyncQuery } from "../async/sources/run.js";

export const asyncChainOver = (caller: string, source: unknown): AsyncChain =>
  new AsyncChain(requireSource(caller, "source", source));
