// The fast paths must give what the plain ones do, above all at the sizes where they take over.
import { expect } from "chai";
import fc from "fast-check";
import * as x from "iterwise/extensions";
import { defaultCompare } from "iterwise/collections";
import { expectSettled, tracked } from "./tracked.mjs";

const { from } = x;
const listOf = (length, valueAt = (index) => index) =>
  Array.from({ length }, (_, index) => valueAt(index));
const check = (...property) => fc.assert(fc.property(...property), { seed: 5, numRuns: 60 });

/** Stricter than deep equality about holes, and faster on long arrays. */
function expectSame(actual, expected) {
  expect(actual.length).to.equal(expected.length);
  const differs = (value, index) => !(index in actual) || !Object.is(actual[index], value);
  expect(expected.findIndex(differs), "first difference").to.equal(-1);
}

describe("an iterator of ours that a gathering operator reads", () => {
  it("can still be read by the program, between two values", () => {
    const numbers = x.map([1, 2, 3, 4], (n) => n * 10);
    const byFollower = x.groupBy(numbers, () => numbers.next().value);
    expect([...byFollower]).to.deep.equal([
      [20, [10]],
      [40, [30]],
    ]);
  });
});

describe("collecting in pieces", () => {
  for (const length of [8191, 8192, 8193, 16384, 16385]) {
    it(`keeps ${length} values whole, arrays among them`, () => {
      const values = listOf(length, (index) => [[index], undefined, index + 0.5, []][index % 4]);
      expectSame(from(values).toArray(), values);
      expectSame(x.toArray(tracked(values)), values);
      expectSame(from(values).reverse().toJSON(), [...values].reverse());
    });
  }

  it("closes the source when a callback throws in a later piece", () => {
    const source = tracked(listOf(9000));
    const query = from(source).assert((value) => value < 8500);
    expect(() => query.toArray()).to.throw("at index 8500");
    expectSettled(source);
  });
});

describe("reading an array by index", () => {
  const readers = {
    toArray: (query) => query.toArray(),
    iteration: (query) => [...query],
    forEach(query) {
      const values = [];
      query.forEach((value, index) => expect(values.push(value)).to.equal(index + 1));
      return values;
    },
  };
  const changes = {
    grows: (array) => array.push(6, 7),
    shrinks: (array) => (array.length = 3),
    shifts: (array) => array.shift(),
    "is emptied": (array) => (array.length = 0),
  };

  for (const [reader, read] of Object.entries(readers)) {
    it(`${reader} reads holes as undefined`, () => {
      const sparse = Object.assign([], { 1: "b", length: 3 });
      expectSame(read(from(sparse)), [undefined, "b", undefined]);
    });

    for (const [change, apply] of Object.entries(changes)) {
      it(`${reader} sees what an iterator does when the array ${change}`, () => {
        const run = (open) => {
          const array = listOf(6);
          const keeps = (value, index) => {
            if (index === 2) apply(array);
            return value !== 1;
          };
          const kept = from(open(array)).filter(keeps);
          return read(kept.map((value, index) => [value, index]));
        };
        expect(run((array) => array)).to.deep.equal(run((array) => array.values()));
      });
    }
  }

  it("goes on from where a partly read run stands", () => {
    const values = [3, 1, 2];
    const plain = from(values).filter(Boolean);
    for (const query of [plain, plain.order(), plain.reverse(), plain.takeLast(3)]) {
      const rest = query.toArray().slice(1);
      const started = () => {
        const run = query[Symbol.iterator]();
        run.next();
        return run;
      };
      expect(x.toArray(started())).to.deep.equal(rest);
      expect(from(started()).sum()).to.equal(rest[0] + rest[1]);
      expect(x.toArray(x.map(started(), (_, index) => index))).to.deep.equal([0, 1]);
    }
  });

  it("gives a fresh array at each run", () => {
    const values = [1, 2];
    for (const query of [from(values), from(values).order(), from(values).takeLast(2)]) {
      query.toArray().fill(0);
      expect(query.toArray()).to.deep.equal([1, 2]);
    }
  });
});

