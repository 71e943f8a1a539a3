// The operators that the schedule tests chain at random. To add one, put its name in a family below,
// or add a family: the names, their arguments, and a sync model unless that is the operator's twin.
//
// The arguments are made from a kit:
//   count                   an integer from 1 to 3
//   callback(compute)       a callback that may answer late, or fail
//   safeCallback(compute)   one that never fails
//   other()                 a new source, which must be closed even if it is never read
import fc from "fast-check";
import { channel, from, fromAsync, limiter, paginate, retry } from "iterwise/extensions";
import { anyCallback } from "../../async/support/world.mjs";
import { lastOf } from "./sources.mjs";

const text = (value) => JSON.stringify(value) ?? "undefined";
const keyOf = (value) => text(value).length + Number(/\d(?=\D*$)/.exec(text(value))?.[0] ?? 0);
const passes = (value) => keyOf(value) % 3 > 0;
const mod2 = (value) => keyOf(value) % 2;
const same = (query) => query;

const families = [
  ["compact pairwise enumerate distinct reverse peekable markEnds", () => []],
  [
    "take drop chunks windows takeLast dropLast takeEvery slice padEnd cycle append prepend intersperse defaultIfEmpty",
    ({ count }) => [count],
  ],
  ["slidingWindows", ({ count }) => [2, { step: count, partial: true }]],
  ["finalize", () => [() => {}]],
  ["splice", ({ count }) => [count, 1, "item"]],
  [
    "filter reject takeWhile dropWhile takeUntil takeLastWhile dropLastWhile split tap",
    ({ callback }) => [callback(passes)],
  ],
  [
    "map distinctBy duplicates distinctUntilChanged groupAdjacent groupBy countBy orderBy",
    ({ callback }) => [callback(mod2)],
  ],
  ["flatMap selectMany unwind", (kit) => [expander(kit)]],
  ["concat zip zipLongest interleave compress union product", ({ other }) => [other()]],
  ["intersectBy exceptBy xorBy", ({ other, callback }) => [other(), callback(keyOf)]],
  [
    "innerJoin rightJoin fullJoin groupJoin",
    ({ other, callback }) => [other(), callback(mod2), callback(mod2)],
  ],
  ["catchError", ({ other }) => [() => other()]],
  ["buffered", ({ count }) => [count], same],
  ["timeout", () => [1e6], same],
  ["withSignal", () => [new AbortController().signal], same],
  ["until", () => [new AbortController().signal], same],
  // The order of a merge is the schedule's, so its other source gives nothing.
  ["merge", ({ other }) => [other({ length: 0, failsAt: undefined })], same],
  ["batch", () => [{ size: 1, maxWaitMs: 1e6 }], (query) => query.chunks(1)],
  // A failing call would overtake the results before it, which no sync model can say.
  [
    "mapConcurrent",
    ({ count, safeCallback }) => [safeCallback(text), { concurrency: count }],
    (query, mapper) => query.map(mapper),
  ],
  ["rateLimit", () => [{ count: 1e6, perMs: 1e6 }], same],
  ["throttle", () => [1e6], (query) => query.filter((_, index) => index === 0)],
  ["keepAlive", () => [1e6, () => "heartbeat"], same],
  ["debounce", () => [1e6], (query) => from(lastOf(query))],
];

const emptyOther = ({ other }) => other({ length: 0, failsAt: undefined });
const asLine = (value) => [text([value]), "\r", "\n"];
const twice = (value) => [value, value];
const expander = ({ callback, count, other }) =>
  callback((value) => (count === 1 ? other() : [value, mod2(value)]));

const pagesOf = (value, answer) =>
  paginate((page = []) => answer(page.concat([value]), page.length), {
    next: (page) => (page.length < 2 ? page : null),
  });

function sentTwice(value) {
  const values = channel();
  void values.send(value).then(() => (void values.send(value), values.close()));
  return values;
}

