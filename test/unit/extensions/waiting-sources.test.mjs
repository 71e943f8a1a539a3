// An iterator counts as open from the start, so it is closed even when no run gets to it.
import { expect } from "chai";
import { concat, from, fromAsync, mergeSorted, zip } from "iterwise/extensions";
import { cases } from "./cases.mjs";
import { expectSettled, tracked } from "./tracked.mjs";

const failure = new SyntaxError("from opening");
const unopenable = () => {
  throw failure;
};

describe("an iterator given to a Query's operator", () => {
  for (const [name, { kind, args, otherPulls }] of Object.entries(cases)) {
    if (otherPulls === undefined) continue;
    const expectClosedBy =
      (action, head = [1, 2]) =>
      async () => {
        const other = tracked([1, 2]);
        await action(() => from(head)[name](...args(other)));
        expect(other.pulls).to.equal(0);
        expectSettled(other);
      };

    describe(name, () => {
      it(
        "is closed when the Query's source fails to open",
        expectClosedBy((call) => expect(() => [...call()]).to.throw(failure), unopenable),
      );
      if (kind !== "lazy") return;

      it(
        "is closed when a later argument is refused",
        expectClosedBy((call) => expect(() => call().map(String).take(-1)).to.throw(RangeError)),
      );
      it(
        "is closed when an async argument is refused",
        expectClosedBy((call) => expect(() => call().toAsync().take(-1)).to.throw(RangeError)),
      );
      it(
        "is closed with a memo that was never read",
        expectClosedBy((call) => call().memoize().dispose()),
      );
      it(
        "is closed when an async operator never gets to the Query",
        expectClosedBy((call) => fromAsync([1]).concat(call()).first()),
      );
    });
  }

  it("is not read again after that", () => {
    const other = tracked([1]);
    const query = from([0]).concat(other);
    expect(() => query.take(-1)).to.throw(RangeError);
    expect(() => query.toArray()).to.throw(TypeError, "can be read only once");
    expectSettled(other);
  });

  it("is left alone when it is a value, or a run is reading it", () => {
    const [value, other] = [tracked([]), tracked([1, 2])];
    expect(() => from([]).append(value).take(-1)).to.throw(RangeError);
    const query = from([]).concat(other);
    const run = query[Symbol.iterator]();
    expect(() => query.take(-1)).to.throw(RangeError);
    expect([...run]).to.deep.equal([1, 2]);
    expect(value.closes + other.closes).to.equal(0);
  });
});

describe("an operator with several sources", () => {
  it("closes the others when one fails to open", () => {
    const broken = { next() {}, [Symbol.iterator]: unopenable };
    for (const operator of [concat, zip, (source, ...others) => mergeSorted(source, others)]) {
      const [source, before, after] = [tracked([1]), tracked([1]), tracked([1])];
      expect(() => operator(source, before, broken, after)).to.throw(failure);
      expectSettled(source, before, after);
    }
  });
});
