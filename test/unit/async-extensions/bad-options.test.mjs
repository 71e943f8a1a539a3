import { EventEmitter } from "node:events";
import { expect } from "chai";
import * as iterwise from "iterwise/extensions/async";

const f = () => [];
const emitter = new EventEmitter();
const notCounts = [-1, 1.5, NaN, "1", null];
const notDurations = [-1, NaN, Infinity, "1", null];
const notFunctions = [1, null];

const badPolicies = {
  attempts: [0, ...notCounts],
  delayMs: notDurations,
  backoff: [0.5, ...notDurations],
  maxDelayMs: [-1, NaN, "1"],
  jitter: [0.5],
  when: notFunctions,
  timeoutMs: [0, -1, NaN, "1", null],
  onRetry: notFunctions,
  resetOnValue: [1, null],
  retries: [3],
};

/** Each function's arguments around some options, and bad values for each option. */
const options = [
  ["retry", (policy) => [f, policy], badPolicies],
  ["paginate", (retry) => [f, { next: f, retry }], badPolicies],
  ["mapConcurrent", (retry) => [[], f, { concurrency: 1, retry }], badPolicies],
  [
    "mapConcurrent",
    (bad) => [[], f, { concurrency: 1, ...bad }],
    { onError: notFunctions, key: [null, {}, true] },
  ],
  [
    "paginate",
    (bad) => [f, { next: f, ...bad }],
    { next: [undefined, "next"], retry: [3, true, null], cursor: [1] },
  ],
  ["channel", (bad) => [bad], { capacity: notCounts, overflow: ["drop", null], size: [1] }],
  [
    "fromEvent",
    (bad) => [emitter, "ping", bad],
    {
      capacity: notCounts,
      overflow: ["wait"],
      endOn: [1, null, ["close", 1]],
      capture: [1, null],
      passive: ["yes"],
      once: [true],
    },
  ],
  [
    "fromObservable",
    (bad) => [{ subscribe: f }, bad],
    { capacity: notCounts, overflow: ["wait"], endOn: ["close"] },
  ],
  [
    "limiter",
    (bad) => [{ count: 1, perMs: 1, ...bad }],
    {
      concurrency: [0, ...notCounts],
      count: [undefined, 0, ...notCounts],
      perMs: [undefined, 0, ...notDurations],
      interval: [1],
    },
  ],
  [
    "mergeMap",
    (bad) => [[], f, bad],
    { concurrency: [undefined, 0, ...notCounts], ordered: [true] },
  ],
  [
    "rateLimit",
    (bad) => [[], { count: 1, perMs: 1, ...bad }],
    { count: [undefined, 0, ...notCounts], perMs: [undefined, 0, ...notDurations], interval: [1] },
  ],
  [
    "lines",
    (bad) => [[], bad],
    {
      encoding: ["runes", 8, null],
      maxLength: [0, ...notCounts],
      separator: ["", /,/, 0, null],
      crlfDelay: [1],
    },
  ],
  ["share", (bad) => [[], bad], { capacity: notCounts, overflow: ["drop", null], replay: [1] }],
  [
    "batch",
    (bad) => [[], { weight: "length", maxWeight: 1, ...bad }],
    { weight: [undefined, null, {}], maxWeight: [undefined, 0, -1, NaN, "1"] },
  ],
  ["debounce", (bad) => [[], 1, bad], { maxWaitMs: [-1, NaN, "1", null], maxWait: [1] }],
  ["throttle", (bad) => [[], 1, bad], { trailing: [1, null], leading: [false] }],
  ["tee", (bad) => [[], 2, bad], { capacity: [0, ...notCounts], size: [1] }],
  ["traverse", (bad) => [0, f, bad], { order: ["level"] }],
];

/** The same for arguments that are no options. */
const others = [
  ["retry", "open", (bad) => [bad], notFunctions],
  ["retry", "policy", (bad) => [f, bad], [3, null, []]],
  ["paginate", "fetchPage", (bad) => [bad, { next: f }], notFunctions],
  ["channel", "options", (bad) => [bad], [3, null]],
  ["fromEvent", "target", (bad) => [bad, "ping"], [null, {}, "#search"]],
  ["fromEvent", "type", (bad) => [emitter, bad], [undefined, [], ["ping", 1], [["ping"]]]],
  ["fromObservable", "observable", (bad) => [bad], [undefined, {}, [], f]],
  ["limiter", "options", (bad) => [bad], [4, null]],
  ["limiter", "concurrency", (bad) => [bad], [undefined, {}]],
  ["interval", "ms", (bad) => [bad], [undefined, ...notDurations]],
  ["debounce", "ms", (bad) => [[], bad], notDurations],
  ["throttle", "ms", (bad) => [[], bad], notDurations],
  ["keepAlive", "ms", (bad) => [[], bad, f], [undefined, 0, -1, NaN, "1"]],
  ["keepAlive", "make", (bad) => [[], 1, bad], [undefined, "ping"]],
  ["withSignal", "signal", (bad) => [[], bad], [null, {}]],
  ["until", "signalOrPromise", (bad) => [[], bad], [null, 100, f, new AbortController()]],
  ["asCompleted", "promises", (bad) => [bad], [undefined, "text", Promise.resolve([])]],
  ["generate", "valueAt", (bad) => [bad], notFunctions],
  ["generate", "times", (bad) => [f, bad], notCounts],
  ["iterate", "next", (bad) => [0, bad], notFunctions],
  ["unfold", "step", (bad) => [0, bad], notFunctions],
  ["traverse", "children", (bad) => [0, bad], [undefined, null]],
];

describe("a bad option or argument of a stream operator or source", () => {
  const rows = options.flatMap(([caller, around, bad]) =>
    Object.entries(bad).map(([name, values]) => [
      caller,
      name,
      (value) => around({ [name]: value }),
      values,
    ]),
  );
  for (const [caller, name, around, values] of [...rows, ...others]) {
    it(`is refused at the call, by name: ${caller}'s ${name}`, () => {
      const message = new RegExp(`^${caller}: (${name} must|there is no option "${name}")`);
      for (const value of values) {
        expect(() => iterwise[caller](...around(value)), String(value)).to.throw(message);
      }
      expect(emitter.eventNames()).to.deep.equal([]);
    });
  }
});
