import { expect } from "chai";
import fc from "fast-check";
import { defaultCompare } from "iterwise/collections";
import { from } from "iterwise/extensions";
import { describeInBothEngines, failureOf } from "./both-engines.mjs";
import { expectSettled, tracked } from "./tracked.mjs";

const check = (...property) => fc.assert(fc.asyncProperty(...property), { seed: 5, numRuns: 150 });
const oddKey = fc.constantFrom(-0, 0, 0n, 2n, 0.5, Infinity, -Infinity, null, undefined);
const key = fc.oneof(
  { arbitrary: fc.integer({ min: -3, max: 3 }), weight: 20 },
  { arbitrary: oddKey, weight: 10 },
  fc.constant(NaN),
);
const backwards = { compare: (left, right) => defaultCompare(right, left) };

/** The rows that no other row beats. `sign` is 1 for the greatest key. */
function unbeaten(rows, sign) {
  const present = rows.filter((row) => row.key !== null && row.key !== undefined);
  const nans = present.filter((row) => Number.isNaN(row.key));
  if (nans.length > 0) return nans;
  return present.filter((row) =>
    present.every((rival) => sign * defaultCompare(rival.key, row.key) <= 0),
  );
}

describeInBothEngines("extremes", (call) => {
  it("are the rows that no other beats, with NaN, -0, bigints, missing keys and ties", () =>
    check(fc.array(key, { maxLength: 12 }), async (keys) => {
      const rows = keys.map((each, id) => ({ key: each, id }));
      const [least, greatest] = [unbeaten(rows, -1), unbeaten(rows, 1)];
      expect(await call(rows, "minima", "key")).to.deep.equal(least);
      expect(await call(rows, "maxima", (row) => row.key)).to.deep.equal(greatest);
      expect(await call(rows, "minima", "key", backwards)).to.deep.equal(greatest);
      expect(await call(rows, "minBy", "key")).to.equal(least[0]);
      expect(await call(rows, "maxBy", "key")).to.equal(greatest[0]);
      expect(await call(rows, "maxBy", "key", backwards)).to.equal(least[0]);
      const both = least.length === 0 ? undefined : [least[0].key, greatest[0].key];
      expect(await call(keys, "minMax")).to.deep.equal(both);
      expect(await call(keys, "minMax", backwards)).to.deep.equal(both?.reverse());
    }));

  it("refuse a key of another kind, however late it comes", async () => {
    const calls = { min: [], max: [], minMax: [], maxima: [(each) => each] };
    for (const [name, args] of Object.entries(calls)) {
      const error = await failureOf(call([5, 1, 9, 3, "4"], name, ...args));
      expect(error.message).to.contain(`${name}: cannot order "4"`);
    }
  });

  it("tie under a collator", async () => {
    const collator = new Intl.Collator("en", { sensitivity: "base" });
    expect(await call(["b", "A", "a"], "minima", String, collator)).to.deep.equal(["A", "a"]);
    expect(await call(["b", "C", "a"], "minMax", collator)).to.deep.equal(["a", "C"]);
  });
});

describeInBothEngines("isSorted", (call) => {
  it("holds just where ordering moves nothing", () =>
    check(fc.array(key, { maxLength: 4 }), async (keys) => {
      const rows = keys.map((each) => ({ key: each }));
      for (const options of [undefined, backwards]) {
        const ordered = await call(rows, "orderBy", "key", options);
        const isUnmoved = ordered.every((row, index) => row === rows[index]);
        expect(await call(rows, "isSorted", "key", options)).to.equal(isUnmoved);
        expect(await call(keys, "isSorted", options)).to.equal(isUnmoved);
        expect(await call(ordered, "isSorted", "key", options)).to.equal(true);
      }
    }));

  it("stops at the first descent, and closes the source", async () => {
    const source = tracked([1, 2, 2, 1, 5, 6]);
    const indexes = [];
    expect(await call(source, "isSorted", (n, index) => (indexes.push(index), n))).to.equal(false);
    expect(indexes).to.deep.equal([0, 1, 2, 3]);
    expectSettled(source);
  });
});

describeInBothEngines("a sum that overflows on the way", (call) => {
  const MAX = Number.MAX_VALUE;

  it("does not spoil a result that is finite", async () => {
    expect(await call([1e308, 1e308], "average")).to.equal(1e308);
    expect(await call(Array(7).fill(-MAX), "average")).to.equal(-MAX);
    expect(await call([MAX, 2 ** 969, 2 ** 969, 0], "average")).to.equal(MAX / 4);
    expect(await call([1e308, 1e308, 3, -1e308, -1e308], "sum")).to.equal(3);
    expect(await call([1e308, 1e308], "median")).to.equal(1e308);
    expect(await call([MAX, -MAX], "median")).to.equal(0);
    expect(await call([MAX, MAX / 2], "quantile", 0.5)).to.equal(MAX * 0.75);
  });

  it("leaves true infinities and NaN as they are", async () => {
    expect(await call([1e308, 1e308], "sum")).to.equal(Infinity);
    expect(await call([1e308, 1e308, -Infinity], "average")).to.equal(-Infinity);
    expect(await call([Infinity, 1, -Infinity], "average")).to.be.NaN;
  });

  it("gives the means of the same numbers at a smaller scale", () => {
    const factor = 2 ** 1021;
    const number = fc.oneof(
      { arbitrary: fc.integer({ min: -7, max: 7 }), weight: 30 },
      fc.constantFrom(Infinity, -Infinity, NaN),
    );
    return check(fc.array(number, { minLength: 1 }), fc.nat(5), async (small, extra) => {
      const huge = small.map((each) => each * factor);
      expect(await call(huge, "average")).to.deep.equal((await call(small, "average")) * factor);
      const means = await call(small, "movingAverage", extra + 1);
      expect(await call(huge, "movingAverage", extra + 1)).to.deep.equal(
        means.map((mean) => mean * factor),
      );
    });
  });
});

describe("a sum that starts with integers", () => {
  it("stays exact when it outgrows 32 bits, or meets a fraction", () => {
    expect(from([2 ** 31 - 1, 1, -(2 ** 32)]).sum()).to.equal(-(2 ** 31));
    expect(from([1, 1e-20, -1]).sum()).to.equal(1e-20);
    expect(from([3, 1e100, -1e100]).sum()).to.equal(3);
  });
});
