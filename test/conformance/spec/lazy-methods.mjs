import { expect } from "chai";
import { BROKEN_STEPS, END, fail, Planted, PRIMITIVES, watched } from "./support/sync-sources.mjs";

export default function lazyMethods({ Iterator }) {
  const over = (values, behaviour) => watched(Iterator.prototype, values, behaviour);

  describe("map and filter", () => {
    it("give the callback each value and its index in the source", () => {
      const mapped = over("ab").map((...args) => args.join(":"));
      expect(mapped.toArray()).to.eql(["a:0", "b:1"]);
      const filtered = over("abcd").filter((_, index) => index % 2);
      expect(filtered.toArray()).to.eql(["b", "d"]);
    });

    it("carry on where a half-used helper stopped", () => {
      const first = over("abc").map((value, index) => value + index);
      first.next();
      expect(first.map((value, index) => value + index).toArray()).to.eql(["b10", "c21"]);
    });
  });

  describe("take and drop", () => {
    it("convert and truncate the limit", () => {
      const limits = [null, -0.9, true, "2", 2.9, { valueOf: () => 2 }, 2 ** 53 - 1, Infinity];
      const taken = limits.map((limit) => over("abc").take(limit).join(""));
      expect(taken).to.eql(["", "", "a", "ab", "ab", "ab", "abc", "abc"]);
      const left = limits.map((limit) => over("abc").drop(limit).join(""));
      expect(left).to.eql(["abc", "abc", "bc", "c", "c", "c", "", ""]);
    });

    it("take closes its source on the pull after the limit, without reading it", () => {
      const source = over("abc");
      const helper = source.take(1);
      helper.next();
      expect(source.closes).to.equal(0);
      expect(helper.next()).to.eql(END);
      expect([source.pulls, source.closes]).to.eql([1, 1]);
    });

    it("drop does not read the values that it skips", () => {
      const results = [Object.defineProperty({}, "value", { get: fail }), { value: "kept" }];
      const helper = over([], { next: () => results.shift() }).drop(1);
      expect(helper.next().value).to.equal("kept");
    });
  });

  describe("flatMap", () => {
    it("flattens iterables, iterators and string objects by one level", () => {
      const inners = [[1, [2]], [], new Set([3]), watched(null, [4]), Object("ab")];
      const flat = over(inners).flatMap((_, index) => inners[index]);
      expect(flat.toArray()).to.eql([1, [2], 3, 4, "a", "b"]);
    });

    it("rejects primitives, strings too, and closes its source", () => {
      for (const inner of [...PRIMITIVES, { [Symbol.iterator]: 1 }, {}]) {
        const source = over([1]);
        expect(() => source.flatMap(() => inner).next()).to.throw(TypeError);
        expect(source.closes).to.equal(1);
      }
    });

    it("closes the inner iterator, then its source, even if the first throws", () => {
      const order = [];
      const inner = over([1], { return: () => (order.push("inner"), fail()) });
      const helper = over([1], { return: () => order.push("outer") }).flatMap(() => inner);
      helper.next();
      expect(() => helper.return()).to.throw(Planted);
      expect(order).to.eql(["inner", "outer"]);
    });

    for (const [fault, next, error] of BROKEN_STEPS) {
      it(`closes only its source when the inner next ${String(fault)}`, () => {
        const [source, inner] = [over([1]), over([], { next })];
        expect(() => source.flatMap(() => inner).next()).to.throw(error);
        expect([source.closes, inner.closes]).to.eql([1, 0]);
      });
    }
  });

  describe("chunks and windows", () => {
    const words = (helper) => helper.toArray().map((letters) => letters.join(""));

    it("chunks ends with what is left", () => {
      expect(words(over("abcde").chunks(2))).to.eql(["ab", "cd", "e"]);
      expect(words(over("abcd").chunks(2))).to.eql(["ab", "cd"]);
      expect(words(over("ab").chunks(2 ** 32 - 1))).to.eql(["ab"]);
      expect(words(over("").chunks(2))).to.eql([]);
    });

    it("windows slides by one", () => {
      expect(words(over("abcde").windows(3))).to.eql(["abc", "bcd", "cde"]);
      expect(words(over("abc").windows(3, "allow-partial"))).to.eql(["abc"]);
    });

    it("windows yields a short source only when asked", () => {
      expect(words(over("ab").windows(3))).to.eql([]);
      expect(words(over("ab").windows(3, "only-full"))).to.eql([]);
      expect(words(over("ab").windows(2 ** 32 - 1, "allow-partial"))).to.eql(["ab"]);
      expect(words(over("").windows(3, "allow-partial"))).to.eql([]);
    });

    it("a change to one window does not reach the next", () => {
      const helper = over("abc").windows(2);
      helper.next().value.fill("changed");
      expect(helper.next().value).to.eql(["b", "c"]);
    });

    it("leave an exhausted source alone after a short last array", () => {
      for (const name of ["chunks", "windows"]) {
        for (const method of ["next", "return"]) {
          const source = over("a");
          const helper = source[name](2, "allow-partial");
          expect([helper.next().value, helper[method]()]).to.eql([["a"], END]);
          expect([source.pulls, source.closes]).to.eql([2, 0]);
        }
      }
    });
  });
}
