import { expect } from "chai";
import { END, fail, iterableOf, Planted, PRIMITIVES, watched } from "./support/sync-sources.mjs";

export default function statics({ Iterator, installed }) {
  const plain = (values, behaviour) => watched(Object.prototype, values, behaviour);

  describe("Iterator.from", () => {
    it("takes iterables, iterators and strings", () => {
      expect(Iterator.from(new Set([1, 2])).toArray()).to.eql([1, 2]);
      expect(Iterator.from(plain([1, 2])).toArray()).to.eql([1, 2]);
      expect(Iterator.from("a\u{1F600}").toArray()).to.eql(["a", "\u{1F600}"]);
    });

    it("rejects other primitives and a broken Symbol.iterator", () => {
      for (const input of [undefined, null, 1, true, { [Symbol.iterator]: 1 }, iterableOf(1)]) {
        expect(() => Iterator.from(input)).to.throw(TypeError);
      }
    });

    it("wraps only what does not inherit from Iterator.prototype", () => {
      const heir = watched(Iterator.prototype, []);
      expect(Iterator.from(heir)).to.equal(heir);
      expect(heir.nextReads).to.equal(1);
      const builtIn = [1].values();
      expect(Iterator.from(builtIn) === builtIn).to.equal(installed);
    });

    it("hands on whatever next and return give, also after the end", () => {
      const source = plain([], { next: () => "next", return: () => "return" });
      const wrapper = Iterator.from(source);
      const results = [wrapper.next(), wrapper.return(1), wrapper.next(), wrapper.return(1)];
      expect(results).to.eql(["next", "return", "next", "return"]);
      expect([source.nextReads, source.closeArguments]).to.eql([1, []]);
    });

    it("gives wrappers whose methods reject any other receiver", () => {
      const wrapper = Iterator.from(plain([1]));
      for (const other of [undefined, {}, wrapper.take(1)]) {
        expect(() => wrapper.next.call(other)).to.throw(TypeError);
        expect(() => wrapper.return.call(other)).to.throw(TypeError);
      }
    });
  });

  describe("Iterator.concat", () => {
    it("yields the values of each iterable in turn", () => {
      expect(Iterator.concat([1], [], new Set([2, 3])).toArray()).to.eql([1, 2, 3]);
      expect(Iterator.concat().next()).to.eql(END);
    });

    it("rejects primitives and bare iterators at the call", () => {
      for (const input of [...PRIMITIVES, plain([])]) {
        expect(() => Iterator.concat([1], input)).to.throw(TypeError);
      }
    });

    it("opens an iterable only when it is reached, and closes only the open one", () => {
      const [first, second] = [plain([]), plain([1, 2])];
      const never = { [Symbol.iterator]: fail };
      const helper = Iterator.concat(iterableOf(first), iterableOf(second), never);
      expect([helper.next().value, helper.return()]).to.eql([1, END]);
      expect([first.closes, second.closes]).to.eql([0, 1]);
    });

    it("uses the Symbol.iterator method that it found at the call", () => {
      const iterable = iterableOf(plain([1]));
      const helper = Iterator.concat(iterable);
      iterable[Symbol.iterator] = fail;
      expect(helper.toArray()).to.eql([1]);
    });
  });

  // The same rules hold for both, with the inputs and the padding keyed by index.
  for (const [name, pack] of [
    ["zip", (list) => list],
    ["zipKeyed", (list) => Object.assign({}, list)],
  ]) {
    describe(`Iterator.${String(name)}`, () => {
      const zip = (inputs, options) => Iterator[name](pack(inputs), options);
      const rows = (helper) =>
        helper.toArray().map((row) => Object.values(row).map(String).join(""));
      const words = (...list) => list.map((word) => plain(word));

      it("stops at the shortest input, and closes the others", () => {
        const inputs = words("abc", "1", "xyz");
        expect(rows(zip(inputs))).to.eql(["a1x"]);
        expect(inputs.map((input) => input.closes)).to.eql([1, 0, 1]);
        expect(inputs.map((input) => input.pulls)).to.eql([2, 2, 1]);
      });

      it("pads to the longest input, and keeps the columns in place", () => {
        const padded = zip(words("a", "123", "xy"), { mode: "longest", padding: pack(["_"]) });
        expect(rows(padded)).to.eql(["a1x", "_2y", "_3undefined"]);
        expect(rows(zip(words("", "1"), { mode: "longest" }))).to.eql(["undefined1"]);
      });

      it("demands equal lengths in strict mode", () => {
        expect(rows(zip(words("ab", "12"), { mode: "strict" }))).to.eql(["a1", "b2"]);
        for (const inputs of [words("a", "12"), words("ab", "1")]) {
          expect(() => zip(inputs, { mode: "strict" }).toArray()).to.throw(TypeError);
          expect(inputs[0].closes + inputs[1].closes).to.equal(1);
        }
      });

      it("is empty without inputs", () => {
        for (const mode of ["shortest", "longest", "strict"]) {
          expect(zip([], { mode }).next()).to.eql(END);
        }
      });

      it("closes every input, last first, and the first error wins", () => {
        const order = [];
        const closing = (label, end) => plain("a", { return: () => (order.push(label), end()) });
        const helper = zip([closing(0, () => 1), closing(1, fail), closing(2, Object)]);
        expect(() => helper.return()).to.throw(Planted);
        expect(order).to.eql([2, 1, 0]);
      });

      it("closes the earlier inputs when one is a primitive", () => {
        const first = plain("a");
        expect(() => zip([first, "text"])).to.throw(TypeError);
        expect(first.closes).to.equal(1);
      });

      it("checks its arguments", () => {
        for (const input of PRIMITIVES) expect(() => Iterator[name](input)).to.throw(TypeError);
        const modes = [null, "", "short", Object("strict")].map((mode) => ({ mode }));
        for (const options of [null, "strict", ...modes, { mode: "longest", padding: "ab" }]) {
          expect(() => zip([], options)).to.throw(TypeError);
        }
      });

      it("reads the padding only in longest mode", () => {
        const options = Object.defineProperty({}, "padding", { get: fail });
        expect(rows(zip(words("a"), options))).to.eql(["a"]);
      });
    });
  }

  describe("the rows", () => {
    it("of zip are arrays, padded from an iterable that is then closed", () => {
      const padding = watched(Iterator.prototype, "_-+");
      const helper = Iterator.zip(new Set([[1], []]), { mode: "longest", padding });
      expect([padding.pulls, padding.closes]).to.eql([2, 1]);
      expect(helper.toArray()).to.eql([[1, "-"]]);
    });

    it("of zipKeyed have no prototype, and the own enumerable keys that hold an input", () => {
      const symbol = Symbol("key");
      const inputs = Object.create({ inherited: [0] }, { hidden: { value: [0] } });
      Object.assign(inputs, { [symbol]: [1], absent: undefined, name: [2] });
      Object.defineProperty(inputs, "__proto__", { value: [3], enumerable: true });
      const row = Iterator.zipKeyed(inputs).next().value;
      expect(Object.getPrototypeOf(row)).to.equal(null);
      expect(Reflect.ownKeys(row)).to.eql(["name", "__proto__", symbol]);
      expect(Reflect.ownKeys(row).map((key) => row[key])).to.eql([2, 3, 1]);
    });
  });
}
