// A broad, shallow pass over the extensions. Their behaviour in depth is tested in test/unit.
import { expect } from "chai";

const isEven = (n) => n % 2 === 0;
const parity = (n) => n % 2;
const add = (x, y) => x + y;

const VALUES = [3, 1, 4, 1, 2];

/** An operator, its arguments, and its result over VALUES. */
// prettier-ignore
const CASES = [
  ["takeWhile", [(n) => n < 4], [3, 1]],
  ["dropLast", [3], [3, 1]],
  ["takeLast", [2], [1, 2]],
  ["slice", [1, 5, 2], [1, 1]],
  ["concat", [new Set([9])], [3, 1, 4, 1, 2, 9]],
  ["compress", [[1, 0, 1]], [3, 4]],
  ["scan", [add], [3, 4, 8, 9, 11]],
  ["flat", [], VALUES],
  ["intersperse", [0], [3, 0, 1, 0, 4, 0, 1, 0, 2]],
  ["pairwise", [], [[3, 1], [1, 4], [4, 1], [1, 2]]],
  ["split", [(n) => n === 1], [[3], [4], [2]]],
  ["distinct", [], [3, 1, 4, 2]],
  ["distinctBy", [parity], [3, 4]],
  ["zip", ["ab"], [[3, "a"], [1, "b"]]],
  ["interleave", [[7, 8]], [3, 7, 1, 8, 4, 1, 2]],
  ["cycle", [2], [...VALUES, ...VALUES]],
  ["except", [[1, 2]], [3, 4]],
  ["innerJoin", [["abc"], (n) => n, "length"], [[3, "abc"]]],
  ["groupBy", [parity], [[1, [3, 1, 1]], [0, [4, 2]]]],
  ["countBy", [parity], [[1, 3], [0, 2]]],
  ["order", [], [1, 1, 2, 3, 4]],
  ["orderBy", [parity], [4, 2, 3, 1, 1]],
  ["reverse", [], [2, 1, 4, 1, 3]],
  ["combinations", [5], [VALUES]],
  ["memoize", [], VALUES],
  ["chunks", [3], [[3, 1, 4], [1, 2]]],
  ["first", [isEven], 4],
  ["elementAt", [-1], 2],
  ["count", [isEven], 2],
  ["sum", [], 11],
  ["maxBy", [(n) => -n], 1],
  ["median", [], 2],
  ["sequenceEqual", [VALUES], true],
  ["partition", [isEven], [[4, 2], [3, 1, 1]]],
  ["toSet", [], [3, 1, 4, 2]],
  ["toObject", [parity], { 0: 2, 1: 1 }],
];

const listed = (result) => (result[Symbol.iterator] ? Array.from(result) : result);

async function listedAsync(pending) {
  const result = await pending;
  if (!result[Symbol.asyncIterator]) return listed(result);
  const values = [];
  for await (const value of result) values.push(value);
  return values;
}

function* generate(log = []) {
  try {
    yield* VALUES;
  } finally {
    log.push("closed");
  }
}

async function* generateAsync() {
  yield* VALUES;
}

/** `apply(source, name, args)` calls an operator in one of the three ways. */
function syncWay(title, apply) {
  describe(title, () => {
    for (const [name, args, result] of CASES) {
      it(name, () => expect(listed(apply(generate(), name, args))).to.eql(result));
    }

    it("closes a source that is left early", () => {
      const log = [];
      const distinct = apply(generate(log), "distinct", []);
      expect([apply(distinct, "first", []), log]).to.eql([3, ["closed"]]);
    });

    it("refuses a bad argument at the call", () => {
      expect(() => apply(generate(), "takeLast", [-1])).to.throw(RangeError, "takeLast");
    });
  });
}

function asyncWay(title, apply) {
  if (!Symbol.asyncIterator) return;
  describe(title, () => {
    for (const [name, args, result] of [...CASES, ["merge", [], VALUES]]) {
      it(name, async () => {
        expect(await listedAsync(apply(generateAsync(), name, args))).to.eql(result);
      });
    }
  });
}

const asMethod = (source, name, args) => source[name](...args);

function collections({ Deque, HashMap, PriorityQueue, structural }) {
  describe("collections", () => {
    it("HashMap finds a key by its content", () => {
      const key = () => ({ at: new Date(0), tags: new Set(["a"]), bytes: new Uint8Array(2) });
      expect(new HashMap([[key(), 1]], { equality: structural }).get(key())).to.equal(1);
    });
    it("PriorityQueue iterates in order", () => {
      expect(listed(new PriorityQueue(VALUES))).to.eql([1, 1, 2, 3, 4]);
    });
    it("Deque works at both ends", () => {
      const deque = new Deque(VALUES);
      expect([deque.shift(), deque.pop(), deque.size]).to.eql([3, 2, 3]);
    });
  });
}

/** The script-tag file has no async functions, and installs no methods. */
export async function extensions(loaders) {
  const functions = await loaders["iterwise/extensions"]();
  const { from, fromAsync } = functions;
  syncWay("queries", (source, name, args) => from(source)[name](...args));
  syncWay("functions", (source, name, args) => functions[name](source, ...args));
  asyncWay("async queries", (source, name, args) => fromAsync(source)[name](...args));
  collections(await loaders["iterwise/collections"]());

  if (!loaders["iterwise/extensions/auto"]) return;
  const asyncFunctions = await loaders["iterwise/extensions/async"]();
  asyncWay("async functions", (source, name, args) => asyncFunctions[name](source, ...args));

  // The ways above are tested on the engine as it came.
  describe("iterwise/extensions/auto", () => it("loads", loaders["iterwise/extensions/auto"]));
  syncWay("methods", asMethod);
  syncWay("methods of a standard helper", (source, ...rest) =>
    asMethod(
      source.map((value) => value),
      ...rest,
    ),
  );
  asyncWay("async methods", asMethod);
  describe("methods and standard helpers", () => {
    it("mix in one chain", () => {
      const doubled = generate()
        .distinct()
        .map((n) => n * 2)
        .order()
        .drop(1)
        .pairwise()
        .take(1);
      expect(doubled.toArray()).to.eql([[4, 6]]);
    });
  });
}
