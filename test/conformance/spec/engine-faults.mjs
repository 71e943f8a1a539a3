import { expect } from "chai";
import { END, fail, iterableOf, LAZY_METHODS, Planted, watched } from "./support/sync-sources.mjs";

/**
 * What some engine's own methods get wrong. The faults in checking arguments are in
 * bad-arguments.mjs, those of the accessors in shape.mjs, and those of disposal in dispose.mjs.
 */
export default function engineFaults({ Iterator, keepsNatives }) {
  const over = (values, behaviour) => watched(Iterator.prototype, values, behaviour);

  /** A source whose `return` calls `next` on the helper over it, and keeps the outcome. */
  function reenteredOnClose(create) {
    const seen = {};
    const close = () => {
      try {
        seen.outcome = seen.helper.next();
      } catch (error) {
        seen.outcome = error;
      }
      return {};
    };
    seen.helper = create(over([1, 2, 3], { return: close }));
    return seen;
  }

  describe("faults seen in engines", () => {
    for (const [name, args] of Object.entries(LAZY_METHODS)) {
      it(`${name} throws on the first pull when next is not callable`, () => {
        const helper = Iterator.prototype[name].apply({ next: null }, args);
        expect(() => helper.next()).to.throw(TypeError);
      });

      it(`${name} rejects next() from inside a started helper's return()`, () => {
        const seen = reenteredOnClose((source) => source[name](...args));
        seen.helper.next();
        seen.helper.return();
        expect(seen.outcome).to.be.instanceOf(TypeError);
      });
    }

    it("reduce takes undefined as an initial value", () => {
      expect(Iterator.from(["a", "b"]).reduce((x, y) => x + y, undefined)).to.equal("undefinedab");
    });

    it("a wrapper takes return: null as no return", () => {
      expect(Iterator.from({ next: fail, return: null }).return()).to.eql(END);
    });

    it("flatMap closes over array iterators, which have no return", () => {
      const helper = Iterator.prototype.flatMap.call([1].values(), () => [1]);
      expect(helper.find(() => true)).to.equal(1);
    });

    it("flatMap closes a source with return: null", () => {
      const helper = Object.assign(over([1]), { return: null }).flatMap(() => [1]);
      helper.next();
      expect(helper.return()).to.eql(END);
    });

    it("flatMap gives no argument to either return", () => {
      const [source, inner] = [over([1]), over([1])];
      source.flatMap(() => inner).some(() => true);
      expect([source.closeArguments, inner.closeArguments]).to.eql([[], []]);
    });

    for (const name of ["take", "drop"]) {
      it(`${name} rejects a finite limit above 2 ** 53 - 1, and closes`, () => {
        const source = over([1]);
        expect(() => source[name](2 ** 53)).to.throw(RangeError);
        expect([source.closes, source.nextReads]).to.eql([1, 0]);
      });
    }

    // V8's take has this fault, and is kept unless the install is forced.
    (keepsNatives ? it.skip : it)("take rejects next() while it closes at the limit", () => {
      const seen = reenteredOnClose((source) => source.take(1));
      expect(seen.helper.toArray()).to.eql([1]);
      expect(seen.outcome).to.be.instanceOf(TypeError);
    });

    it("concat does not close an iterator whose next throws", () => {
      const source = over([], { next: fail });
      expect(() => Iterator.concat(iterableOf(source)).next()).to.throw(Planted);
      expect(source.closes).to.equal(0);
    });
  });
}
