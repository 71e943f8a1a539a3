// Chains that a loop has built. A quadratic one would not finish within the time limit.
import { expect } from "chai";
import * as x from "iterwise/extensions/sync";
import { expectSettled, tracked } from "./tracked.mjs";

const { from } = x;

function nest(times, start, wrap) {
  let chain = start;
  for (let index = 0; index < times; index++) chain = wrap(chain, index);
  return chain;
}

describe("a long chain", () => {
  const growers = {
    concat: [(query, index) => query.concat([index]), "last"],
    "concat, on its right": [(query, index) => from([index]).concat(query), "first"],
    append: [(query, index) => query.append(index), "last"],
    prepend: [(query, index) => query.prepend(index), "first"],
    union: [(query, index) => query.union([index]), "last"],
  };

  for (const [name, [grow, newestIs]] of Object.entries(growers)) {
    it(`of 100,000 times ${name} gives all its values, and closes its source`, () => {
      const values = nest(100_000, from([-1]), grow).toArray();
      if (newestIs === "first") values.reverse();
      expect(values).to.have.length(100_001);
      expect(values.every((value, index) => value === index - 1)).to.equal(true);

      const source = tracked([-1, -2]);
      expect(nest(100_000, from(source), grow).find((value) => value < 0)).to.equal(-1);
      expect(source.closes).to.equal(1);
    });
  }

  const steps = {
    takeWhile: [Boolean],
    filter: [Boolean],
    map: [Number],
    take: [5],
    drop: [0],
    flatMap: [(value) => [value]],
    distinct: [],
    concat: [[]],
    union: [[0]],
  };

  for (const [name, args] of Object.entries(steps)) {
    it(`of 10,000 times ${name} is searched and closed, as a Query and as functions`, () => {
      const sources = [tracked([1, 2, 3]), tracked([1, 2, 3])];
      const query = nest(10_000, from(sources[0]), (chain) => chain[name](...args));
      const iterator = nest(10_000, sources[1], (chain) => x[name](chain, ...args));
      expect([query.find((n) => n === 2), x.find(iterator, (n) => n === 2)]).to.deep.equal([2, 2]);
      expectSettled(...sources);
    });
  }

  it("of 10,000 operators that gather is sorted and grouped", () => {
    const regroup = (query) =>
      query
        .order()
        .groupBy(Number)
        .map(([key]) => key);
    expect(nest(5000, from([2, 1]), regroup).toArray()).to.deep.equal([1, 2]);
    expect([...nest(10_000, [2, 1], (chain) => x.order(chain))]).to.deep.equal([1, 2]);
  });

  it("of Queries, each the other source of the next, works 1,000 deep", () => {
    const joined = (query) => from([1, 2]).innerJoin(query, Number, Number, Number);
    for (const wrap of [joined, (query) => from([1, 2]).intersect(query)]) {
      expect(nest(1000, [1, 2], wrap).toArray()).to.deep.equal([1, 2]);
      expect(() => nest(50_000, [1, 2], wrap).toArray()).to.throw(RangeError, "nested over 1000");
    }
  });

  it("of Queries that flatMap gives is walked 10,000 deep", () => {
    const down = (depth) => from([depth]).flatMap(() => (depth === 0 ? ["end"] : down(depth - 1)));
    expect(down(10_000).toArray()).to.deep.equal(["end"]);
  });

  const nestings = {
    "order and scan in turn": (chain, index) =>
      index % 2 ? from(chain).order() : from(chain).scan((_, value) => value),
    zip: (chain) => x.map(x.zip(chain, x.repeat(0)), ([value]) => value),
    takeUntil: (chain) => x.takeUntil(chain, () => false),
    "scan in a Query": (chain) => from(chain).scan((_, value) => value),
    "except in a Query": (chain) => from(chain).except([0]),
    "zip, on its right": (chain) => x.map(x.zip(x.repeat(0), chain), ([, value]) => value),
    span(chain) {
      const [prefix, rest] = x.span(chain, () => false);
      // An open reader would keep the source open.
      prefix.return();
      return rest;
    },
  };

  for (const [name, wrap] of Object.entries(nestings)) {
    it(`of ${name} works 1,000 deep, and says why when it is far deeper`, () => {
      expect(x.toArray(nest(1000, tracked([1, 2]), wrap))).to.deep.equal([1, 2]);
      const source = tracked([1, 2]);
      const run = () => x.toArray(nest(50_000, source, wrap));
      expect(run).to.throw(RangeError, "nested over 1000 deep");
      expectSettled(source);
    });
  }

  it("leaves a callback's own overflow as it is", () => {
    const endless = () => endless() + 1;
    expect(() => from([1]).map(endless).toArray()).to.throw(RangeError, "call stack");
  });
});
