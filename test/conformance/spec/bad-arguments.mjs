import { expect } from "chai";
import { CALLBACK_METHODS, fail, Planted, PRIMITIVES, watched } from "./support/sync-sources.mjs";

const each = (names, values, error, ...leading) =>
  names.map((name) => ({ name, error, calls: values.map((value) => [...leading, value]) }));

const CASES = [
  ...each(CALLBACK_METHODS, [...PRIMITIVES, -1, {}], TypeError),
  ...each(["take", "drop"], [undefined, NaN, "x", -1, -Infinity], RangeError),
  ...each(["take", "drop"], [Symbol("limit")], TypeError),
  ...each(["take", "drop"], [{ valueOf: fail }], Planted),
  ...each(["chunks", "windows"], [undefined, "2", 1.5, NaN, Infinity, Object(2)], TypeError),
  ...each(["chunks", "windows"], [0, -0, -1, 2 ** 32], RangeError),
  ...each(["windows"], [null, "", "partial", Object("only-full")], TypeError, 2),
  ...each(["includes"], [null, "1", 0.5, NaN, Object(1)], TypeError, "searched"),
  ...each(["includes"], [-1, -Infinity, 2 ** 53], RangeError, "searched"),
  ...each(["join"], [Symbol("separator")], TypeError),
  ...each(["join"], [{ toString: fail }], Planted),
];

export default function badArguments({ Iterator }) {
  describe("a bad argument", () => {
    for (const { name, error, calls } of CASES) {
      it(`of ${name} closes the source before next is read (${error.name})`, () => {
        for (const args of calls) {
          const source = watched(Iterator.prototype, [1]);
          expect(() => source[name](...args)).to.throw(error);
          expect([source.closes, source.nextReads]).to.eql([1, 0]);
        }
      });

      it(`of ${name} wins over an error from return (${error.name})`, () => {
        const source = watched(Iterator.prototype, [1], { return: () => decodeURI("%") });
        expect(() => source[name](...calls[0])).to.throw(error);
      });
    }
  });
}
