// An argument too many is ignored, as everywhere in JavaScript. Callers of callbacks add them.
import { EventEmitter } from "node:events";
import { expect } from "chai";
import * as sync from "iterwise/extensions";
import * as async from "iterwise/extensions/async";
import { tracked } from "./tracked.mjs";

const { from, fromAsync } = sync;
const key = (value) => value;

const ways = {
  "a Query's method": (name, source, args) => from(source)[name](...args),
  "a function": (name, source, args) => sync[name](source, ...args),
  "an AsyncQuery's method": (name, source, args) => fromAsync(source)[name](...args),
  "an async function": (name, source, args) => async[name](source, ...args),
};

const calls = [
  { name: "toArray", args: [], result: [2, 1] },
  { name: "isEmpty", args: [], result: false },
  { name: "sum", args: [key], result: 3 },
  { name: "first", args: [key], result: 2 },
  { name: "findIndex", args: [(n) => n === 1], result: 1 },
  { name: "elementAt", args: [1], result: 1 },
  { name: "sequenceEqual", args: [[2, 1], {}], result: true },
];

for (const [way, call] of Object.entries(ways)) {
  describe(`an argument too many for ${way}`, () => {
    for (const { name, args, result } of calls) {
      it(`is ignored by ${name}, whatever it is`, async () => {
        for (const extra of [key, "name", 0, {}, null, true]) {
          expect(await call(name, [2, 1], [...args, extra])).to.eql(result);
        }
      });
    }

    it("is ignored by an operator that gives an iterator", async () => {
      const reversed = call("reverse", [1, 2], ["name", key]);
      expect(await fromAsync(reversed).toArray()).to.eql([2, 1]);
    });
  });
}

describe("an operator that is passed as a callback", () => {
  const rows = [new Set([1, 2]), new Set([3, 4])];
  const arrays = rows.map((row) => [...row]);

  it("ignores the index and the collection", async () => {
    expect(rows.map(sync.toArray)).to.eql(arrays);
    expect(Array.from(rows, sync.toArray)).to.eql(arrays);
    expect(from(rows).map(sync.reverse).map(sync.toArray).first()).to.eql([2, 1]);
    expect(await Promise.all(rows.map(async.toArray))).to.eql(arrays);
    expect(await fromAsync(rows).map(async.toArray).toArray()).to.eql(arrays);
  });

  it("takes the index for its own argument, if it has one", () => {
    expect(rows.map(sync.elementAt)).to.eql([1, 4]);
    expect(() => rows.map(sync.count)).to.throw(TypeError, "count: predicate must be a function");
  });

  it("ignores the key of a Map", () => {
    const source = tracked([1]);
    new Map([["name", source]]).forEach(sync.consume);
    expect(source.pulls).to.equal(2);
  });

  it("may be a reducer", () => {
    const tests = [(n) => n < 3, (n) => n < 2];
    expect(sync.toArray(tests.reduce(sync.takeWhile, [1, 2, 3]))).to.eql([1]);
    expect(sync.toArray(from(tests).reduce(sync.dropWhile, [1, 2, 3]))).to.eql([3]);
    expect([1, 0].reduce(sync.elementAt, arrays)).to.equal(3);
  });

  it("may be a method", async () => {
    const [query, asyncQuery] = [from("abc"), fromAsync("abc")];
    expect([2, 0].map(query.elementAt, query)).to.eql(["c", "a"]);
    expect(await Promise.all([2, 0].map(asyncQuery.elementAt, asyncQuery))).to.eql(["c", "a"]);
  });

  it("may be a predicate that gets a value and its key, as from lodash's omitBy", () => {
    const omitBy = (record, test) =>
      Object.fromEntries(Object.entries(record).filter(([name, value]) => !test(value, name)));
    expect(omitBy({ a: [], b: [1] }, sync.isEmpty)).to.eql({ b: [1] });
  });

  it("may be a method that gets a thisArg, or is the mapper of Array.from", () => {
    const query = from("ab");
    expect(query.findIndex((letter) => letter === "b", {})).to.equal(1);
    expect(Array.from([1, 0], query.elementAt, query)).to.eql(["b", "a"]);
  });

  it("may be a listener", () => {
    const source = tracked([1, 2]);
    new EventEmitter().on("rows", sync.toArray).emit("rows", source, "from a file");
    expect(source.pulls).to.equal(3);
  });
});
