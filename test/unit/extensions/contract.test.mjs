import { expect } from "chai";
import * as extensions from "iterwise/extensions";
import { asyncNames } from "./async-names.mjs";
import { cases, functionNames } from "./cases.mjs";
import { describeContract } from "./contract.mjs";

const sources = ["of", "empty", "repeat", "generate", "iterate", "traverse", "range", "unfold"];
const notOperators = [...sources, ...asyncNames, "from", "Query", "pipe"];

describe("the operators' contract", () => {
  it("covers every exported function", () => {
    const exported = Object.keys(extensions).filter((name) => !notOperators.includes(name));
    const lacking = exported.filter((name) => !functionNames.includes(name));
    expect(lacking, "Add a case for each to test/unit/extensions/cases.mjs").to.eql([]);
    expect(functionNames).to.have.members(exported);
  });

  it("covers every method of Query", () => {
    const methods = Object.getOwnPropertyNames(extensions.Query.prototype);
    expect([...Object.keys(cases), "constructor", "toJSON", "toAsync"]).to.have.members(methods);
  });

  describe("as functions", () => {
    describeContract(functionNames, {
      start: (source) => source,
      apply: (source, name, args) => extensions[name](source, ...args),
    });
  });

  describe("as methods of a Query", () => {
    describeContract(Object.keys(cases), {
      start: extensions.from,
      apply: (query, name, args) => query[name](...args),
    });
  });
});
