import { expect } from "chai";
import fc from "fast-check";
import { defaultCompare } from "iterwise/collections";
import * as sync from "iterwise/extensions";
import { describeInBothEngines, failureOf } from "./both-engines.mjs";
import { expectSettled, tracked } from "./tracked.mjs";

const { from, fromAsync } = sync;
const { compare: collate } = new Intl.Collator("en");
const names = ["b", null, "O", undefined, "a"];
const rows = names.map((name) => ({ name }));
const namesOf = (sorted) => sorted.map(({ name }) => name);

describeInBothEngines("the options of an ordering", (call) => {
  it("reverse a comparator with descending", async () => {
    const options = { compare: collate, descending: true };
    expect(await call(["b", "O", "a"], "order", options)).to.eql(["O", "b", "a"]);
    expect(await call([1, 2], "orderBy", (n) => n, { descending: true })).to.eql([2, 1]);
  });

  it("put nulls where they are told, whatever the direction, and away from compare", async () => {
    const sorted = async (name, options) =>
      namesOf(await call(rows, name, "name", { compare: collate, ...options }));
    expect(await sorted("orderBy", { nulls: "last" })).to.eql(["a", "b", "O", null, undefined]);
    expect(await sorted("orderBy", { nulls: "first" })).to.eql([null, undefined, "a", "b", "O"]);
    const lastDescending = ["O", "b", "a", null, undefined];
    expect(await sorted("orderBy", { nulls: "last", descending: true })).to.eql(lastDescending);
    expect(await sorted("orderByDescending", { nulls: "last" })).to.eql(lastDescending);
    expect(await call([1, null, 2], "orderDescending", { nulls: "first" })).to.eql([null, 2, 1]);
  });

  it("all run downwards in orderByDescending", async () => {
    const levels = [{ key: 0 }, { key: 1, descending: true }];
    expect(await call(["a1", "b1", "a2"], "orderByDescending", levels)).to.eql(["b1", "a2", "a1"]);
  });

  it("keep the order for an empty list of levels", async () => {
    expect(await call([3, 1, 2], "orderBy", [])).to.eql([3, 1, 2]);
  });

  it("may ask by another name for the order that they get anyway", async () => {
    expect(await call([2, 1], "order", { direction: "asc", desc: false })).to.eql([1, 2]);
    expect(await call([1, 2], "orderDescending", { direction: "desc" })).to.eql([2, 1]);
    expect(await call([1, 2], "orderDescending", { reverse: true })).to.eql([2, 1]);
    expect(await call([2, 1], "order", { compare: defaultCompare, key: "id" })).to.eql([1, 2]);
  });

  const mistakes = [
    { args: ["name", { direction: "desc" }], word: "descending" },
    { args: ["name", { order: "DESC", nulls: "last" }], word: "descending" },
    { args: ["name", { compare: collate, reverse: true }], word: "descending" },
    { args: ["name", { ascending: false }], word: "descending" },
    { args: [[{ key: "name", desc: true }]], word: "descending" },
    { args: [[{ key: "name", reverse: true }]], word: "descending" },
    { args: ["name", { descending: "desc" }], word: "descending must be a boolean" },
    { args: ["name", { nulls: "end" }], word: 'nulls must be "first" or "last"' },
    { args: [["name"]], word: "each level must be an object" },
    { args: [[{ id: "name", desc: true }]], word: "got one with no key" },
    { args: [[{ id: "name" }]], word: "{ key, descending }" },
    { args: [[{ key: null }]], word: "key must be" },
    { args: [[{ key: "name", compare: "text" }]], word: "compare must be a function" },
    { args: [[{ key: "name" }], { nulls: "last" }], word: "Give them to each level" },
  ];
  for (const { args, word } of mistakes) {
    it(`are refused as ${JSON.stringify(args)}, with "${word}"`, async () => {
      const source = tracked(rows);
      const error = await failureOf(call(source, "orderBy", ...args));
      expect(error).to.be.instanceOf(TypeError);
      expect(error.message).to.contain("orderBy: ").and.contain(word);
      expectSettled(source);
    });
  }
});

