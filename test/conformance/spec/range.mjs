import { expect } from "chai";
import { END } from "./support/sync-sources.mjs";

/** The arguments and the first values, at most six. */
const WHOLE_RANGES = [
  [
    [0, 3],
    [0, 1, 2],
  ],
  [
    [3, 0],
    [3, 2, 1],
  ],
  [
    [-2, 1, null],
    [-2, -1, 0],
  ],
  [
    [0, 5, 2],
    [0, 2, 4],
  ],
  [
    [0, 4, { step: 2 }],
    [0, 2],
  ],
  [
    [5, 0, -2],
    [5, 3, 1],
  ],
  [
    [0, 2, { step: null }],
    [0, 1],
  ],
  [
    [0, 2, { inclusive: "truthy" }],
    [0, 1, 2],
  ],
  [
    [2, 0, { inclusive: true }],
    [2, 1, 0],
  ],
  [
    [0, 5, { step: 2, inclusive: true }],
    [0, 2, 4],
  ],
  [[0, 3, -1], []],
  [[3, 0, 1], []],
  [[1, 1], []],
  [[1, 1, 0], []],
  [[1, 1, { inclusive: true }], [1]],
  [[1, 1, { step: 0, inclusive: true }], [1]],
  [[1, 1, { step: 1, inclusive: true }], []],
  [
    [0, Infinity],
    [0, 1, 2, 3, 4, 5],
  ],
  [
    [0, -Infinity],
    [0, -1, -2, -3, -4, -5],
  ],
  [[0, Infinity, -1], []],
];

function toBigInts(value) {
  if (Number.isFinite(value)) return BigInt(value);
  return value?.step === undefined ? value : { ...value, step: toBigInts(value.step) };
}

export default function range({ Iterator }) {
  const first = (args) =>
    Iterator.range(...args)
      .take(6)
      .toArray();
  const rejects = (error, ...calls) => {
    for (const args of calls) expect(() => Iterator.range(...args)).to.throw(error);
  };
  const title = (args) =>
    args.map((arg) => (typeof arg === "object" ? JSON.stringify(arg) : arg)).join(", ");

  describe("Iterator.range", () => {
    for (const [args, values] of WHOLE_RANGES) {
      it(`of ${title(args)}`, () => expect(first(args)).to.eql(values));
    }

    it("multiplies the step, so that rounding errors do not add up", () => {
      const tenths = Array.from({ length: 10 }, (_, count) => 0.1 * count);
      expect(Iterator.range(0, 1, 0.1).toArray()).to.eql(tenths);
      expect(first([0.5, 2])).to.eql([0.5, 1.5]);
    });

    it("starts at start + step * 0, which decides the sign of a zero", () => {
      expect([first([-0, 1]), first([-0, -1]), first([0, -1])]).to.eql([[0], [-0], [0]]);
    });

    it("ends at an inclusive end that further steps would round to", () => {
      const top = 2 ** 53;
      expect(first([top - 1, top, { inclusive: true }])).to.eql([top - 1, top]);
    });

    it("yields a value that overflows to an infinite end, and stops", () => {
      expect(first([0, Infinity, 1e308])).to.eql([0, 1e308, Infinity]);
    });

    it("rejects what is not a number, without converting it", () => {
      rejects(TypeError, [], [3], ["0", 1], [0, "1"], [Object(0), 1], [0, null]);
      rejects(TypeError, [0, 1, "1"], [0, 1, true], [0, 1, { step: "1" }], ["0", NaN]);
    });

    it("rejects NaN, an infinite start or step, and a zero step", () => {
      rejects(RangeError, [NaN, 1], [0, NaN], [0, 1, NaN], [0, 1, { step: NaN }], [NaN, "1"]);
      rejects(RangeError, [Infinity, 0], [-Infinity, 0], [0, 1, Infinity], [0, 1, -Infinity]);
      rejects(RangeError, [0, 1, 0], [1, 0, { step: 0 }]);
    });

    it("reads step, then inclusive, once and at the call", () => {
      const reads = [];
      const values = Iterator.range(0, 2, new Proxy({}, { get: (_, key) => void reads.push(key) }));
      expect(reads).to.eql(["step", "inclusive"]);
      expect([values.toArray(), reads.length]).to.eql([[0, 1], 2]);
    });

    it("has a prototype of its own, with no return", () => {
      const values = Iterator.range(0, 3);
      const prototype = Object.getPrototypeOf(values);
      expect(Object.getPrototypeOf(prototype)).to.equal(Iterator.prototype);
      expect(Object.getOwnPropertyNames(prototype)).to.eql(["next"]);
      expect(Object.getOwnPropertyDescriptor(prototype, Symbol.toStringTag)).to.eql({
        value: "NumericRangeIterator",
        writable: false,
        enumerable: false,
        configurable: true,
      });
      expect([values.take(1).toArray(), values.toArray()]).to.eql([[0], [1, 2]]);
      expect([values.next(), values.next()]).to.eql([END, END]);
    });

    it("has a next that rejects any other receiver", () => {
      const values = Iterator.range(0, 3);
      for (const other of [undefined, {}, values.take(1), Iterator.from({})]) {
        expect(() => values.next.call(other)).to.throw(TypeError);
      }
    });
  });

  (typeof BigInt === "function" ? describe : describe.skip)("Iterator.range over bigints", () => {
    for (const [args, values] of WHOLE_RANGES) {
      it(`of ${title(args)}`, () => {
        expect(first(args.map(toBigInts))).to.eql(values.map(toBigInts));
      });
    }

    it("is exact beyond 2 ** 53", () => {
      const values = first([BigInt("9007199254740993"), BigInt("9007199254740995")]);
      expect(values.map(String)).to.eql(["9007199254740993", "9007199254740994"]);
    });

    it("does not mix them with numbers", () => {
      const [zero, one] = [BigInt(0), BigInt(1)];
      rejects(TypeError, [zero, 1], [0, one], [zero, one, 1], [0, 1, one], [zero, one, NaN]);
      rejects(TypeError, [zero, one, { step: 1 }], [0, 1, { step: one }]);
      rejects(TypeError, [zero, one, { step: Infinity }]);
      rejects(RangeError, [zero, NaN], [zero, one, zero], [zero, one, { step: NaN }]);
    });
  });
}
