import { expect } from "chai";
import { Iterator } from "iterwise";
import { inChild } from "../../support/child.mjs";
import { fail, identity, Planted, watched } from "../../conformance/spec/support/sync-sources.mjs";

const LINKS = {
  map: (source) => source.map(identity),
  filter: (source) => source.filter(() => true),
  take: (source) => source.take(5),
  drop: (source) => source.drop(0),
  flatMap: (source) => source.flatMap((value) => [value]),
  chunks: (source) => source.chunks(1),
  windows: (source) => source.windows(1),
  concat: (source) => Iterator.concat(source),
  zip: (source) => Iterator.zip([source]),
  "map and zip": (source) => Iterator.zip([source.map(identity)]),
  "an inner flatMap": (source) => Iterator.from([0]).flatMap(() => source),
};
const allLinks = Object.values(LINKS);
const mixed = (source, index) => allLinks[index % allLinks.length](source);

const chainOver = (source, link, length = 1000) =>
  Array.from({ length }).reduce((chain, _, index) => link(chain, index), source);

describe("a chain of 1,000 stages", () => {
  for (const [name, link] of Object.entries({ ...LINKS, "all kinds": mixed })) {
    it(`of ${name} is pulled, closed, and passes on an error`, () => {
      const values = chainOver(Iterator.from([1, 2, 3]), link).toArray();
      expect(values.flat(Infinity)).to.eql([1, 2, 3]);

      const source = watched(Iterator.prototype, [1, 2, 3]);
      const chain = chainOver(source, link);
      chain.next();
      chain.return();
      expect([source.pulls, source.closes]).to.eql([1, 1]);

      const broken = chainOver(watched(Iterator.prototype, [], { next: fail }), link);
      expect(() => broken.next()).to.throw(Planted);
    });
  }

  it("of drop(1) skips 1,000 values", () => {
    const chain = chainOver(Iterator.range(0, 1002), (source) => source.drop(1));
    expect(chain.toArray()).to.eql([1000, 1001]);
  });
});

describe("a chain of 20,000 stages", () => {
  const links = {
    map: LINKS.map,
    filter: LINKS.filter,
    take: LINKS.take,
    drop: LINKS.drop,
    flatMap: LINKS.flatMap,
    "concat on the left": (source) => Iterator.concat(source, [0]),
    "concat on the right": (source) => Iterator.concat([], source),
  };
  for (const [name, link] of Object.entries(links)) {
    it(`of ${name} is searched and closed, also unstarted or by an error`, () => {
      const found = watched(Iterator.prototype, [1, 2, 3]);
      expect(chainOver(found, link, 20_000).find((x) => x === 2)).to.equal(2);
      expect([found.pulls, found.closes]).to.eql([2, 1]);

      const failed = watched(Iterator.prototype, [1, 2, 3]);
      expect(() => chainOver(failed, link, 20_000).forEach(fail)).to.throw(Planted);
      expect(failed.closes).to.equal(1);

      // `concat` closes only an item that it has opened.
      const unread = watched(Iterator.prototype, [1, 2, 3]);
      chainOver(unread, link, 20_000).return();
      expect(unread.closes).to.equal(name.startsWith("concat") ? 0 : 1);
    });
  }

  it("of drop(1) skips a value each", () => {
    const chain = chainOver(Iterator.range(0, 5002), (source) => source.drop(1), 5000);
    expect(chainOver(chain, LINKS.drop, 15_000).toArray()).to.eql([5000, 5001]);
  });
});

describe("after auto, beside whatever the engine has", () => {
  it("filter and concat nest 5,000 deep", () => {
    const outcomes = inChild(async () => {
      await import("iterwise/auto");
      return [(it) => it.filter(() => true), (it) => Iterator.concat(it, [0])].map((link) => {
        let closes = 0;
        let chain = (function* () {
          try {
            yield* [1, 2, 3];
          } finally {
            closes++;
          }
        })();
        for (let depth = 0; depth < 5000; depth++) chain = link(chain);
        return [chain.find((x) => x === 2), closes];
      });
    });
    expect(outcomes).to.eql([
      [2, 1],
      [2, 1],
    ]);
  });
});
