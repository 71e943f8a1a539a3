import { spawnSync } from "node:child_process";
import { expect } from "chai";
import fc from "fast-check";
import * as plain from "iterwise/extensions/sync";
import { cases } from "./cases.mjs";
import { describeContract } from "./contract.mjs";
import { forced } from "./forced-jit.mjs";
import { chains, trace } from "./random-chains.mjs";

const numRuns = Number(process.env.CHAIN_RUNS ?? 1000);

describe("random chains", function () {
  this.timeout(0);

  it("do the same as a Query and as functions, and settle every source once", () => {
    const property = fc.property(chains, (chain) => {
      const seen = trace(plain, chain);
      expect(seen.unsettled).to.deep.equal([]);
      expect(trace(plain, chain, true)).to.deep.equal(seen);
    });
    fc.assert(property, { seed: 5, numRuns });
  });

  it("do the same with the JIT, wherever in a run it takes over", () => {
    let compiled = 0;
    const property = fc.property(chains, fc.nat(3), fc.boolean(), (chain, warmUp, asFunctions) => {
      Object.assign(forced.jit, { warmUp, runs: 0 });
      expect(trace(forced, chain, asFunctions)).to.deep.equal(trace(plain, chain, asFunctions));
      if (forced.jit.runs > 0) compiled++;
    });
    fc.assert(property, { seed: 5, numRuns });
    expect(compiled, "chains that ran compiled").to.be.above(numRuns / 2);
  });
});

describe("the operators' contract, with the JIT forced on", () => {
  before(() => Object.assign(forced.jit, { warmUp: 0, runs: 0 }));
  after(() => expect(forced.jit.runs).to.be.above(0));

  describeContract(Object.keys(cases), {
    start: forced.from,
    apply: (query, name, args) => query[name](...args),
  });
});

describe("iterwise/extensions/jit", function () {
  /** Runs `body` in a process where `texts` lists all that was given to `Function`. */
  function outputOf(body, { jit = true, flags = [] } = {}) {
    const program = `
      const texts = [];
      globalThis.Function = new Proxy(Function, {
        construct: (target, args) => (texts.push(args.join()), new target(...args)),
      });
      ${jit ? 'await import("iterwise/extensions/jit");' : ""}
      const { from, range } = await import("iterwise/extensions");
      const sync = await import("iterwise/extensions/sync");
      const rows = Array.from({ length: 20_000 }, (_, id) => ({ id, secretName: id % 3 }));
      console.log(JSON.stringify((() => { ${body} })()));`;
    const args = [...flags, "--input-type=module", "--eval", program];
    const { stdout, stderr } = spawnSync(process.execPath, args, {
      cwd: new URL(".", import.meta.url),
    });
    expect(String(stderr)).to.equal("");
    return JSON.parse(stdout);
  }

  const twoQueries = `
    const results = [1, 2, 3].map(() => [
      from(rows).filter((row) => row.id % 2 === 0).count(),
      sync.from(rows).drop(12_345).distinctBy("secretName").sum((secretRow) => secretRow.id),
    ]);
    return { result: results[2], compiled: texts.length, leaks: /secret|12345/.test(texts.join()) };`;
  const result = [10_000, 37_038];

  it("compiles each hot query of either entry once, from no text of the user's", () => {
    expect(outputOf(twoQueries)).to.deep.equal({ result, compiled: 2, leaks: false });
  });

  it("is the only entry that generates code", () => {
    expect(outputOf(twoQueries, { jit: false })).to.deep.include({ result, compiled: 0 });
  });

  it("tries once where generating code is refused", () => {
    const flags = ["--disallow-code-generation-from-strings"];
    expect(outputOf(twoQueries, { flags })).to.deep.include({ result, compiled: 1 });
  });

  it("compiles a row of unknown length, and a middling one once it is hot, but no short one", () => {
    const counts = outputOf(`
      const after = (times, run) => (Array.from({ length: times }, run), texts.length);
      return [
        after(5000, () => from(rows.slice(0, 10)).sum("id")),
        after(1, () => from(rows.slice(0, 500)).sum("id")),
        after(100, () => from(rows.slice(0, 500)).sum("id")),
        after(1, () => from(range(50_000)).map(Math.sqrt).sum()),
      ];`);
    expect(counts).to.deep.equal([0, 0, 1, 2]);
  });

  it("does not take a property name for a function with that text", () => {
    const sums = outputOf(`
      const select = (row) => row.id;
      const named = rows.map(() => ({ [String(select)]: 1 }));
      return [from(rows).sum(select), from(named).sum(String(select))];`);
    expect(sums).to.deep.equal([199_990_000, 20_000]);
  });

  it("forgets its loops, rather than keep one for each of many keys", () => {
    const compiled = outputOf(`
      const run = (key) => from(rows).take(20).countBy(key).count();
      for (let key = 0; key < 1100; key++) run(key);
      const before = texts.length;
      run(1099);
      const afterRecent = texts.length;
      run(0);
      return [before, afterRecent, texts.length];`);
    expect(compiled).to.deep.equal([1100, 1100, 1101]);
  });
});
