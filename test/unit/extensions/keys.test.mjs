import { expect } from "chai";
import fc from "fast-check";
import { HashMap, HashSet, Lookup, structural } from "iterwise/collections";
import * as x from "iterwise/extensions";

const { from } = x;
const options = { equality: structural };

describe("keys and equality", () => {
  it("treats keys as a Map does, whether integers are dense, sparse or mixed with others", () => {
    const key = fc.oneof(
      fc.nat(30),
      fc.nat(4000),
      fc.constantFrom(-0, NaN, -1, 0.5, "1", 2 ** 30, 1n),
    );
    const property = fc.property(fc.array(key, { maxLength: 600, size: "max" }), (half) => {
      const keys = [...half, ...half];
      const counts = new Map();
      for (const each of keys) counts.set(each, (counts.get(each) ?? 0) + 1);
      expect(
        from(keys)
          .countBy((k) => k)
          .toArray(),
      ).to.deep.equal([...counts]);
      expect(from(keys).distinct().count()).to.equal(counts.size);
      const matches = from(half).groupJoin(
        keys,
        (k) => k,
        (k) => k,
        (_, found) => found.length,
      );
      expect(matches.toArray()).to.deep.equal(half.map((each) => counts.get(each)));
    });
    fc.assert(property, { seed: 5, numRuns: 60 });
  });

  it("gives with structural keys what it gives with primitive ones", () => {
    const [xs, ys] = [
      [1, 1, 2, 3, 2],
      [3, 2],
    ];
    const callsFor = (other, key) => ({
      distinct: [],
      duplicates: [],
      distinctUntilChanged: [],
      groupAdjacent: [],
      allEqual: [],
      allUnique: [],
      toSet: [],
      contains: [other[0]],
      distinctBy: [key],
      groupBy: [key],
      countBy: [key],
      toLookup: [key],
      toMap: [key],
      aggregateBy: [key, () => 0, (n) => n + 1],
      ...Object.fromEntries([
        ...["union", "intersect", "except", "xor"].flatMap((n) => [
          [n, [other]],
          [`${n}By`, [other, key]],
        ]),
        ...["sequenceEqual", "startsWith", "endsWith"].map((n) => [n, [other]]),
        ...["inner", "left", "right", "full", "group"].map((n) => [`${n}Join`, [other, key, key]]),
      ]),
    });
    const box = (n) => ({ n });
    const show = (result) =>
      JSON.stringify(typeof result === "boolean" ? result : [...result], (_, v) => v?.n ?? v);
    const [plain, boxed] = [callsFor(ys, (v) => v), callsFor(ys.map(box), (v) => v)];
    for (const name of Object.keys(plain)) {
      const result = x[name](xs.map(box), ...boxed[name], options);
      expect(show(result), name).to.equal(show(x[name](xs, ...plain[name])));
    }
  });

  it("applies a user's equality to integers too", () => {
    const equality = { equals: (a, b) => a % 10 === b % 10, hash: (n) => n % 10 };
    expect(from([1, 11, 2]).distinct({ equality }).toArray()).to.deep.equal([1, 2]);
    expect(from([1]).innerJoin([21], Number, Number, { equality }).toArray()).to.deep.equal([
      [1, 21],
    ]);
  });

  it("makes hashed collections for an equality", () => {
    expect(from([[1]]).toSet(options)).to.be.instanceOf(HashSet);
    expect(from([[[1], 2]]).toMap(options)).to.be.instanceOf(HashMap);
    const lookup = from([{ at: [1], n: 2 }]).toLookup("at", "n", options);
    expect(lookup).to.be.instanceOf(Lookup);
    expect([lookup.get([1]), lookup.get([2])]).to.deep.equal([[2], []]);
  });

  it("matches no null or undefined key in a join", () => {
    const keys = [null, undefined, NaN];
    const rows = (side) => keys.map((key, index) => ({ key, id: side + index }));
    const pairs = from(rows("l")).fullJoin(
      rows("r"),
      "key",
      "key",
      (l, r) => `${l?.id ?? ""}-${r?.id ?? ""}`,
    );
    expect(pairs.toArray()).to.deep.equal(["l0-", "l1-", "l2-r2", "-r0", "-r1"]);
  });

  it("names the operator, the key and the index for a missing row under a property name", () => {
    const rows = from([{ id: 1 }, null]);
    const calls = {
      sum: ["id"],
      maxBy: ["id"],
      distinctBy: ["id"],
      orderBy: ["id"],
      groupBy: [Boolean, "id"],
      groupAdjacent: ["id"],
      toMap: ["id"],
      leftJoin: [[], "id", "id"],
    };
    for (const [name, args] of Object.entries(calls)) {
      const message = `${name}: the value at index 1 must have a property "id", got null`;
      expect(() => [...rows[name](...args)]).to.throw(TypeError, message);
    }
  });

  it("takes __proto__ for an ordinary key", () => {
    const record = from([
      ["__proto__", { bad: 1 }],
      ["toString", 1],
      ["toString", 2],
    ]).toObject();
    expect(Object.entries(record)).to.deep.equal([
      ["__proto__", { bad: 1 }],
      ["toString", 2],
    ]);
    expect(Object.getPrototypeOf(record)).to.equal(Object.prototype);
  });
});