describe("a list of levels", () => {
  it("is read at the call, so a later change to it is not seen", () => {
    const levels = [{ key: 0 }];
    const query = from([[2], [1]]).orderBy(levels);
    levels[0].descending = true;
    levels.length = 0;
    expect(query.toArray()).to.eql([[1], [2]]);
  });

  it("is refined by thenBy afresh in each run", async () => {
    for (const start of [from, fromAsync]) {
      const ordered = start(["b2", "a1", "b1"]).orderBy([{ key: 0 }]);
      expect(await ordered.thenBy(1, { descending: true }).toArray()).to.eql(["a1", "b2", "b1"]);
      expect(await ordered.thenBy(1).toArray()).to.eql(["a1", "b1", "b2"]);
    }
  });

  it("compares each value about once when take follows", async () => {
    const values = Array.from({ length: 2000 }, (_, n) => (n * 7919) % 2003);
    for (const start of [from, fromAsync]) {
      let calls = 0;
      const compare = (left, right) => {
        calls++;
        return left - right;
      };
      await start(values)
        .orderBy([{ key: (n) => n, compare, nulls: "last" }])
        .take(3)
        .toArray();
      expect(calls).to.be.below(values.length * 1.5);
    }
  });

  const isNull = (key) => key === null || key === undefined;

  function compareRows(levels, left, right) {
    for (const { key, compare = defaultCompare, descending, nulls } of levels) {
      const [a, b] = [left[key], right[key]];
      const order =
        nulls && (isNull(a) || isNull(b))
          ? (isNull(a) - isNull(b)) * (nulls === "last" ? 1 : -1)
          : compare(a, b) * (descending ? -1 : 1);
      if (order !== 0) return order;
    }
    return 0;
  }

  // Large tables are sorted by other means than small ones, and those depend on the keys' types.
  const columns = {
    integer: fc.integer({ min: -3, max: 3 }),
    number: fc.constantFrom(-0, 0, 0.5, 2 ** 60, -(2 ** 60), -Number.MAX_VALUE),
    extreme: fc.constantFrom(1, Infinity, -Infinity),
    invalid: fc.constantFrom(1, 2, NaN),
    word: fc.constantFrom("", "a", "B", "null"),
    text: fc.string({ maxLength: 4 }),
    missing: fc.constant(null),
  };
  const orMissing = (keys) => fc.oneof(keys, keys, fc.constantFrom(null, undefined));
  const rowOf = (wrap) =>
    fc.record(
      Object.fromEntries(Object.entries(columns).map(([name, keys]) => [name, wrap(keys)])),
    );
  const tables = fc
    .tuple(
      fc.constantFrom(0, 1, 9, 30, 140, 300),
      fc.constantFrom(orMissing, (keys) => keys),
    )
    .chain(([size, wrap]) => fc.array(rowOf(wrap), { minLength: size, maxLength: size }));
  const level = fc.record({
    key: fc.constantFrom(...Object.keys(columns)),
    compare: fc.constantFrom(undefined, undefined, (a, b) => defaultCompare(b, a)),
    descending: fc.constantFrom(undefined, false, true),
    nulls: fc.constantFrom(undefined, "first", "last"),
  });

  it("sorts as a plain stable sort does, with nulls, NaN and ties", async () => {
    const limits = fc.constantFrom(Infinity, Infinity, 1, 5, 70);
    const levelLists = fc.array(level, { maxLength: 4 });
    const property = fc.asyncProperty(tables, levelLists, limits, async (table, levels, limit) => {
      const numbered = table.map((row, id) => ({ ...row, id }));
      const idsOf = (sorted) => Array.from(sorted, ({ id }) => id);
      const expected = idsOf(numbered.slice().sort((a, b) => compareRows(levels, a, b))).slice(
        0,
        limit,
      );
      expect(idsOf(from(numbered).orderBy(levels).take(limit))).to.eql(expected);
      expect(idsOf(sync.take(sync.orderBy(numbered, levels), limit))).to.eql(expected);
      expect(idsOf(await fromAsync(numbered).orderBy(levels).take(limit).toArray())).to.eql(
        expected,
      );
    });
    await fc.assert(property, { seed: 22, numRuns: Number(process.env.SORT_RUNS ?? 250) });
  });
});
