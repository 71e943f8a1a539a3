import { expect } from "chai";
import fc from "fast-check";
import { from, keepOpen, memoize, peekable, Query, span, take, tee } from "iterwise/extensions";
import { expectSettled, tracked } from "./tracked.mjs";

describe("sharing", () => {
  it("gives each reader its values, however they are read and closed", () => {
    const values = [1, 2, 7, 3, 8];
    const splits = [
      [tee, [values, values]],
      [
        (source) => span(source, (n) => n < 5),
        [
          [1, 2],
          [7, 3, 8],
        ],
      ],
    ];
    const moves = fc.array(fc.tuple(fc.nat(1), fc.nat(7)), { maxLength: 16, size: "max" });
    const property = fc.property(fc.constantFrom(...splits), moves, ([split, parts], steps) => {
      const source = tracked(values);
      const readers = split(source);
      const remaining = parts.map((part) => [...part]);
      for (const [place, action] of steps) {
        if (action > 0) expect(readers[place].next().value).to.equal(remaining[place].shift());
        else remaining[place] = (readers[place].return(), []);
      }
      for (const reader of readers) reader.return();
      expectSettled(source);
    });
    fc.assert(property, { seed: 5, numRuns: 300 });
  });

  it("gives the source's error to each reader that gets that far", () => {
    const failure = new Error("broken");
    const memo = memoize(tracked([1], failure));
    for (const reader of [...tee(tracked([1], failure)), memo, memo]) {
      const iterator = reader[Symbol.iterator]();
      expect(iterator.next().value).to.equal(1);
      expect(() => iterator.next()).to.throw(failure);
    }
  });

  it("gives Queries on a Query, each for one run", () => {
    const [left, right] = from([1, 2]).tee();
    expect(left.zip(right.drop(1)).toArray()).to.deep.equal([[1, 2]]);
    expect(() => left.toArray()).to.throw(TypeError, "memoize()");
    expect(from([1]).memoize()).to.be.instanceOf(Query);
  });

  it("memoizes each value once, until disposed", () => {
    for (const make of [memoize, (source) => from(source).memoize()]) {
      const source = tracked([1, 2, 3]);
      const memo = make(source);
      expect([...take(memo, 1), ...take(memo, 2)]).to.deep.equal([1, 1, 2]);
      expect([source.pulls, source.closes]).to.deep.equal([2, 0]);
      memo[Symbol.dispose ?? Symbol.for("Symbol.dispose")]();
      expect(() => [...memo]).to.throw(TypeError, "disposed");
      expectSettled(source);
    }
  });

  it("refuses a memoized source that needs its own next value", () => {
    const memo = from(() => memo.map(String)).memoize();
    expect(() => memo.first()).to.throw(TypeError, "already running");
  });

  it("peeks without consuming", () => {
    const source = tracked([1, undefined, 3, 4]);
    const ahead = peekable(source);
    expect([ahead.peek(), ahead.next()]).to.deep.equal(Array(2).fill({ value: 1, done: false }));
    expect(ahead.peekMany(2)).to.deep.equal([undefined, 3]);
    expect(ahead.peek()).to.deep.equal({ value: undefined, done: false });
    expect(source.pulls).to.equal(3);
    ahead.return();
    expect([ahead.peek().done, ahead.peekMany(Infinity)]).to.deep.equal([true, []]);
    expectSettled(source);
  });

  it("reads one source in parts with keepOpen", () => {
    const source = tracked([1, 2, 3]);
    expect([[...take(keepOpen(source), 2)], [...keepOpen(source)]]).to.deep.equal([[1, 2], [3]]);
  });
});