describe("the tables of keys", () => {
  const awkward = ["__proto__", "constructor", "", "1", 1, 1n, "0", -0, 0, "-0", NaN, "NaN", 1.5];
  const keyLists = {
    "that look alike": [...awkward, -1, 2 ** 30, 2 ** 32 + 1, "4294967295", null, undefined],
    "that pass 4,096 strings": [...awkward, ...listOf(4200, (index) => `k${index}`)],
    "that are strings around many integers": ["a", ...listOf(4200), "b", "a", 0.5, "c"],
    "that are sparse and then dense": [9000, 5000, 2 ** 29, ...listOf(9500)],
    "that fall": listOf(3000, (index) => 3000 - index),
  };

  for (const [kind, list] of Object.entries(keyLists)) {
    it(`agree with a Map on keys ${kind}`, () => {
      const keys = [...list, ...list];
      const counts = new Map();
      for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
      const self = (key) => key;
      expectSame([...x.countBy(keys, self)].flat(), [...counts].flat());
      const groups = from(keys).groupBy(self);
      expectSame(groups.flatMap(([key, all]) => [key, all.length]).toArray(), [...counts].flat());
      const [[, cells]] = x.pivot(keys, () => "row", self, x.count);
      expectSame([...cells].flat(), [...counts].flat());
      expect(from(keys).distinct().count()).to.equal(counts.size);
      const matches = from(list).groupJoin(keys, self, self, (_, all) => all.length);
      const countOf = (key) => (key === null || key === undefined ? 0 : counts.get(key));
      expectSame(matches.toArray(), list.map(countOf));
    });
  }

  it("cost a pivot no table for each row's few columns", () => {
    const before = process.memoryUsage().arrayBuffers;
    let during;
    const measure = () => (during ??= process.memoryUsage().arrayBuffers);
    x.consume(x.pivot(listOf(10_000), Number, () => 1000, measure));
    expect(during - before).to.be.below(8_000_000);
  });
});

describe("joins", () => {
  it("match nested loops, with unique keys and with a repeated or missing one anywhere", () => {
    const key = fc.constantFrom(0, 1, 2, 3, "1", null, undefined);
    const keys = fc.oneof(fc.uniqueArray(key), fc.array(key, { maxLength: 6 }));
    check(keys, keys, (leftKeys, rightKeys) => {
      const [left, right] = [leftKeys, rightKeys].map((all) => all.map((id, at) => ({ id, at })));
      const matchesIn = (rows, { id }) => rows.filter((row) => row.id === (id ?? NaN));
      const pairs = left.flatMap((row) => {
        const matches = matchesIn(right, row);
        return (matches.length > 0 ? matches : [undefined]).map((match) => [row, match]);
      });
      const unmatched = right.filter((row) => matchesIn(left, row).length === 0);
      const join = (name) => from(left)[name](right, "id", "id").toArray();
      expect(join("innerJoin")).to.deep.equal(pairs.filter(([, match]) => match));
      expect(join("fullJoin")).to.deep.equal([...pairs, ...unmatched.map((r) => [undefined, r])]);
    });
  });
});

describe("the first values of an ordering", () => {
  const key = fc.oneof(
    fc.integer({ min: -3, max: 3 }),
    fc.constantFrom(NaN, null, undefined, -0, 0.5, Infinity, -Infinity, -2n, 0n, 2n),
  );
  const keyPairs = fc.array(fc.tuple(key, key), { maxLength: 300, size: "max" });

  for (const [name, sign] of Object.entries({ orderBy: 1, orderByDescending: -1 })) {
    it(`are those of a full stable sort, for ${name}`, () => {
      check(keyPairs, fc.nat(40), (rows, count) => {
        const byFirst = (a, b) => sign * defaultCompare(a[0], b[0]);
        const byBoth = (a, b) => byFirst(a, b) || defaultCompare(b[1], a[1]);
        const firstOf = (compare) => [...rows].sort(compare).slice(0, count);
        const ordered = from(rows)[name](0);
        expectSame(ordered.take(count).toArray(), firstOf(byFirst));
        expectSame(ordered.thenByDescending(1).take(count).toArray(), firstOf(byBoth));
      });
    });
  }

  it("follow the user's compare, and not the numbers' own order", () => {
    const query = from(listOf(100)).order({ compare: (a, b) => b - a });
    expect(query.take(2).toArray()).to.deep.equal([99, 98]);
  });

  it("refuse a key of another kind that comes late", () => {
    const query = from([...listOf(100), "a"]).order();
    expect(() => query.first()).to.throw(TypeError, "cannot order");
  });

  it("need no pull when none is wanted", () => {
    const source = tracked([2, 1]);
    expect(from(source).order().take(0).toArray()).to.deep.equal([]);
    expect([source.pulls, source.closes]).to.deep.equal([0, 1]);
  });
});
