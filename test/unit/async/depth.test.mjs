import { expect } from "chai";
import { AsyncIterator, Iterator } from "iterwise";
import { ASYNC_LAZY_METHODS } from "../../conformance/spec/support/async-sources.mjs";

const { from } = AsyncIterator;
const many = 30_000;
const upTo = (count) => Iterator.range(0, count).toAsync();

describe("async helpers keep the stack flat", function () {
  this.timeout(20_000);

  for (const [name, argument] of Object.entries(ASYNC_LAZY_METHODS)) {
    it(`in a chain of 5,000 ${name}, and close its source`, async () => {
      const source = Iterator.range(0, 9).map(Number);
      let chain = from(source);
      for (let count = 0; count < 5000; count++) chain = chain[name](argument);
      expect(await chain.take(2).toArray()).to.eql([0, 1]);
      expect(source.next().done).to.equal(true);
    });

    it(`with many calls waiting on ${name}`, async () => {
      const source = name === "flatMap" ? from([upTo(many)]) : upTo(many);
      const helper = source[name]({ take: many, flatMap: from }[name] ?? argument);
      const results = await Promise.all(Array.from({ length: many }, () => helper.next()));
      expect(results.every(({ value }, index) => value === index)).to.equal(true);
    });
  }

  it("in a recursive flatMap, 5,000 deep", async () => {
    const walk = (depth) => from([depth]).flatMap(() => (depth ? walk(depth - 1) : [1, 2, 3]));
    expect(await walk(5000).take(2).toArray()).to.eql([1, 2]);
  });

  it("over long runs of rejected, skipped and empty values", async () => {
    const last = many - 1;
    const chains = [
      upTo(many).filter((value) => value === last),
      upTo(many).drop(last),
      upTo(many).flatMap((value) => (value === last ? [value] : [])),
    ];
    for (const chain of chains) expect(await chain.toArray()).to.eql([last]);
  });
});
