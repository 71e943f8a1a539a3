import { expect } from "chai";
import "iterwise/auto";
import { cases, standardNames } from "../unit/extensions/cases.mjs";
import { describeContract } from "../unit/extensions/contract.mjs";

const standardMethods = () => standardNames.map((name) => Iterator.prototype[name]);
const standardBefore = standardMethods();
// Stands for an engine's own later version of an operator.
Object.defineProperty(Iterator.prototype, "takeWhile", {
  value: () => "other",
  configurable: true,
});
await import("iterwise/extensions/auto");

describe("iterwise/extensions/auto", () => {
  const names = Object.keys(cases).filter((name) => !standardNames.includes(name));

  it("keeps the standard methods, and replaces others of its own names", () => {
    expect(standardMethods()).to.have.ordered.members(standardBefore);
    expect([...[1, 2].values().takeWhile((x) => x < 2)]).to.deep.equal([1]);
  });

  it("adds exactly the operators, as methods that are not enumerable", () => {
    const others = [...standardNames, "constructor", "toAsync"];
    expect(Object.getOwnPropertyNames(Iterator.prototype)).to.have.members([...names, ...others]);
    expect(Object.keys(Iterator.prototype)).to.deep.equal([]);
    expect(Iterator.prototype.groupBy.name).to.equal("groupBy");
  });

  it("adds no name that streams or promises are detected by", () => {
    for (const name of ["then", "pipe", "getReader", "on", "read", "length", "toJSON"]) {
      expect(name in [].values(), name).to.equal(false);
    }
  });

  it("mixes with the standard helpers", () => {
    const rows = new Set([3, 1, 2, 11]).values().map((id) => ({ id, last: id % 10 }));
    const ids = rows
      .orderBy("last")
      .thenByDescending("id")
      .take(3)
      .select(({ id }) => id);
    expect(ids.pairwise().toArray()).to.deep.equal([
      [11, 1],
      [1, 2],
    ]);
  });

  describeContract(names, {
    start: (source) => Iterator.from(source),
    apply: (iterator, name, args) => iterator[name](...args),
  });
});
