import { expect } from "chai";
import { Iterator } from "iterwise";
import { inChild } from "../../support/child.mjs";
import { compareWithModel } from "./trace/compare.mjs";

const { prototype } = Iterator;
const compareUrl = new URL("trace/compare.mjs", import.meta.url);

/** Faults that leave the values of a well-behaved program right. */
const FAULTS = {
  "a drop that reads the values it skips": {
    drop(limit) {
      if (limit !== 1) return prototype.drop.call(this, limit);
      return prototype.filter.call(this, (_, index) => index >= 1);
    },
  },
  "a take(Infinity) that ends silently instead of throwing": {
    take(limit) {
      const helper = prototype.take.call(this, limit);
      if (limit !== Infinity) return helper;
      const { next } = helper;
      const forgiving = () => {
        try {
          return next.call(helper);
        } catch (error) {
          if (error instanceof TypeError) return { value: undefined, done: true };
          throw error;
        }
      };
      return Object.defineProperty(helper, "next", { value: forgiving, configurable: true });
    },
  },
  "a some that closes an exhausted source": {
    some(predicate) {
      return prototype.some.call(this, predicate) || (this.return?.(), false);
    },
  },
};

describe("the trace of a random program", function () {
  this.timeout(0);

  it("is the spec's, for the pure Iterator", () => {
    compareWithModel(Iterator, { installed: false });
  });

  it("is the spec's, for the installed Iterator", () => {
    const compare = async (url) => {
      (await import("iterwise")).installIntoGlobal({ force: true });
      (await import(url)).compareWithModel(globalThis.Iterator, { installed: true });
    };
    inChild(compare, { input: compareUrl });
  });

  it("is the spec's, when two copies of the package have each installed a part", () => {
    const compare = async (url) => {
      const { createRequire } = await import("node:module");
      createRequire(url)("iterwise").installIntoGlobal({ features: ["helpers"], force: true });
      (await import("iterwise")).installIntoGlobal({ force: true });
      (await import(url)).compareWithModel(globalThis.Iterator, { installed: true });
    };
    inChild(compare, { input: compareUrl });
  });

  for (const [fault, methods] of Object.entries(FAULTS)) {
    it(`gives away ${fault}`, () => {
      const faulty = Object.create(Iterator, {
        prototype: { value: { __proto__: prototype, ...methods } },
      });
      const compare = () => compareWithModel(faulty, { installed: false, shrinks: false });
      expect(compare).to.throw("The traces differ");
    });
  }
});
