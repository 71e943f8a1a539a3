import { expect } from "chai";
import { END, fail, Planted, watched } from "./support/sync-sources.mjs";

export default function dispose({ Iterator, AsyncIterator }) {
  const symbolFor = (name) => Symbol[name] ?? Symbol.for(`Symbol.${name}`);

  function expectShape(prototype, name) {
    const { value, ...attributes } = Object.getOwnPropertyDescriptor(prototype, symbolFor(name));
    expect(attributes).to.eql({ writable: true, enumerable: false, configurable: true });
    expect([value.name, value.length]).to.eql([`[Symbol.${name}]`, 0]);
  }

  describe("Iterator.prototype[Symbol.dispose]", () => {
    const run = (receiver) => Iterator.prototype[symbolFor("dispose")].call(receiver, "ignored");

    it("is there, under the host's symbol if it has one", () => {
      expectShape(Iterator.prototype, "dispose");
    });

    it("calls return with no argument, and ignores its result", () => {
      const source = watched(Iterator.prototype, [], { return: () => 1 });
      expect(run(source)).to.equal(undefined);
      expect([source.closes, source.closeArguments, source.nextReads]).to.eql([1, [], 0]);
    });

    it("closes a chain", () => {
      const source = watched(Iterator.prototype, [1]);
      const chain = source.map(fail).take(1);
      run(chain);
      expect([source.closes, chain.next()]).to.eql([1, END]);
    });

    it("does nothing without a return", () => {
      expect([{}, { return: null }, 1].map(run)).to.eql([undefined, undefined, undefined]);
    });

    it("reports a broken return or receiver", () => {
      expect(() => run({ return: fail })).to.throw(Planted);
      for (const receiver of [{ return: 1 }, null]) expect(() => run(receiver)).to.throw(TypeError);
    });
  });

  (AsyncIterator ? describe : describe.skip)("AsyncIterator.prototype[Symbol.asyncDispose]", () => {
    const run = (receiver) => AsyncIterator.prototype[symbolFor("asyncDispose")].call(receiver, 1);

    it("is there, under the host's symbol if it has one", () => {
      expectShape(AsyncIterator.prototype, "asyncDispose");
    });

    it("calls return at once, with no argument", async () => {
      const source = watched(AsyncIterator.prototype, []);
      const disposed = run(source);
      expect([source.closes, source.closeArguments]).to.eql([1, []]);
      expect(await disposed).to.equal(undefined);
    });

    it("waits for return", async () => {
      let release;
      let settled = false;
      const closing = new Promise((resolve) => (release = resolve));
      const disposed = run({ return: () => closing }).then(() => (settled = true));
      for (let tick = 0; tick < 10; tick++) await Promise.resolve();
      expect(settled).to.equal(false);
      release();
      await disposed;
    });

    it("resolves without a return", async () => {
      expect(await Promise.all([run({}), run({ return: null })])).to.eql([undefined, undefined]);
    });

    it("rejects, and never throws", async () => {
      for (const [receiver, error] of [
        [{ return: fail }, Planted],
        [{ return: () => Promise.reject(new Planted()) }, Planted],
        [Object.defineProperty({}, "return", { get: fail }), Planted],
        [{ return: 1 }, TypeError],
        [null, TypeError],
      ]) {
        expect(await run(receiver).catch((reason) => reason)).to.be.instanceOf(error);
      }
    });
  });
}
