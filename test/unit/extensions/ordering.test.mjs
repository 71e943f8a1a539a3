import { expect } from "chai";
import fc from "fast-check";
import { defaultCompare } from "iterwise/collections";
import { from, orderBy, range, thenBy } from "iterwise/extensions";
import { expectSettled, tracked } from "./tracked.mjs";

describe("ordering", () => {
  // Each kind of key takes its own path through the sorter, at these lengths.
  const keyKinds = [
    fc.integer({ min: -3, max: 3 }),
    fc.integer(),
    fc.double({ noNaN: true }),
    fc.constantFrom(NaN, null, undefined, 0, -0, Infinity, -Infinity, 1n),
    fc.constantFrom("b", "a", "B", "", "é"),
    fc.string(),
    fc.tuple(fc.nat(2), fc.boolean()),
  ];

  it("agrees with a stable sort, for any keys, directions and limit", () => {
    const tables = fc
      .tuple(fc.array(fc.constantFrom(...keyKinds), { minLength: 1, maxLength: 3 }), fc.nat(500))
      .chain(([kinds, length]) =>
        fc.array(fc.tuple(...kinds), { minLength: length, maxLength: length }),
      );
    const signs = fc.array(fc.constantFrom(1, -1), { minLength: 3, maxLength: 3 });
    const property = fc.property(tables, signs, fc.nat(150), (rows, directions, limit) => {
      const query = directions.reduce((q, sign, key) => {
        return q[(key === 0 ? "orderBy" : "thenBy") + (sign < 0 ? "Descending" : "")](key);
      }, from(rows));
      const compare = (a, b) =>
        directions.reduce((order, sign, key) => order || sign * defaultCompare(a[key], b[key]), 0);
      const expected = [...rows].sort(compare);
      expect(query.toArray()).to.have.ordered.members(expected);
      expect(query.take(limit).toArray()).to.have.ordered.members(expected.slice(0, limit));
      expect(query.slice(2, limit).toArray()).to.have.ordered.members(expected.slice(2, limit));
      expect(query.elementAtOrDefault(limit)).to.equal(expected[limit]);
      expect(query.firstOrDefault()).to.equal(expected[0]);
    });
    fc.assert(property, { seed: 5, numRuns: 150 });
  });

  it("calls the key once a value, and selects with about one comparison each", () => {
    let [keys, comparisons] = [0, 0];
    const key = (x) => (keys++, (x * 7919) % 20_000);
    const compare = (a, b) => (comparisons++, a - b);
    expect(from(range(20_000)).orderBy(key, { compare }).take(3).count()).to.equal(3);
    expect(keys).to.equal(20_000);
    expect(comparisons).to.be.below(25_000);
  });

  it("takes a collator as its options", () => {
    expect(from("baC").order(new Intl.Collator("en")).join("")).to.equal("abC");
    expect(from("baC").max(new Intl.Collator("en"))).to.equal("C");
  });

  it("refuses keys of different kinds", () => {
    expect(() => from([1, "a"]).order().toArray()).to.throw(TypeError, "cannot order");
  });

  it("refuses thenBy on anything but an unstarted ordering", () => {
    const [source, started] = [tracked([1]), orderBy([1, 2], Number)];
    started.next();
    for (const receiver of [[1], source, started]) {
      expect(() => thenBy(receiver, Number)).to.throw(
        TypeError,
        "thenBy: source must be an ordering",
      );
    }
    expectSettled(source);
    expect(() => from([1]).order().take(1).thenBy(Number)).to.throw(TypeError, "thenBy: ");
  });
});
