// The jobs of all the tests. They import nothing of Node's, so that browsers can run them too.
import { serve } from "iterwise/parallel/worker";

const identity = Math.random();
const contexts = new Set();
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

function spin(ms) {
  for (const end = performance.now() + ms; performance.now() < end;);
  return ms;
}

const large = () => Uint8Array.from({ length: 1e5 }, (_, index) => index);

class QuotaError extends RangeError {
  name = "QuotaError";
  code = "E_QUOTA";
  retry = () => {};
}

function cyclicError() {
  const error = new Error("cyclic");
  return Object.assign(error, { cause: error });
}

const errors = {
  Error: () => new Error("boom"),
  TypeError: () => new TypeError("boom"),
  RangeError: () => new RangeError("boom"),
  SyntaxError: () => new SyntaxError("boom"),
  ReferenceError: () => new ReferenceError("boom"),
  EvalError: () => new EvalError("boom"),
  URIError: () => new URIError("boom"),
  AggregateError: () => new AggregateError([new TypeError("first"), 2], "boom"),
  DOMException: () => new DOMException("boom", "NotFoundError"),
  caused: () => new Error("outer", { cause: new TypeError("inner", { cause: { at: 1 } }) }),
  subclass: () => new QuotaError("boom"),
  cyclic: cyclicError,
  plain: () => ({ status: 404 }),
  nothing: () => undefined,
  uncloneable: () => () => {},
};

export const jobs = serve({
  same: (value) => value,
  double: (n) => n * 2,
  doubleLater: async (n) => n * 2,
  /** Gives a promise for some values only. */
  addSomehow: (n) => (n % 3 === 0 ? Promise.resolve(n + 1) : n + 1),
  isEven: (n) => n % 2 === 0,
  isSmallLater: async (n) => n < 40,
  isTarget: (n, { target }) => n === target,
  lastDigit: (n) => n % 10,
  parity: (n) => [n % 2],
  scale: (n, { factor }) => n * factor,
  twice: (n) => [n, n],
  *upTo(n) {
    for (let index = 0; index < n % 4; index++) yield index;
  },
  async *twiceLater(n) {
    yield* [n, n + 1];
  },
  *countFrom(n) {
    for (;;) yield n++;
  },
  negateAll: (values) => values.map((n) => -n),
  wholeChunk: (values) => [values],
  add: (total, n) => total + n,
  addScaled: async (total, n, { factor }) => total + n * factor,
  collect(all, value) {
    all.push(value);
    return all;
  },

  /** The sizes of the buffers behind the views that a value or the context holds at `path`. */
  sizeAt: (value, { path }) => path.reduce((holder, key) => holder[key], value).buffer.byteLength,
  sizeInContext: (_, { bytes }) => bytes.buffer.byteLength,
  sizeOfTotal: (total) => (ArrayBuffer.isView(total) ? total.buffer.byteLength : total),
  cutFromLarge: (n) => ({ bytes: large().subarray(n, n + 16) }),
  throwWithView() {
    throw Object.assign(new Error("bad bytes"), { bytes: large().subarray(8, 24) });
  },
  print(n) {
    console.log("out", String(n));
    console.error("err", String(n));
    if (n === "fail") throw new Error("failed");
    return n;
  },

  workerId: () => identity,
  countContexts: (_, context) => contexts.add(context).size,
  sleep: (ms) => sleep(ms).then(() => ms),
  spin,
  spinAndTell: (ms) => [spin(ms), identity],
  /** Waits until `count` workers are here at once. */
  async meet(_, { arrivals, count }) {
    Atomics.add(arrivals, 0, 1);
    while (Atomics.load(arrivals, 0) < count) await sleep(1);
    return identity;
  },
  /** Never returns for a negative number, and counts its turns. */
  stickIfNegative(n, context) {
    if (n < 0) for (;;) if (context) Atomics.add(context.turns, 0, 1);
    return true;
  },

  raise(kind) {
    throw errors[kind]();
  },
  failAt(n, { at }) {
    if (n >= at) throw new RangeError(`failed at ${String(n)}`);
    return n;
  },
  reject: () => Promise.reject(new TypeError("rejected")),
  makeFunction: () => () => {},
  exit: () => (globalThis.process ? process.exit(3) : close()),
  crash: () =>
    new Promise(() =>
      setTimeout(() => {
        throw new RangeError("crashed");
      }),
    ),
  hoard() {
    for (const kept = []; ;) kept.push(Array.from({ length: 1e4 }, () => ({})));
  },
});
