import { expect } from "chai";
import { CONSUMERS, LAZY_METHODS, PRIMITIVES, watched } from "./support/sync-sources.mjs";

const { getOwnPropertyDescriptor, getPrototypeOf } = Object;
const readOnly = (value) => ({ value, writable: false, enumerable: false, configurable: true });

function expectMethod(holder, key, length) {
  const { value: method, ...attributes } = getOwnPropertyDescriptor(holder, key);
  expect(attributes).to.eql({ writable: true, enumerable: false, configurable: true });
  expect(getOwnPropertyDescriptor(method, "name")).to.eql(readOnly(key));
  expect(getOwnPropertyDescriptor(method, "length")).to.eql(readOnly(length));
  expect(getPrototypeOf(method)).to.equal(Function.prototype);
}

/** False on an engine whose methods are plain functions, or where a compiler has lowered them. */
const hasMethodSyntax = !("prototype" in { method() {} }.method);

export default function shape({ Iterator, installed }) {
  const { prototype } = Iterator;
  const hostPrototype = getPrototypeOf(getPrototypeOf([][Symbol.iterator]()));
  const methods = Object.keys({ ...LAZY_METHODS, ...CONSUMERS });
  const statics = { from: 1, concat: 0, zip: 1, zipKeyed: 1, range: 3 };

  describe("the Iterator constructor", () => {
    it("has its name, its length and a fixed prototype", () => {
      expect(getOwnPropertyDescriptor(Iterator, "name")).to.eql(readOnly("Iterator"));
      expect(getOwnPropertyDescriptor(Iterator, "length")).to.eql(readOnly(0));
      const { value, ...attributes } = getOwnPropertyDescriptor(Iterator, "prototype");
      expect(attributes).to.eql({ writable: false, enumerable: false, configurable: false });
      expect(installed ? value : getPrototypeOf(value)).to.equal(hostPrototype);
    });

    it("is abstract", () => {
      expect(() => Iterator()).to.throw(TypeError);
      expect(() => new Iterator()).to.throw(TypeError);
    });

    it("gives its methods to a subclass", () => {
      class Ones extends Iterator {
        next() {
          return { value: 1, done: false };
        }
      }
      expect(new Ones()).to.be.instanceOf(Ones).and.instanceOf(Iterator);
      expect(new Ones().take(2).toArray()).to.eql([1, 1]);
    });

    it("has no enumerable members", () => {
      expect([...Object.keys(Iterator), ...Object.keys(prototype)]).to.eql([]);
    });

    if (installed) {
      it("is a writable, hidden global", () => {
        const descriptor = getOwnPropertyDescriptor(globalThis, "Iterator");
        expect(descriptor).to.eql({ ...readOnly(Iterator), writable: true });
      });

      it("gives its methods to the built-in iterators", () => {
        const sources = [["a"].values(), new Set("a").values(), new Map([["a", 1]]).keys()];
        for (const source of [...sources, "a"[Symbol.iterator]()]) {
          expect(source.map((letter) => letter + "!").toArray()).to.eql(["a!"]);
        }
      });
    }
  });

  describe("the attributes, name and length", () => {
    for (const name of methods) {
      it(`of ${name}`, () => expectMethod(prototype, name, name === "toArray" ? 0 : 1));
    }
    for (const [name, length] of Object.entries(statics)) {
      it(`of Iterator.${name}`, () => expectMethod(Iterator, name, length));
    }

    it("of the methods of helpers, wrappers and ranges", () => {
      const helper = getPrototypeOf(watched(prototype, []).take(1));
      const wrapper = getPrototypeOf(Iterator.from({}));
      for (const holder of [helper, wrapper]) {
        expectMethod(holder, "next", 0);
        expectMethod(holder, "return", 0);
        expect(Object.getOwnPropertyNames(holder).sort()).to.eql(["next", "return"]);
        expect(getPrototypeOf(holder)).to.equal(prototype);
      }
      expectMethod(getPrototypeOf(Iterator.range(0, 1)), "next", 0);
      const tag = getOwnPropertyDescriptor(helper, Symbol.toStringTag);
      expect(tag).to.eql(readOnly("Iterator Helper"));
    });

    (hasMethodSyntax ? it : it.skip)("show that no method is a constructor", () => {
      const all = methods.map((name) => prototype[name]);
      for (const method of all.concat(Object.keys(statics).map((name) => Iterator[name]))) {
        expect(method).not.to.have.own.property("prototype");
        expect(() => Reflect.construct(Object, [], method), method.name).to.throw(TypeError);
      }
    });
  });

  for (const [key, value] of [
    ["constructor", Iterator],
    [Symbol.toStringTag, "Iterator"],
  ]) {
    describe(`Iterator.prototype's ${String(key)}`, () => {
      const descriptor = () => getOwnPropertyDescriptor(prototype, key);

      it("is an accessor", () => {
        const { get, set, ...attributes } = descriptor();
        expect(attributes).to.eql({ enumerable: false, configurable: true });
        expect(get.call(undefined)).to.equal(value);
        expect([get.length, set.length]).to.eql([0, 1]);
      });

      it("cannot be set on the prototype or on a primitive", () => {
        for (const receiver of [prototype, ...PRIMITIVES]) {
          expect(() => descriptor().set.call(receiver, 1)).to.throw(TypeError);
        }
        expect(prototype[key]).to.equal(value);
      });

      it("becomes an own property when set on an heir", () => {
        const heir = Object.create(prototype);
        heir[key] = 1;
        const own = { value: 1, writable: true, enumerable: true, configurable: true };
        expect(getOwnPropertyDescriptor(heir, key)).to.eql(own);
        descriptor().set.call(heir, 2);
        expect(heir[key]).to.equal(2);
      });
    });
  }
}
