import type { Program } from "oxc-parser";
import { findChains, type FoundChain } from "./chains.js";
import { type Import, importsOf, isEntry, reexportsOf, usesOf } from "./imports.js";
import { reasons } from "./reasons.js";
import { type Survey, surveyModule } from "./survey.js";

export interface Findings {
  readonly imports: ReadonlyMap<string, Import>;
  readonly survey: Survey;
  /** In the order of the text. */
  readonly chains: readonly FoundChain[];
}

/** Finds a module's chains, whether or not they can be compiled. */
export function examine(program: Program): Findings {
  const imports = importsOf(program);
  const survey = surveyModule(program, new Set(imports.keys()));
  const chains = findChains(usesOf(imports, survey.references), survey.suspending);
  for (const specifier of survey.loaded) {
    if (specifier.type !== "Literal" || !isEntry(specifier.value)) continue;
    const names = [specifier.value as string];
    chains.push({ offset: specifier.start, names, outcome: reasons.loaded });
  }
  for (const { start, source } of reexportsOf(program)) {
    chains.push({ offset: start, names: [source!.value], outcome: reasons.reexported });
  }
  return { imports, survey, chains: chains.sort((a, b) => a.offset - b.offset) };
}
