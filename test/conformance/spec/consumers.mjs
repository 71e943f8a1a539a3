import { expect } from "chai";
import { fail, Planted, watched } from "./support/sync-sources.mjs";

export default function consumers({ Iterator }) {
  const over = (values, behaviour) => watched(Iterator.prototype, values, behaviour);

  describe("reduce", () => {
    const record = (...args) => args.join("");

    it("counts from 0 with an initial value, and from 1 without", () => {
      expect(over("ab").reduce(record, ">")).to.equal(">a0b1");
      expect(over("abc").reduce(record)).to.equal("ab1c2");
      expect(over("a").reduce(fail)).to.equal("a");
    });

    it("needs an initial value for an empty source", () => {
      expect(over([]).reduce(fail, 5)).to.equal(5);
      expect(() => over([]).reduce(fail)).to.throw(TypeError);
    });
  });

  describe("toArray and forEach", () => {
    it("toArray keeps undefined and nested arrays", () => {
      expect(over([1, undefined, [2]]).toArray()).to.eql([1, undefined, [2]]);
    });

    it("forEach visits each value with its index", () => {
      const seen = [];
      expect(over("ab").forEach((...args) => seen.push(args.join(":")))).to.equal(undefined);
      expect(seen).to.eql(["a:0", "b:1"]);
    });
  });

  for (const [name, argument, found, otherwise] of [
    ["some", (_, index) => (index === 1 ? "truthy" : 0), true, false],
    ["every", (_, index) => (index === 1 ? 0 : "truthy"), false, true],
    ["find", (_, index) => (index === 1 ? "truthy" : 0), "b", undefined],
    ["includes", "b", true, false],
  ]) {
    describe(`the search of ${String(name)}`, () => {
      it("stops at the answer and closes the source", () => {
        const source = over("abc");
        expect(source[name](argument)).to.equal(found);
        expect([source.pulls, source.closes]).to.eql([2, 1]);
      });

      it("has the other answer at the end", () => {
        expect(over("a")[name](argument)).to.equal(otherwise);
        expect(over("")[name](argument)).to.equal(otherwise);
      });

      it("reports a return that throws or gives a primitive", () => {
        expect(() => over("ab", { return: fail })[name](argument)).to.throw(Planted);
        expect(() => over("ab", { return: () => 1 })[name](argument)).to.throw(TypeError);
      });
    });
  }

  describe("includes", () => {
    it("compares by SameValueZero", () => {
      const searched = [NaN, 0, -0, undefined, "0", null, {}];
      const answers = searched.map((value) => over([NaN, -0, undefined, {}]).includes(value));
      expect(answers).to.eql([true, true, true, true, false, false, false]);
    });

    it("ignores the skipped values", () => {
      const skips = [undefined, -0, 1, 2, 2 ** 53 - 1, Infinity];
      const answers = skips.map((skip) => over("ab").includes("b", skip));
      expect(answers).to.eql([true, true, true, false, false, false]);
    });
  });

  describe("join", () => {
    it("converts the separator, which is a comma by default", () => {
      const separators = [undefined, "", null, { toString: () => "-", valueOf: fail }];
      const joined = separators.map((separator) => over([1, 2]).join(separator));
      expect(joined).to.eql(["1,2", "12", "1null2", "1-2"]);
    });

    it("converts values by toString, and writes nothing for null and undefined", () => {
      const values = [null, 1, undefined, [2, 3], { toString: () => "x", valueOf: fail }];
      expect(over(values).join("|")).to.equal("|1||2,3|x");
      expect(over([]).join()).to.equal("");
    });

    it("closes the source when a value cannot be converted", () => {
      const source = over([Symbol("value")], { return: fail });
      expect(() => source.join()).to.throw(TypeError);
      expect(source.closes).to.equal(1);
    });
  });
}
