import { expect } from "chai";
import * as x from "iterwise/extensions";
import { arrangements, combinations } from "./models.mjs";
import { expectSettled, tracked } from "./tracked.mjs";

const { from } = x;

describe("operators at their edges", () => {
  it("refuse an async iterator, whose promises would read as endless undefined", () => {
    async function* later() {
      yield 1;
    }
    const calls = [
      () => from(later()),
      () => from(later).first(),
      () => x.first(later()),
      () => x.zip([1], later()),
      () => from([1]).selectMany(later).first(),
    ];
    for (const call of calls) expect(call).to.throw(TypeError, "must be iterable");
    const both = Object.assign([1].values(), { [Symbol.asyncIterator]: later });
    expect(from(both).toArray()).to.deep.equal([1]);
  });

  it("pull nothing to pick no values, or to count to infinity", () => {
    const sources = Array.from({ length: 4 }, () => tracked([1]));
    expect([...x.permutations(sources[0], 0)]).to.deep.equal([[]]);
    expect([...x.combinations(sources[1], 0)]).to.deep.equal([[]]);
    expect([...x.combinationsWithReplacement(sources[2], 0)]).to.deep.equal([[]]);
    expect(x.atLeast(sources[3], Infinity)).to.equal(false);
    for (const { pulls, closes } of sources) expect([pulls, closes]).to.deep.equal([0, 1]);
  });

  it("pull nothing when the arguments settle the result", () => {
    const calls = [
      ["takeLast", 0],
      ["dropLast", Infinity],
      ["slice", 2, 2],
      ["splice", 0, Infinity],
      ["cycle", 0],
      ["sample", 0],
      ["product", []],
      ["intersect", []],
      ["innerJoin", [], "id", "id"],
      ["atLeast", 0],
      ["atMost", Infinity],
      ["startsWith", []],
      ["endsWith", []],
      ["tee", 0],
    ];
    for (const [name, ...args] of calls) {
      const source = tracked([1]);
      const result = x[name](source, ...args);
      expect(result === true || [...result].length === 0, name).to.equal(true);
      expect([source.pulls, source.closes], name).to.deep.equal([0, 1]);
    }
  });

  it("tell a seed by the argument count", () => {
    const glue = (total, value, index) => `${total}${value}${index}`;
    expect(x.reduce("ab", glue, undefined)).to.equal("undefineda0b1");
    expect([...x.scan("ab", glue)]).to.deep.equal(["a", "ab1"]);
    expect([...x.scan("", glue, undefined)]).to.deep.equal([undefined]);
    expect(from("ab").aggregate(glue)).to.equal("ab1");
  });

  it("take undefined for a value like any other", () => {
    const query = from([undefined, undefined]);
    expect(query.firstOrDefault(undefined, 1)).to.equal(undefined);
    expect(query.elementAt(-2)).to.equal(undefined);
    expect(() => query.single()).to.throw(RangeError, "second");
    expect(query.dropLast(1).defaultIfEmpty(1).toArray()).to.deep.equal([undefined]);
    expect(query.distinctUntilChanged().count()).to.equal(1);
  });

  it("keep the columns of a longest zip in place", () => {
    const _ = undefined;
    expect([...x.zipLongest([1], "abc", [2, 3])]).to.deep.equal([
      [1, "a", 2],
      [_, "b", 3],
      [_, "c", _],
    ]);
  });

  it("merge stably", () => {
    const compare = (a, b) => a.length - b.length;
    expect(x.join(x.mergeSorted(["a", "aa"], [["b", "bb"], ["c"]], { compare }))).to.equal(
      "a,b,c,aa,bb",
    );
  });

  it("flatten all but strings, and refuse a cycle but not a repeat", () => {
    const shared = [1];
    const cyclic = [1];
    cyclic.push([cyclic]);
    expect(x.toArray(x.flat(["ab", [shared, new Set([shared])]], Infinity))).to.deep.equal([
      "ab",
      1,
      1,
    ]);
    expect(x.toArray(x.flat([[1]], 0))).to.deep.equal([[1]]);
    expect(() => x.toArray(x.flat(cyclic, Infinity))).to.throw(TypeError, "flat: ");
  });

  it("close inner iterators too", () => {
    for (const expand of [
      (q) => q.flat(),
      (q) => q.unwind((v) => v),
      (q) => q.selectMany((v) => v),
    ]) {
      const inner = tracked([1, 2]);
      const outer = tracked([{ [Symbol.iterator]: () => inner }]);
      expand(from(outer)).first();
      expectSettled(inner, outer);
    }
  });

  it("close every source although one fails to, and keep the first error", () => {
    const failing = () => ({ ...tracked([1]), return: () => expect.fail("from return") });
    const other = tracked([1]);
    expect(() => x.zip(failing(), other).return()).to.throw("from return");
    expectSettled(other);
    expect(() => x.count(failing(), () => expect.fail("from callback"))).to.throw("from callback");
    expect(() => x.takeWhile(failing(), 1)).to.throw("takeWhile: predicate");
  });

  it("go on with a fallback after an error, and close that", () => {
    const fallback = tracked([2, 3]);
    const query = from(tracked([1], new Error("broken"))).catchError(() => fallback);
    expect(query.take(2).toArray()).to.deep.equal([1, 2]);
    expectSettled(fallback);
  });

  it("arrange values in Python's order, at every size", () => {
    for (let length = 0; length <= 4; length++) {
      const pool = [...x.range(length)];
      for (let size = 0; size <= 5; size++) {
        expect([...x.permutations(pool, size)]).to.deep.equal(
          arrangements(pool, size, (a, b) => a !== b),
        );
        expect([...x.combinations(pool, size)]).to.deep.equal(combinations(pool, size));
        expect([...x.combinationsWithReplacement(pool, size)]).to.deep.equal(
          arrangements(pool, size, (a, b) => a <= b),
        );
      }
      expect([...x.permutations(pool)]).to.deep.equal([...x.permutations(pool, length)]);
    }
  });

  it("shuffle and sample fairly: each sequence of picks gives another outcome equally often", () => {
    const outcomes = (run) =>
      from(x.product([0.1, 0.25, 0.4, 0.6, 0.75, 0.9], [0.1, 0.25, 0.4, 0.6, 0.75, 0.9]))
        .countBy((picks) => x.join(run({ random: () => picks.pop() })))
        .map(([, count]) => count)
        .toArray();
    expect(outcomes((options) => x.shuffle("abc", options))).to.deep.equal([6, 6, 6, 6, 6, 6]);
    expect(outcomes((options) => x.sample("abc", 1, options))).to.deep.equal([12, 12, 12]);
    expect(() => [...x.shuffle("ab", { random: () => 1 })]).to.throw(RangeError, "shuffle: random");
  });

  it("add without losing small numbers, and treat infinities as plain addition does", () => {
    expect(x.sum([1, 1e100, 1, -1e100])).to.equal(2);
    expect(x.sum(x.repeat(0.1, 10))).to.equal(1);
    expect([x.sum([Infinity, 1]), x.sum([Infinity, -Infinity]), x.sum([1n, 2n])]).to.deep.equal([
      Infinity,
      NaN,
      3n,
    ]);
    expect([...x.movingAverage([1e100, NaN, 1, 3, 5], 2)].slice(2)).to.deep.equal([2, 4]);
    expect([
      x.median([1, NaN, 2]),
      x.median([-Infinity, 1]),
      x.quantile([1, Infinity], 0),
    ]).to.deep.equal([NaN, -Infinity, 1]);
  });

  it("name the index of a value that they cannot take", () => {
    const calls = [
      () => x.sum([1, "2"]),
      () => x.sum([1, 2n]),
      () => x.sum([1n, 2]),
      () => x.average([1, 2n]),
      () => x.median([1, null]),
      () => [...x.movingAverage([1, "2"], 1)],
      () => x.toMap([[1], 2]),
      () => [...x.mapSpread([[1], 2], Number)],
    ];
    for (const call of calls) expect(call).to.throw(TypeError, "at index 1");
    expect(() => [...x.assert([1, 0], Boolean, "not positive")]).to.throw(
      "not positive at index 1",
    );
  });

  it("name mapSpread when an object cannot be spread", async () => {
    const rows = x.from([new Set([1]), { length: 1 }]);
    const message = "mapSpread: the value at index 1 must be an array";
    expect(() => rows.mapSpread(Number).toArray()).to.throw(TypeError, message);
    const error = await rows
      .toAsync()
      .mapSpread(Number)
      .toArray()
      .catch((thrown) => thrown);
    expect(error).to.be.instanceOf(TypeError).with.property("message").that.includes(message);
  });

  it("skip null and undefined in extremes, where NaN wins", () => {
    expect([
      x.min([null, 2, undefined, 1]),
      x.max([null]),
      x.max([1, NaN, 2]),
      x.min([1, NaN, 0]),
    ]).to.deep.equal([1, undefined, NaN, NaN]);
    expect(x.minBy([{ n: null }, { n: 2 }], "n")).to.deep.equal({ n: 2 });
  });

  it("pick by class", () => {
    expect([...x.ofType([new Date(0), null, {}], Date)]).to.deep.equal([new Date(0)]);
    expect([...x.ofType([null, 1, {}], "object")]).to.deep.equal([{}]);
  });
});
