import { expect } from "chai";
import {
  ASYNC_CONSUMERS,
  ASYNC_LAZY_METHODS,
  manualSource,
  rejectionOf,
} from "./support/async-sources.mjs";
import { PRIMITIVES, watched } from "./support/sync-sources.mjs";

const { getPrototypeOf } = Object;

function expectMethod(holder, name, length) {
  const descriptor = Object.getOwnPropertyDescriptor(holder, name);
  expect(descriptor).to.include({ writable: true, enumerable: false, configurable: true });
  expect([descriptor.value.name, descriptor.value.length]).to.eql([name, length]);
  expect(getPrototypeOf(descriptor.value)).to.equal(Function.prototype);
}

export default function asyncShape({ Iterator, AsyncIterator, installed }) {
  const { from, prototype } = AsyncIterator;
  const helperPrototype = getPrototypeOf(from([]).map(String));

  describe("the shape of AsyncIterator", () => {
    it("is an abstract class", async () => {
      expect([AsyncIterator.name, AsyncIterator.length]).to.eql(["AsyncIterator", 0]);
      expect(() => AsyncIterator()).to.throw(TypeError);
      expect(() => new AsyncIterator()).to.throw(TypeError);
      class Ones extends AsyncIterator {
        next() {
          return Promise.resolve({ value: 1, done: false });
        }
      }
      expect(await new Ones().take(2).toArray()).to.eql([1, 1]);
    });

    // SES refuses to lock down a host prototype that has these as accessors.
    it(`has its constructor and tag as ${installed ? "data properties" : "accessors"}`, () => {
      const read = (key) => {
        const { get, value } = Object.getOwnPropertyDescriptor(prototype, key);
        return installed ? value : get();
      };
      expect(read("constructor")).to.equal(AsyncIterator);
      expect(read(Symbol.toStringTag)).to.equal("AsyncIterator");
    });

    it("has methods with a built-in's attributes, names and lengths", () => {
      for (const name of Object.keys({ ...ASYNC_LAZY_METHODS, ...ASYNC_CONSUMERS })) {
        expectMethod(prototype, name, name === "toArray" ? 0 : 1);
      }
      expectMethod(AsyncIterator, "from", 1);
      expectMethod(Iterator.prototype, "toAsync", 0);
      expectMethod(helperPrototype, "next", 0);
      expectMethod(helperPrototype, "return", 0);
    });

    it("gives all lazy helpers one prototype, and no properties", () => {
      expect(getPrototypeOf(helperPrototype)).to.equal(prototype);
      expect(helperPrototype[Symbol.toStringTag]).to.equal("Async Iterator Helper");
      for (const [name, argument] of Object.entries(ASYNC_LAZY_METHODS)) {
        const helper = from([])[name](argument);
        expect(getPrototypeOf(helper)).to.equal(helperPrototype);
        expect(Reflect.ownKeys(helper)).to.eql([]);
      }
    });

    it("takes any object as a receiver, and reads its next once", async () => {
      for (const [name, argument] of Object.entries(ASYNC_LAZY_METHODS)) {
        const source = watched(null, [1, 2]);
        expect(await prototype[name].call(source, argument).toArray()).to.eql([1, 2]);
        expect(source.nextReads).to.equal(1);
      }
    });

    it("refuses a primitive receiver", async () => {
      for (const receiver of PRIMITIVES) {
        expect(() => Iterator.prototype.toAsync.call(receiver)).to.throw(TypeError);
        for (const [name, argument] of Object.entries(ASYNC_LAZY_METHODS)) {
          expect(() => prototype[name].call(receiver, argument)).to.throw(TypeError);
        }
        for (const [name, argument] of Object.entries(ASYNC_CONSUMERS)) {
          const error = await rejectionOf(prototype[name].call(receiver, argument));
          expect(error).to.be.instanceOf(TypeError);
        }
      }
    });

    it("has helpers whose next and return reject for a look-alike", async () => {
      for (const name of ["next", "return"]) {
        const error = await rejectionOf(Object.create(from([]).map(String))[name]());
        expect(error).to.be.instanceOf(TypeError);
      }
    });

    it("uses a next that has been replaced on a helper", async () => {
      const helper = from([1]).map(String);
      helper.next = () => Promise.resolve({ value: "replaced", done: false });
      expect(await helper.take(1).toArray()).to.eql(["replaced"]);
    });

    it("closes a helper on async disposal", async () => {
      const source = manualSource(prototype);
      const key = Symbol.asyncDispose ?? Symbol.for("Symbol.asyncDispose");
      const disposal = source.map(String)[key]();
      await source.finishClosing();
      expect([await disposal, source.closes]).to.eql([undefined, 1]);
    });
  });
}
