import { expect } from "chai";
import * as asyncFunctions from "iterwise/extensions/async";
import * as syncFunctions from "iterwise/extensions/sync";
import * as syncSteps from "iterwise/fp";
import * as asyncSteps from "iterwise/fp/async";
import {
  cases as asyncCases,
  describeAsyncContract,
} from "../async-extensions/support/contract.mjs";
import { cases as syncCases } from "../extensions/cases.mjs";
import { describeContract } from "../extensions/contract.mjs";

const engines = {
  sync: [syncSteps, syncFunctions, syncCases, describeContract],
  async: [asyncSteps, asyncFunctions, asyncCases, describeAsyncContract],
};

for (const [engine, [fp, functions, cases, describeAll]] of Object.entries(engines)) {
  const names = Object.keys(cases).filter((name) => name in functions);
  const start = (source) => source;

  /** The step, and a `map` that changes nothing on each side of it that can take one. */
  function amongOthers(name, args) {
    const { kind, ordering } = functions[name].definition;
    const same = [fp.map((value) => value)];
    const before = ordering === "refines" ? [] : same;
    const after = ["lazy", "step"].includes(kind) && !ordering ? same : [];
    return [...before, fp[name](...args), ...after];
  }

  describe(`the contract of the ${engine} data-last operators`, () => {
    it("covers every operator, and the entry has the other exports as they are", () => {
      expect(Object.keys(fp)).to.have.members([...Object.keys(functions), "flow"]);
      const changed = Object.keys(functions).filter((name) => fp[name] !== functions[name]);
      expect(changed).to.have.members([...new Set([...names, "into"])]);
    });

    describe("as steps that are called by hand", () => {
      describeAll(names, { start, apply: (source, name, args) => fp[name](...args)(source) });
    });

    describe("as steps among others in a pipe", () => {
      describeAll(names, {
        start,
        apply: (source, name, args) => fp.pipe(source, ...amongOthers(name, args)),
      });
    });
  });
}
