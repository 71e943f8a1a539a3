import fc from "fast-check";
import { createModel } from "../model/index.mjs";
import { programs } from "./programs.mjs";
import { traceOf } from "./run.mjs";

const seed = Number(process.env.TRACE_SEED ?? 262);
const numRuns = Number(process.env.TRACE_RUNS ?? 2000);

/**
 * Throws if some random program can tell `Iterator` from the model of the spec.
 * Set TRACE_RUNS and TRACE_SEED for a longer or a different search.
 */
export function compareWithModel(Iterator, { installed, shrinks = true }) {
  const model = createModel({ installed });
  const agrees = fc.property(programs, (program) => {
    const expected = traceOf(model, program);
    const actual = traceOf(Iterator, program);
    const at = [...expected, undefined].findIndex((line, index) => line !== actual[index]);
    if (at === -1) return;
    const before = expected.slice(Math.max(0, at - 30), at).join("\n");
    throw new Error(
      `The traces differ after\n${before}\nspec: ${expected[at]}\nours: ${actual[at]}`,
    );
  });
  fc.assert(agrees, { seed, numRuns, endOnFailure: !shrinks, includeErrorInReport: true });
}
