// SCHEDULES=100000 SEED=7 npx mocha test/unit/async-extensions/schedules.test.mjs
import fc from "fast-check";
import { from, fromAsync } from "iterwise/extensions";
import { checkSchedules } from "../async/support/schedules.mjs";
import { anyCallback, anySource, modelWorld } from "../async/support/world.mjs";

const text = (value) => JSON.stringify(value);
const keyOf = (value) => text(value).length + Number(/\d(?=\D*$)/.exec(text(value))?.[0] ?? 0);
const passes = (value) => keyOf(value) % 3 > 0;
const mod2 = (value) => keyOf(value) % 2;

const anyArguments = fc.record({
  count: fc.integer({ min: 1, max: 3 }),
  callback: anyCallback,
  other: anySource,
});

/** `args` gets a count, a maker of callbacks and a maker of another source. */
function operator(name, args, model = (query, ...rest) => query[name](...rest)) {
  const argsIn = ({ count, callback, other }, world) =>
    args({
      count,
      callback: (compute) => world.callback(callback, compute),
      safeCallback: (compute) => world.callback({ ...callback, failsAt: undefined }, compute),
      other: () => world.source("o", { ...other, failsToClose: false }),
    });
  return {
    argument: anyArguments,
    apply: (source, spec, world) =>
      fromAsync(source)
        [name](...argsIn(spec, world))
        [Symbol.asyncIterator](),
    model: (source, spec) => model(from(source), ...argsIn(spec, modelWorld)),
  };
}

// An iterator is closed even if it is never read, which the world asks of every source it makes.
const opened = (source) =>
  source[Symbol.asyncIterator]?.() ?? source[Symbol.iterator]?.() ?? source;

const families = [
  ["compact pairwise enumerate distinct reverse peekable", () => []],
  [
    "take drop chunks windows takeLast dropLast takeEvery slice padEnd cycle append prepend intersperse defaultIfEmpty",
    ({ count }) => [count],
  ],
  ["splice", ({ count }) => [count, 1, "item"]],
  ["filter reject takeWhile dropWhile split tap", ({ callback }) => [callback(passes)]],
  [
    "map distinctBy duplicates distinctUntilChanged groupAdjacent groupBy countBy orderBy",
    ({ callback }) => [callback(mod2)],
  ],
  ["flatMap selectMany unwind", ({ callback }) => [callback((value) => [value, mod2(value)])]],
  ["concat zip zipLongest interleave compress union product", ({ other }) => [opened(other())]],
  ["intersectBy exceptBy xorBy", ({ other, callback }) => [opened(other()), callback(keyOf)]],
  [
    "innerJoin rightJoin fullJoin groupJoin",
    ({ other, callback }) => [opened(other()), callback(mod2), callback(mod2)],
  ],
  ["catchError", ({ other }) => [other]],
];

const operators = {
  ...Object.fromEntries(
    families.flatMap(([names, args]) =>
      names.split(" ").map((name) => [name, operator(name, args)]),
    ),
  ),
  buffered: operator(
    "buffered",
    ({ count }) => [count],
    (query) => query,
  ),
  timeout: operator(
    "timeout",
    () => [1e6],
    (query) => query,
  ),
  withSignal: operator(
    "withSignal",
    () => [new AbortController().signal],
    (query) => query,
  ),
  merge: operator(
    "merge",
    () => [[]],
    (query) => query,
  ),
  batch: operator(
    "batch",
    () => [{ size: 1, maxWaitMs: 1e6 }],
    (query) => query.chunks(1),
  ),
  // A failing call would overtake the results before it, which no sync model can say.
  mapConcurrent: operator(
    "mapConcurrent",
    ({ count, safeCallback }) => [safeCallback(text), { concurrency: count }],
    (query, mapper) => query.map(mapper),
  ),
};

/** The model has no place for an error of closing in mid-chain, so the first source has none. */
function start(source) {
  const iterator = opened(source);
  const close = async () => iterator.return();
  const quiet = { next: () => iterator.next(), return: () => close().catch(() => ({})) };
  return fromAsync(quiet)[Symbol.asyncIterator]();
}

describe("async operators under random schedules", function () {
  this.timeout(0);

  it("answer each call as their sync operators would, and close what they must", () =>
    checkSchedules({ from: start, operators, runs: 3000 }));

  it("do so in chains of those that have several things in flight", () => {
    const { map, filter, take, buffered, merge, batch, mapConcurrent, timeout, withSignal } =
      operators;
    const concurrent = {
      map,
      filter,
      take,
      buffered,
      merge,
      batch,
      mapConcurrent,
      timeout,
      withSignal,
    };
    return checkSchedules({ from: start, operators: concurrent, runs: 1000 });
  });
});
