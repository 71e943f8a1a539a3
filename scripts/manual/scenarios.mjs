// What each timeline runs. The text of a `query` is shown above its timeline.
//
// `sources` says when each source has each value ready, in ms, and when it ends.
// `calls` says how long `work(value)` takes, and `inner` what the source `open(value)` does.

const typing = { source: { a: 0, b: 100, c: 200, d: 300, e: 700, end: 1000 } };
const fourAtOnce = { source: { a: 0, b: 0, c: 0, d: 0, end: 0 } };
const unevenCalls = { a: 500, b: 200, c: 200, d: 400 };
const twoSources = { source: { a: 0, b: 400, end: 600 }, other: { m: 200, n: 800, end: 1000 } };
const twoValues = { source: { a: 0, b: 300, end: 500 } };
const twoReplies = { 1: 200, 2: 600, end: 700 };
const stalling = { source: { a: 100, b: 300, c: 900, end: 1000 } };

/** By operator. */
export const scenarios = {
  mapConcurrent: [
    {
      about: "In order, a slow call holds up the results after it, and they keep their places.",
      sources: fourAtOnce,
      calls: unevenCalls,
      query: ({ source, work }) => source.mapConcurrent(work, { concurrency: 2 }),
    },
    {
      about: "Out of order, each result makes room for the next call as soon as it is ready.",
      sources: fourAtOnce,
      calls: unevenCalls,
      query: ({ source, work }) => source.mapConcurrent(work, { concurrency: 2, ordered: false }),
    },
  ],
  buffered: [
    {
      about: "The steps before it work on two values at a time, and the order is kept.",
      sources: fourAtOnce,
      calls: unevenCalls,
      query: ({ source, work }) => source.map(work).buffered(2),
    },
  ],
  merge: [
    {
      about: "Values pass as they come, until all the sources have ended.",
      sources: twoSources,
      query: ({ source, other }) => source.merge(other),
    },
  ],
  combineLatest: [
    {
      about: "Once each source has given a value, every new one brings the latest of all.",
      sources: twoSources,
      query: ({ source, other }) => source.combineLatest(other),
    },
  ],
  mergeMap: [
    {
      about: "Each value opens a source, and those that are open are read side by side.",
      sources: twoValues,
      inner: twoReplies,
      query: ({ source, open }) => source.mergeMap(open, { concurrency: 2 }),
    },
  ],
  switchMap: [
    {
      about: "A new value closes the source of the one before it.",
      sources: twoValues,
      inner: twoReplies,
      query: ({ source, open }) => source.switchMap(open),
    },
  ],
  batch: [
    {
      about: "A batch goes when it is full, when its first value has waited, or at the end.",
      sources: { source: { a: 0, b: 100, c: 300, d: 800, end: 1000 } },
      query: ({ source }) => source.batch({ size: 2, maxWaitMs: 300 }),
    },
  ],
  rateLimit: [
    {
      about: "No value is dropped. Those over the limit wait for their turn.",
      sources: { source: { a: 0, b: 100, c: 200, d: 300, e: 400, end: 500 } },
      query: ({ source }) => source.rateLimit({ count: 2, perMs: 450 }),
    },
  ],
  debounce: [
    {
      about: "Only a value that is followed by a pause gets through.",
      sources: typing,
      query: ({ source }) => source.debounce(150),
    },
    {
      about: "With `maxWaitMs`, values that keep coming cannot hold the result back for longer.",
      sources: typing,
      query: ({ source }) => source.debounce(150, { maxWaitMs: 250 }),
    },
  ],
  throttle: [
    {
      about: "A value passes at once, and those that follow within the period are dropped.",
      sources: typing,
      query: ({ source }) => source.throttle(250),
    },
    {
      about: "With `trailing`, the last value of a period is given when that period ends.",
      sources: typing,
      query: ({ source }) => source.throttle(250, { trailing: true }),
    },
  ],
  keepAlive: [
    {
      about: "Each silence is filled, and the filling ends with the source.",
      sources: stalling,
      query: ({ source }) => source.keepAlive(250, () => "ping"),
    },
  ],
  timeout: [
    {
      about: "The limit is on each wait for a value, and not on the whole run.",
      sources: stalling,
      query: ({ source }) => source.timeout(400),
    },
  ],
  withSignal: [
    {
      about: "An abort closes the source and fails the run.",
      sources: stalling,
      abortAt: 500,
      query: ({ source, signal }) => source.withSignal(signal),
    },
  ],
  until: [
    {
      about: "An abort closes the source with no error, so the steps after it finish their work.",
      sources: stalling,
      calls: { a: 300, b: 500 },
      abortAt: 500,
      query: ({ source, signal, work }) =>
        source.until(signal).mapConcurrent(work, { concurrency: 2 }),
    },
  ],
};
