import { expect } from "chai";
import { fromAsync } from "iterwise/extensions";
import { cases, describeAsyncContract } from "../unit/async-extensions/support/contract.mjs";
import { inChild } from "../support/child.mjs";

const helpers =
  "map filter take drop flatMap buffered reduce toArray forEach some every find".split(" ");

describe("iterwise/extensions/auto on async iterators", () => {
  const names = Object.keys(cases).filter((name) => !helpers.includes(name));

  // Not at load, where another file checks what this import changes.
  before(() => import("iterwise/extensions/auto"));

  it("adds exactly the operators, as methods that are not enumerable", () => {
    expect(Object.getOwnPropertyNames(AsyncIterator.prototype)).to.have.members([
      ...names,
      ...helpers,
      "into",
      "constructor",
    ]);
    expect(Object.keys(AsyncIterator.prototype)).to.deep.equal([]);
  });

  it("keeps the standard helpers", () => {
    const kept = inChild(
      async (names) => {
        await import("iterwise/auto");
        const before = names.map((name) => AsyncIterator.prototype[name]);
        await import("iterwise/extensions/auto");
        return names.filter((name, index) => AsyncIterator.prototype[name] === before[index]);
      },
      { input: helpers },
    );
    expect(kept).to.deep.equal(helpers);
  });

  it("reaches native generators, and mixes with the standard helpers", async () => {
    async function* numbers() {
      yield* [3, 1, 3, 2];
    }
    const pairs = numbers()
      .distinct()
      .map((x) => x * 2)
      .order()
      .chunks(2);
    expect(await pairs.into((rest) => rest.toArray())).to.deep.equal([[2, 4], [6]]);
  });

  describe("as methods", () => {
    describeAsyncContract(names, {
      start: (source) => fromAsync(source)[Symbol.asyncIterator](),
      apply: (iterator, name, args) => iterator[name](...args),
    });
  });
});
