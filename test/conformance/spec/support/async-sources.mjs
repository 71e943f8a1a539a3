import { expect } from "chai";

export const PENDING = "pending";
export const DONE = "done";

/** Lets promise jobs run, without a timer, which some engines' shells lack. */
export async function runJobs() {
  for (let tick = 0; tick < 100; tick++) await Promise.resolve();
}

function deferred() {
  const controls = {};
  controls.promise = new Promise((resolve, reject) => Object.assign(controls, { resolve, reject }));
  return controls;
}

/** A function whose n-th call gives a promise that waits for `resolve(n)` or `reject(n)`. */
export function manualCallback() {
  const answers = [];
  const callback = (...args) => {
    callback.calls.push(args);
    answers.push(deferred());
    return answers[answers.length - 1].promise;
  };
  const settle = (how) => (call, value) => {
    answers[call][how](value);
    return runJobs();
  };
  return Object.assign(callback, {
    calls: [],
    resolve: settle("resolve"),
    reject: settle("reject"),
  });
}

/** An async iterator under `prototype` whose every `next` and `return` is answered by the test. */
export function manualSource(prototype) {
  const next = manualCallback();
  const close = manualCallback();
  const source = Object.assign(Object.create(prototype), {
    next,
    return: close,
    give: (pull, value) => next.resolve(pull, { value, done: false }),
    end: (pull) => next.resolve(pull, { done: true }),
    fail: next.reject,
    finishClosing: () => close.resolve(0, {}),
  });
  return Object.defineProperties(source, {
    pulls: { get: () => next.calls.length },
    closes: { get: () => close.calls.length },
  });
}

/** An object whose `state` follows a promise: `PENDING`, `{ error }`, or what `read` makes of its value. */
export function watch(promise, read = (value) => value) {
  const watcher = { state: PENDING };
  promise.then(
    (value) => (watcher.state = read(value)),
    (error) => (watcher.state = { error }),
  );
  return watcher;
}

export const watchResult = (promise) => watch(promise, ({ value, done }) => (done ? DONE : value));

/** Calls `next()` `count` times at once. */
export const burst = (iterator, count) =>
  Array.from({ length: count }, () => watchResult(iterator.next()));

export async function expectStates(watchers, expected) {
  await runJobs();
  expect(watchers.map(({ state }) => state)).to.eql(expected);
}

export const rejectionOf = (promise) =>
  promise.then(
    () => expect.fail("the promise was fulfilled"),
    (error) => error,
  );

export const throwing = (error) => () => {
  throw error;
};

/** A valid argument for each method. */
export const ASYNC_LAZY_METHODS = {
  map: (value) => value,
  filter: () => true,
  take: 9,
  drop: 0,
  flatMap: (value) => [value],
  buffered: 1,
};

export const ASYNC_CONSUMERS = {
  reduce: (total) => total,
  toArray: undefined,
  forEach() {},
  some: () => false,
  every: () => true,
  find: () => false,
};
