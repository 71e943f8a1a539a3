import { expect } from "chai";
import { Iterator } from "iterwise";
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
};
const allLinks = Object.values(LINKS);
const mixed = (source, index) => allLinks[index % allLinks.length](source);

const chainOver = (source, link) =>
  Array.from({ length: 1000 }).reduce((chain, _, index) => link(chain, index), source);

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
