// How a query compares and prints. test/hosts/queries.test.mjs has Vitest's comparison.
import assert from "node:assert";
import { inspect } from "node:util";
import { expect } from "chai";
import { from, fromAsync } from "iterwise/extensions";
import { from as fromSync } from "iterwise/extensions/sync";

const unopenable = () => expect.fail("the query was run");

const makers = [
  { title: "a Query", type: "Query", start: "from", make: from },
  { title: "a Query of the sync entry", type: "Query", start: "from", make: fromSync },
  { title: "an AsyncQuery", type: "AsyncQuery", start: "fromAsync", make: fromAsync },
];

for (const { title, type, start, make } of makers) {
  describe(title, () => {
    it("is deeply equal to itself alone, and is not run to find out", () => {
      const query = make(unopenable);
      const others = [query.take(1), ...makers.map((other) => other.make(unopenable))];
      for (const other of others) {
        assert.notDeepEqual(query, other);
        assert.notDeepStrictEqual(query, other);
        expect(query).not.to.deep.equal(other);
      }
      assert.deepStrictEqual({ query }, { query });
      expect({ query }).to.deep.equal({ query });
    });

    it("prints its operators, and is not run for that", () => {
      const query = make(unopenable)
        .slice(1, 9, 2)
        .slice(1, 9, 2)
        .map(String)
        .map(Number)
        .union([1])
        .order();
      expect(inspect(query)).to.equal(
        `${type} { ${start} > slice > slice > map > map > union > order } (toArray() gives its values)`,
      );
    });

    it("prints the end of a long chain", () => {
      let query = make([]);
      for (let count = 0; count < 1000; count++) query = query.map(String);
      expect(inspect(query.take(1))).to.include(`{ ... > ${"map > ".repeat(19)}take }`);
    });

    it("has a prototype that prints", () => {
      expect(inspect(Object.getPrototypeOf(make([])))).to.be.a("string");
    });
  });
}

describe("an AsyncQuery as JSON", () => {
  it("says to await its values, and does not run", () => {
    const query = fromAsync(() => expect.fail("it ran"));
    expect(JSON.parse(JSON.stringify({ rows: query })).rows).to.match(/await .*toArray\(\)/);
  });
});
