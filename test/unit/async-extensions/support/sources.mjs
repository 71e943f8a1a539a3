import { setImmediate as nextTurn } from "node:timers/promises";
import { expect } from "chai";
import { tracked } from "../../extensions/tracked.mjs";

/** It takes two turns, since on a slow machine the pacer may hold a pull back until after the first. */
export const runAllJobs = (result) => nextTurn().then(() => nextTurn(result));
export const done = { value: undefined, done: true };
export const never = () => new Promise(() => {});

/** As `tracked`, but async. With `stalls`, it never answers the pull after its values. */
export function trackedAsync(values, { failure, stalls } = {}) {
  const source = tracked(values, failure);
  const { next, return: close } = source;
  source.next = async () => (stalls && source.pulls === values.length ? never() : next());
  source.return = async () => close();
  return source;
}

/** A source whose pulls are answered by hand. Like a stuck generator's, its `return` never settles. */
export function manual() {
  const source = {
    pending: [],
    closes: 0,
    next: () => new Promise((resolve, reject) => source.pending.push({ resolve, reject })),
    return: () => (source.closes++, source.pending.length > 0 ? never() : Promise.resolve(done)),
    give: (value) => (source.pending.shift().resolve({ value, done: false }), runAllJobs()),
    end: () => (source.pending.shift().resolve(done), runAllJobs()),
    fail: (error) => (source.pending.shift().reject(error), runAllJobs()),
  };
  return source;
}

export async function collect(iterable) {
  const values = [];
  for await (const value of iterable) values.push(value);
  return values;
}

/** An object that shows how a promise has settled so far. */
export function watch(promise) {
  const state = {};
  promise.then(
    (value) => (state.value = value),
    (error) => (state.error = error),
  );
  return state;
}

export const errorOf = (promise) =>
  promise.then(
    () => expect.fail("It did not reject"),
    (error) => error,
  );

/** Fails each test of the enclosing suite that leaves an unhandled rejection. */
export function forbidUnhandledRejections() {
  const reasons = [];
  const record = (reason) => reasons.push(reason);
  before(() => process.on("unhandledRejection", record));
  after(() => process.off("unhandledRejection", record));
  afterEach(async () => {
    await runAllJobs();
    expect(reasons.splice(0), "unhandled rejections").to.deep.equal([]);
  });
}

/** How long a test waits for something that should come at once. A busy machine needs far less. */
export const PATIENCE_MS = 30_000;

/** Settles as `promise` does, but fails where that hangs. */
export function soon(promise, ms = PATIENCE_MS) {
  let timer;
  const hang = new Promise((_, reject) => {
    timer = setTimeout(() => reject(new Error("It hangs")), ms);
  });
  return Promise.race([promise, hang]).finally(() => clearTimeout(timer));
}

/** A generator that gives `values`, and is then stuck in an `await` of its own. */
export async function* stuckAfter(...values) {
  yield* values;
  await never();
}

/** A web stream that gives `values` and then stalls. `reasons` has what each cancel was given. */
export function stalledStream(...values) {
  const reasons = [];
  const stream = new ReadableStream({
    start: (controller) => values.forEach((value) => controller.enqueue(value)),
    cancel: (reason) => void reasons.push(reason),
  });
  return Object.assign(stream, { reasons });
}

/** What `debounce` gives where no time passes: the last value, before an error too. */
export function* lastOf(values) {
  const last = [];
  try {
    for (const value of values) last[0] = value;
  } finally {
    yield* last;
  }
}
