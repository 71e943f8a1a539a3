import { expect } from "chai";
import { AsyncIterator, Iterator } from "iterwise";
import { ASYNC_LAZY_METHODS } from "../../conformance/spec/support/async-sources.mjs";

const { from } = AsyncIterator;
const many = 30_000;
const upTo = (count) => Iterator.range(0, count).toAsync();

describe("async helpers keep the stack flat", () => {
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

  const lengthen = (iterator, links) =>
    Array.from({ length: links }).reduce(
      (chain, _, link) => (link % 2 ? chain.filter(Boolean) : chain.map(Number)),
      iterator,
    );

  for (const links of [0, 7, 190]) {
    const depth = links > 100 ? 1000 : 5000;
    const wrap = (inner) => lengthen(from([0]).flatMap(inner), links);

    it(`in ${depth} nested flatMaps with ${links} helpers behind each`, async () => {
      const source = Iterator.range(1, 9).map(Number);
      const nest = (level) => (level ? wrap(() => nest(level - 1)) : source);
      expect(await nest(depth).take(2).toArray()).to.eql([1, 2]);
      expect(source.next().done).to.equal(true);
    });

    it(`in ${depth} such flatMaps, some of them read before the next is put around them`, async () => {
      const source = Iterator.range(1, Infinity).map(Number);
      let iterator = from(source);
      for (let level = 1; level <= depth; level++) {
        const inner = iterator;
        iterator = wrap(() => inner);
        if (level % 20 === 0 && level <= 500) await iterator.next();
      }
      expect(await iterator.find(Boolean)).to.equal(26);
      expect(source.next().done).to.equal(true);
    });
  }

  const wrappers = {
    generators: async function* (iterator) {
      yield* iterator;
    },
    objects: (iterator) => ({ next: () => iterator.next(), return: () => iterator.return() }),
  };
  for (const [kind, wrap] of Object.entries(wrappers)) {
    for (const count of kind === "objects" ? [0, 2] : [2]) {
      it(`in 5,000 chains that read each other through ${kind}, and close after ${count} values`, async () => {
        const source = Iterator.range(1, 9).map(Number);
        let iterator = from(source);
        for (let level = 0; level < 5000; level++) iterator = from(wrap(iterator)).map(Number);
        expect(await iterator.take(count).toArray()).to.eql([1, 2].slice(0, count));
        expect(source.next().done).to.equal(true);
      });
    }
  }

  it("when an error comes from the bottom of a recursive flatMap, and close every level", async () => {
    const sources = [];
    const walk = (depth) => {
      sources.push(Iterator.range(0, 9).map(Number));
      return from(sources.at(-1)).flatMap(() => (depth ? walk(depth - 1) : Promise.reject("deep")));
    };
    expect(await walk(5000).toArray().catch(String)).to.equal("deep");
    expect(sources.filter((source) => !source.next().done)).to.eql([]);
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
