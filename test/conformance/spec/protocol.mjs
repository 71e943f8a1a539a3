import { expect } from "chai";
import {
  BROKEN_STEPS,
  CALLBACK_METHODS,
  CONSUMERS,
  END,
  fail,
  iterableOf,
  LAZY_METHODS,
  Planted,
  PRIMITIVES,
  watched,
} from "./support/sync-sources.mjs";

/** What all methods have in common: how they open, read and close their source. */
export default function protocol({ Iterator }) {
  const { prototype } = Iterator;
  const source = (behaviour) => watched(prototype, [1, 2, 3], behaviour);
  const drain = (name, result) => (name in LAZY_METHODS ? Array.from(result) : result);

  for (const [name, args] of Object.entries({ ...LAZY_METHODS, ...CONSUMERS })) {
    describe(`${name} and its source`, () => {
      const run = (receiver) => drain(name, prototype[name].apply(receiver, args));

      it("rejects a primitive receiver", () => {
        for (const receiver of PRIMITIVES) {
          expect(() => prototype[name].apply(receiver, args)).to.throw(TypeError);
        }
      });

      it("reads next once, and does not close an exhausted plain iterator", () => {
        const plain = watched(Object.prototype, [1, 2, 3]);
        run(plain);
        expect([plain.nextReads, plain.pulls, plain.closes]).to.eql([1, 4, 0]);
      });

      it("does not read the value of the last result", () => {
        const last = Object.defineProperty({ done: 1 }, "value", { get: fail });
        expect(() => run(source({ next: () => last }))).not.to.throw();
      });

      for (const [fault, next, error] of BROKEN_STEPS) {
        it(`leaves open a source whose next ${String(fault)}`, () => {
          const broken = source({ next });
          expect(() => run(broken)).to.throw(error);
          expect([broken.pulls, broken.closes]).to.eql([1, 0]);
        });
      }

      if (!CALLBACK_METHODS.includes(name)) return;

      it("closes it when the callback throws, and that error wins", () => {
        const closing = source({ return: () => null.property });
        expect(() => drain(name, closing[name](fail))).to.throw(Planted);
        expect(closing.closes).to.equal(1);
      });
    });
  }

  const helpers = {
    concat: (input) => Iterator.concat(iterableOf(input)),
    zip: (input) => Iterator.zip([input]),
    zipKeyed: (input) => Iterator.zipKeyed({ input }),
  };
  for (const [name, args] of Object.entries(LAZY_METHODS)) {
    helpers[name] = (input) => input[name](...args);
  }

  for (const [name, create] of Object.entries(helpers)) {
    describe(`the helper of ${name}`, () => {
      it("shares the one helper prototype and has no own properties", () => {
        const helper = create(source());
        expect(Object.getPrototypeOf(helper)).to.equal(Object.getPrototypeOf(source().drop(0)));
        expect(Reflect.ownKeys(helper)).to.eql([]);
        expect(helper[Symbol.iterator]()).to.equal(helper);
      });

      it("pulls on demand, and makes a fresh result each time", () => {
        const input = source();
        const helper = create(input);
        expect(input.pulls).to.equal(0);
        const result = helper.next();
        expect(input.pulls).to.equal(1);
        expect(Object.keys(result)).to.eql(["value", "done"]);
        expect(result.done).to.equal(false);
        expect(helper.next()).not.to.equal(result);
      });

      it("stays done", () => {
        const input = source();
        const helper = create(input);
        expect(Array.from(helper)).to.have.length(3);
        expect([helper.next(), helper.return()]).to.eql([END, END]);
        expect([input.pulls, input.closes]).to.eql([4, 0]);
      });

      it("is done after an error", () => {
        const input = source({ next: fail });
        const helper = create(input);
        expect(() => helper.next()).to.throw(Planted);
        expect([helper.next(), helper.return()]).to.eql([END, END]);
        expect([input.pulls, input.closes]).to.eql([1, 0]);
      });

      it("closes its source once, with no argument", () => {
        const input = source();
        const helper = create(input);
        helper.next();
        expect([helper.return(7), helper.return(), helper.next()]).to.eql([END, END, END]);
        expect([input.pulls, input.closes, input.closeArguments]).to.eql([1, 1, []]);
      });

      it("is already done while it closes before the first pull", () => {
        const seen = [];
        const helper = create(source({ return: () => (seen.push(helper.next()), {}) }));
        expect(helper.return()).to.eql(END);
        expect(seen).to.eql(name === "concat" ? [] : [END]);
      });

      it("reports a return that throws or gives a primitive", () => {
        for (const [close, error] of [
          [fail, Planted],
          [() => 1, TypeError],
        ]) {
          const helper = create(source({ return: close }));
          helper.next();
          expect(() => helper.return()).to.throw(error);
          expect(helper.next()).to.eql(END);
        }
      });

      it("rejects re-entry from its source's next", () => {
        for (const method of ["next", "return"]) {
          const helper = create(source({ next: () => helper[method]() }));
          expect(() => helper.next()).to.throw(TypeError);
        }
      });
    });
  }

  describe("the methods of helpers", () => {
    it("reject any other receiver", () => {
      const helper = source().drop(0);
      const others = [{}, Object.create(helper), Iterator.from({}), Iterator.range(0, 1)];
      for (const other of [...PRIMITIVES, ...others]) {
        expect(() => helper.next.call(other)).to.throw(TypeError);
        expect(() => helper.return.call(other)).to.throw(TypeError);
      }
    });

    it("can be replaced, and the next stage calls the replacements", () => {
      const helper = source().drop(0);
      let closes = 0;
      helper.next = () => ({ value: "replaced", done: false });
      const taken = helper.take(1);
      helper.return = () => (closes++, {});
      expect([taken.toArray(), closes]).to.eql([["replaced"], 1]);
    });
  });
}