/** Uses that take more than one call, as `[apply, model]`. */
const compounds = {
  // With one inner source at a time, values keep their order.
  mergeMap: [
    (query, kit) => query.mergeMap(expander(kit), { concurrency: 1 }),
    (query, kit) => query.flatMap(expander(kit)),
  ],
  // With several, and in a switchMap, the order is the schedule's. So the inner sources give nothing.
  "mergeMap of several": [
    (query, kit) =>
      query.mergeMap(
        kit.safeCallback(() => emptyOther(kit)),
        { concurrency: kit.count === 1 ? Infinity : kit.count },
      ),
    (query) => query.filter(() => false),
  ],
  switchMap: [
    (query, kit) => query.switchMap(kit.safeCallback(() => emptyOther(kit))),
    (query) => query.filter(() => false),
  ],
  "mapConcurrent with key and onError": [
    (query, { count, safeCallback }) =>
      query.mapConcurrent((value) => (passes(value) ? text(value) : Promise.reject(value)), {
        concurrency: count,
        key: safeCallback(mod2),
        onError: (error, _, index) => safeCallback(() => [error])(error, index),
      }),
    (query) => query.map((value) => (passes(value) ? text(value) : [value])),
  ],
  // With one source, it gives each value in an array.
  combineLatest: [(query) => query.combineLatest(), (query) => query.map((value) => [value])],
  // It joins at once, as a reader that never joins leaves the source to the others.
  share: [(query, { count }) => fromAsync(opened(query.share({ capacity: count - 1 }))), same],
  "batch by weight": [
    (query, { safeCallback }) => query.batch({ weight: safeCallback(() => 2), maxWeight: 1 }),
    (query) => query.chunks(1),
  ],
  "limiter inside": [
    (query, { count, safeCallback }) => {
      const { run } = limiter({ concurrency: 1 });
      const mapper = safeCallback(text);
      return query.mapConcurrent((...args) => run(() => mapper(...args)), { concurrency: count });
    },
    (query) => query.map(text),
  ],
  lines: [(query) => query.flatMap(asLine).lines(), (query) => query.map((value) => text([value]))],
  "withSignal(undefined)": [(query) => query.withSignal(undefined), same],
  "paginate inside": [
    (query, { safeCallback }) => query.flatMap((value) => pagesOf(value, safeCallback(same))),
    (query) => query.flatMap((value) => [[value], [value, value]]),
  ],
  "retry inside": [
    (query, { other }) => query.flatMap(() => retry(() => other(), { attempts: 1 })),
    (query, { other }) => query.flatMap(() => other()),
  ],
  "channel inside": [(query) => query.flatMap(sentTwice), (query) => query.flatMap(twice)],
};

/** Those that have several things in flight, and a few to put between them. */
export const concurrentNames = [
  ..."map filter take flatMap concat buffered merge batch mapConcurrent".split(" "),
  ..."timeout withSignal until rateLimit throttle debounce keepAlive".split(" "),
  ...Object.keys(compounds),
];

/** What a kit is made from. */
export const anyKit = (anySource) =>
  fc.record({ count: fc.integer({ min: 1, max: 3 }), callback: anyCallback, other: anySource });

/** `makeCallback(spec, compute)` and `makeSource(spec)` say in which world the kit is. */
export const kitOf = ({ count, callback, other }, makeCallback, makeSource) => ({
  count,
  callback: (compute) => makeCallback(callback, compute),
  safeCallback: (compute) => makeCallback({ ...callback, failsAt: undefined }, compute),
  other: (changes) => makeSource({ ...other, failsToClose: false, ...changes }),
});

/** For each name, `apply(asyncQuery, kit)` and `model(query, kit)`. */
export const operators = Object.fromEntries([
  ...Object.entries(compounds).map(([name, [apply, model]]) => [name, { apply, model }]),
  ...families.flatMap(([names, args, model]) =>
    names.split(" ").map((name) => {
      const apply = (query, kit) => query[name](...args(kit));
      return [name, { apply, model: model ? (query, kit) => model(query, ...args(kit)) : apply }];
    }),
  ),
]);

/** The iterator of one of a world's sources. Unlike an iterable, it is closed even if never read. */
export const opened = (source) =>
  source[Symbol.asyncIterator]?.() ?? source[Symbol.iterator]?.() ?? source;
