import { expect } from "chai";
import { Query } from "iterwise/extensions";
import * as operators from "iterwise/extensions/async";
import { functionNames } from "../extensions/cases.mjs";
import { asyncOnlyCases, cases, describeAsyncContract } from "./support/contract.mjs";

const { AsyncQuery, fromAsync } = operators;
const asyncOnly = Object.keys(asyncOnlyCases);
const sources =
  "generate iterate traverse unfold paginate retry withRetry channel fromEvent fromObservable limiter interval asCompleted";
const methodsOf = ({ prototype }) => Object.getOwnPropertyNames(prototype);

describe("the async operators' contract", () => {
  it("has a twin and a case for every sync function", () => {
    expect(Object.keys(operators)).to.have.members([
      ...functionNames,
      ...asyncOnly,
      ...sources.split(" "),
      "AsyncQuery",
      "fromAsync",
      "pipe",
    ]);
  });

  it("has a twin and a case for every method of Query", () => {
    const syncMethods = methodsOf(Query).filter((name) => name !== "toAsync");
    expect(methodsOf(AsyncQuery)).to.have.members([...syncMethods, ...asyncOnly]);
    expect(methodsOf(AsyncQuery)).to.have.members([
      ...Object.keys(cases),
      "into",
      "constructor",
      "toJSON",
    ]);
  });

  describe("as functions", () => {
    describeAsyncContract(
      Object.keys(cases).filter((name) => name in operators),
      {
        start: (source) => source,
        apply: (source, name, args) => operators[name](source, ...args),
      },
    );
  });

  describe("as methods of an AsyncQuery", () => {
    describeAsyncContract(Object.keys(cases), {
      start: fromAsync,
      apply: (query, name, args) => query[name](...args),
    });
  });
});
