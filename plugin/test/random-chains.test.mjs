// Seeded random chains do the same with the plugin as without it. CHAIN_RUNS says how many.
import { expect } from "chai";
import fc from "fast-check";
import * as entry from "iterwise/extensions";
import { callsIn, moduleOf, programs, trace } from "./differential/programs.mjs";
import { recorder } from "../../test/unit/extensions/random-chains.mjs";
import { compile } from "./support/compile.mjs";
import { defaultExportOf } from "./support/run.mjs";

const numRuns = Number(process.env.CHAIN_RUNS ?? 1000);
const IN_A_MODULE = 500;

describe("random chains", () => {
  const all = fc.sample(programs, { seed: 5, numRuns, unbiased: true });

  for (let first = 0; first < numRuns; first += IN_A_MODULE) {
    const batch = all.slice(first, first + IN_A_MODULE);

    it(`${first + 1} to ${first + batch.length} do the same when they are compiled`, async () => {
      const text = moduleOf(batch, entry);
      const { code, report } = compile(text);
      const [written, compiled] = [await defaultExportOf(text), await defaultExportOf(code)];
      for (const [index, program] of batch.entries()) {
        const expected = await trace(written[index], program, entry);
        const label = `${written[index]}\n${JSON.stringify(program)}\n`;
        expect(await trace(compiled[index], program, entry), label).to.deep.equal(expected);
      }
      const compiledCount = report.filter(({ reason }) => reason === undefined).length;
      expect(compiledCount, "compiled chains").to.be.above(batch.length * 0.6);
    });
  }

  it("call every operator that has a loop", async () => {
    const tools = { ...recorder(entry, -1), entry };
    const called = all.flatMap((program) => callsIn(program, tools)).map(([name]) => name);
    const withLoops = Object.values({ ...entry, ...(await import("iterwise/internal")) })
      .filter((operator) => operator?.definition?.loop)
      .map(({ definition }) => definition.name);
    expect(withLoops).to.have.length.above(60);
    expect(
      withLoops.filter((name) => !called.includes(name)),
      "add to operators.mjs",
    ).to.eql([]);
  });
});
