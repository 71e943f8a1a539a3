// A sync chain is printed in two parts. The calls up to the last one that has no loop make a plan, as
// they would in a Query but without that class. The calls after it become loops, which read the plan,
// or the source itself if there is no plan.

import { Kind } from "../../../src/extensions/sync/kind.js";
import {
  asMethods,
  definitionAndArguments,
  type Imports,
  type KnownCall,
  knownCalls,
} from "./calls.js";
import type { Chain } from "./chain.js";
import { loopsText } from "./loops.js";
import { layOut } from "./rows.js";
import { plannedSource, plainSource } from "./sources.js";

/** The place of the first call from which on all can be loops. */
function firstLoopIn(calls: readonly KnownCall[], isIterated: boolean): number {
  let place = calls.length;
  // Only the last row is left at each value, and a nested loop could not be taken up again.
  let isSuspended = isIterated;
  for (; place > 0; place--) {
    const { loop, kind } = calls[place - 1].definition;
    if (!loop || (isSuspended && loop.kinds.some((each) => each === Kind.Expand))) break;
    if (kind === "lazy") isSuspended = false;
  }
  // The engine is to refuse a refinement that follows no ordering, unless the source is one.
  const stray = calls.findLastIndex(
    ({ definition }, index) =>
      definition.ordering === "refines" &&
      (index <= place || !calls[index - 1].definition.ordering),
  );
  if (stray < place) return place;
  const rest = calls.slice(stray + 1);
  return stray + 1 + firstLoopIn(rest, isIterated);
}

const [collectAll] = knownCalls({
  start: "from",
  calls: [{ name: "toArray", argumentCount: 0, standIns: [] }],
  end: "consumer",
});

export function syncBody(chain: Chain, written: readonly KnownCall[], imports: Imports): string {
  const { use } = imports;
  const isIterated = chain.end === "iteration";
  const calls = chain.end === "spread" ? [...written, collectAll] : written;
  // A pipe does as its first step's function would. It blames that step for a bad source, and reads a
  // Query like any other iterable, where `from` would carry on with the Query's plan.
  const isPipe = chain.start === "pipe";
  const caller = JSON.stringify(isPipe ? calls[0].definition.name : "from");
  const firstLoop = firstLoopIn(calls, isIterated);
  const layout = layOut(calls.slice(firstLoop), imports);

  if (firstLoop === 0) {
    const check = isPipe
      ? `if (!isArray) ${use("requireSource")}(${caller}, "source", source);`
      : `if (!isArray && ${use("isQuery")}(${caller}, source)) return ${asMethods(written)};`;
    return `
      const isArray = ${use("isPlainArray")}(source);
      ${check}
      ${loopsText(layout, plainSource(caller, imports), imports)}`;
  }

  const applications = calls.slice(0, firstLoop).map((call) => {
    const [definition, args] = definitionAndArguments(call, imports);
    return `plan = ${use("applyMethod")}(${definition}, plan, ${args});`;
  });
  const start = isPipe
    ? `${use("planOver")}(${caller}, "source", source)`
    : `${use("planOfSource")}(${caller}, source)`;
  const planning = `
    let plan = ${start};
    ${applications.join("\n")}`;
  if (firstLoop < calls.length) {
    return `${planning}\n${loopsText(layout, plannedSource(imports), imports)}`;
  }
  // The last call of all was a consumer, which has left its result in the variable.
  return `${planning}\nreturn ${isIterated ? `${use("startIterator")}(plan)` : "plan"};`;
}
