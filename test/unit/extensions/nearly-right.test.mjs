// Calls that would be right in lodash, LINQ or Python, or on an array.
import { expect } from "chai";
import { HashSet, PriorityQueue } from "iterwise/collections";
import { from, fromAsync } from "iterwise/extensions";
import { describeInBothEngines, failureOf } from "./both-engines.mjs";
import { expectSettled, tracked } from "./tracked.mjs";

const idOf = (row) => row.id;
const subtract = (a, b) => a - b;

/**
 * Each has an operator's name and arguments, and then parts of its message.
 * @type {[[string, ...unknown[]], ...string[]][]}
 */
const mistakes = [
  [["union", [2], [3]], "{ equality }, got an array", "use union again"],
  [["intersect", [2], new Set([3])], "got a source", "use intersect again"],
  [["except", [2], Promise.resolve([3])], "got a source", "use except again"],
  [["xor", [2], idOf], "got a function", "xorBy"],
  [["unionBy", [2], "id", [3]], "got an array"],
  [["distinct", ["a"]], "got an array", "distinctBy"],
  [["distinct", "a"], 'got "a"', "distinctBy"],
  [["distinct", { key: idOf }], "got { key }", "distinctBy"],
  [["distinct", { comparer: Object.is }], "{ equality }, got { comparer }"],
  [["sequenceEqual", [1], Object.is], "{ equality }, got a function"],
  [["orderBy", "id", ["desc"]], "{ compare }, got an array", "orderByDescending"],
  [["orderBy", "id", "name"], "thenBy"],
  [["order", { key: idOf, reverse: true }], "got { key }", "orderBy"],
  [["order", subtract], "{ compare }, got a function"],
  [["order", { comparator: subtract }], "{ compare }, got { comparator }"],
  [["max", idOf], "{ compare }", "maxBy"],
  [["min", "id"], "minBy"],
  [["minMax", idOf], "{ compare }, got a function"],
  [["maxima", "id", subtract], "{ compare }, got a function"],
  [["shuffle", [2]], "{ random }, got an array"],
  [["isSorted", "id", ["desc"]], "got an array"],
];

describeInBothEngines("a call that is nearly right", (call) => {
  for (const [[name, ...args], ...parts] of mistakes) {
    it(`of ${name} is answered with ${parts.join(" and ")}`, async () => {
      const source = tracked([1, 2]);
      const error = await failureOf(call(source, name, ...args));
      expect(error).to.be.instanceOf(TypeError);
      for (const part of [`${name}: `, ...parts]) expect(error.message).to.contain(part);
      expectSettled(source);
    });
  }

  it("is not one whose options have a sensible meaning", async () => {
    const words = ["b", "C", "a"];
    const settings = { key: "length", reverse: true, pageSize: 10 };
    expect(await call(words, "order", new Intl.Collator("en"))).to.deep.equal(["a", "b", "C"]);
    for (const options of [{}, Object.create(null), settings, { descending: false }]) {
      expect(await call(words, "order", options)).to.deep.equal(["C", "a", "b"]);
    }
    expect(await call([1, 2], "orderDescending", { descending: true })).to.deep.equal([2, 1]);
    expect(await call([1, 1], "distinct", { compare: subtract })).to.deep.equal([1]);
  });
});

describe("a collection's options", () => {
  it("are checked as an operator's are", () => {
    expect(() => new HashSet([1], [2])).to.throw(TypeError, "got an array");
    expect(() => new PriorityQueue([], { comparator: subtract })).to.throw(
      TypeError,
      "{ compare }",
    );
  });
});

describeInBothEngines("a missing row under a property name", (call) => {
  const rows = [{ id: 1 }, null];
  const byId = `sum average median minBy maxBy minima maxima isSorted allEqual allUnique distinctBy
    duplicates orderBy orderByDescending groupBy toLookup countBy toMap toObject`.split(/\s+/);
  const withSelect = ["groupBy", "toLookup", "toMap", "toObject"];
  const setOperators = ["unionBy", "intersectBy", "exceptBy", "xorBy"];
  const joins = ["innerJoin", "leftJoin", "rightJoin", "fullJoin", "groupJoin"];
  const whole = [{ id: 2 }];
  /** @type {[unknown[], string, ...unknown[]][]} */
  const calls = [
    ...byId.map((name) => [rows, name, "id"]),
    ...withSelect.map((name) => [rows, name, Boolean, "id"]),
    ...setOperators.map((name) => [rows, name, whole, "id"]),
    ...setOperators.map((name) => [whole, name, rows, "id"]),
    ...joins.map((name) => [rows, name, whole, "id", "id"]),
    ...joins.map((name) => [whole, name, rows, "id", "id"]),
    [rows, "quantile", 0.5, "id"],
    [rows, "aggregateBy", "id", Number, subtract],
    [rows, "pivot", "id", Boolean, Boolean],
    [rows, "pivot", Boolean, "id", Boolean],
  ];

  it("is reported with the operator, the key and the index", async () => {
    for (const [values, name, ...args] of calls) {
      const { message } = await failureOf(call(values, name, ...args));
      expect(message).to.equal(`${name}: the value at index 1 must have a property "id", got null`);
    }
  });
});

describe("a missing row under the key of thenBy", () => {
  it("is reported with the operator, the key and the index", async () => {
    for (const start of [from, fromAsync]) {
      const read = async () =>
        start([{ id: 1 }, null])
          .orderBy(Boolean)
          .thenBy("id")
          .toArray();
      const { message } = await failureOf(read());
      expect(message).to.equal('thenBy: the value at index 1 must have a property "id", got null');
    }
  });
});

describeInBothEngines("a missing amount", (call) => {
  for (const name of ["sum", "average", "median"]) {
    it(`is refused by ${name}, which shows how to leave it out`, async () => {
      for (const price of [null, undefined]) {
        const error = await failureOf(call([{ price: 1 }, { price }], name, "price"));
        expect(error).to.be.instanceOf(TypeError);
        expect(error.message).to.contain("index 1").and.contain(".map(...).compact()");
        expect(error.stack).to.contain(error.message);
      }
    });
  }
});
