import { expect } from "chai";
import fc from "fast-check";
import { from, Query, range, takeWhile, toArray, zip } from "iterwise/extensions";
import { runInNewContext } from "node:vm";
import { expectSettled, tracked } from "./tracked.mjs";

describe("Query", () => {
  it("runs the whole of a report", () => {
    const customers = [
      { id: 1, city: "Oslo" },
      { id: 2, city: "Lima" },
      { id: 3, city: "Bern" },
    ];
    const orders = [1, 2, 1, 3, 4].map((customerId, index) => ({ customerId, total: index + 1 }));
    const report = from(orders)
      .innerJoin(customers, "customerId", "id")
      .groupBy(
        ([, customer]) => customer.city,
        ([order]) => order.total,
      )
      .map(([city, totals]) => ({ city, revenue: from(totals).sum() }))
      .orderByDescending("revenue")
      .thenBy("city")
      .take(2);
    expect(JSON.stringify(report)).to.equal(
      '[{"city":"Bern","revenue":4},{"city":"Oslo","revenue":4}]',
    );
  });

  it("runs afresh each time, and is not changed by what is built on it", () => {
    const values = [2, 1];
    const ordered = from(values)
      .filter(Boolean)
      .orderBy(() => 0);
    expect(
      ordered
        .thenBy((x) => x)
        .take(1)
        .toArray(),
    ).to.deep.equal([1]);
    values.push(0, 3);
    expect([...ordered]).to.deep.equal([2, 1, 3]);
  });

  it("takes strings, array-likes, functions and other realms' iterables, as the functions do", () => {
    const makers = [
      () => "ab",
      () => ({ length: 2, 0: "a", 1: "b" }),
      () => () => ["a", "b"].values(),
      () => runInNewContext('new Set("ab").values()'),
      () => runInNewContext('["a", "b"]'),
      () => Object.assign([1], { [Symbol.iterator]: () => ["a", "b"].values() }),
    ];
    for (const make of makers) {
      expect(from(make()).toArray()).to.deep.equal(["a", "b"]);
      expect([...from(make())]).to.deep.equal(["a", "b"]);
      expect(toArray(make())).to.deep.equal(["a", "b"]);
      expect([...zip([0], make())]).to.deep.equal([[0, "a"]]);
    }
  });

  it("passes on an early exit when it has no operator", () => {
    const [bare, behindHelper] = [tracked([1, 2]), tracked([1, 2])];
    const [[first], [second]] = [from(bare), from(takeWhile(behindHelper, Boolean))];
    expect([first, second]).to.deep.equal([1, 1]);
    expectSettled(bare, behindHelper);
  });

  it("refuses what is no source", () => {
    for (const value of [
      undefined,
      null,
      1,
      {},
      { next: 1 },
      { [Symbol.iterator]: 1 },
      Promise.resolve(),
    ]) {
      expect(() => from(value)).to.throw(TypeError, "from: source must be iterable");
      expect(() => takeWhile(value, Boolean)).to.throw(
        TypeError,
        "takeWhile: source must be iterable",
      );
    }
    expect(() => from(() => 1).toArray()).to.throw(TypeError, "from: source must be iterable");
    expect(() => new Query([1])).to.throw(TypeError, "from()");
    expect(() => Query.prototype.map.call([], String)).to.throw(TypeError, "this must be a Query");
  });

  it("refuses a second run over a one-shot source, also one that is an argument", () => {
    const sameAgain = (iterator) => ({ [Symbol.iterator]: () => iterator });
    const always = (iterator) => () => iterator;
    for (const wrap of [(iterator) => iterator, sameAgain, always]) {
      for (const query of [from(wrap([1].values())), from([]).concat(wrap([1].values()))]) {
        expect(query.toArray()).to.deep.equal([1]);
        expect(() => query.toArray()).to.throw(TypeError, "memoize()");
      }
    }
  });

  it("closes its own source when an argument cannot be run again", () => {
    const made = [];
    const query = from(() => (made[made.length] = tracked([1, 2]))).zip([1].values());
    query.toArray();
    expect(() => query.toArray()).to.throw(TypeError, "memoize()");
    expect(made).to.have.length(2);
    expectSettled(...made);
  });

  it("opens no iterable before it is needed", () => {
    const unopened = () => expect.fail("opened");
    expect(from(unopened).map(String).tee()).to.have.length(2);
    expect(from([1]).concat(unopened).first()).to.equal(1);
  });

  it("calls filters and maps in the same order on a collection as on its iterator", () => {
    const steps = fc.array(fc.constantFrom("filter", "map", "drop", "distinct"), { maxLength: 5 });
    const trace = (source, names) => {
      const calls = [];
      const argumentFor = (name, place) => {
        if (name === "drop" || name === "distinct") return name === "drop" ? 1 : undefined;
        return (x, index) => (calls.push([place, x, index]), (x + place) % 4);
      };
      const query = names.reduce((q, name, i) => q[name](argumentFor(name, i)), from(source));
      return [query.toArray(), calls];
    };
    const property = fc.property(fc.uniqueArray(fc.nat(50)), steps, (values, names) => {
      const expected = trace(values.values(), names);
      expect(trace(values, names)).to.deep.equal(expected);
      expect(trace(new Set(values), names)).to.deep.equal(expected);
    });
    fc.assert(property, { seed: 5 });
  });

  it("sees an array grow, as its iterator would", () => {
    const queue = [3];
    expect(
      from(queue)
        .tap((x) => x && queue.push(x - 1))
        .toArray(),
    ).to.deep.equal([3, 2, 1, 0]);
  });

  it("goes on asynchronously", async () => {
    expect(
      await from(range(3))
        .toAsync()
        .map((x) => x * 2)
        .toArray(),
    ).to.deep.equal([0, 2, 4]);
  });
});
