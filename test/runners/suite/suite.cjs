// A user's tests, in the words that Vitest and Jest share. `runner` is `vi` or `jest`.
const { Buffer } = require("node:buffer");
const { PassThrough, Readable } = require("node:stream");
const { TextDecoder } = require("node:util");
const { Worker } = require("node:worker_threads");
const { jobs } = require("./jobs.cjs");

const never = () => new Promise(() => {});
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const rejectionOf = (promise) =>
  promise.then(
    () => "no error",
    (error) => error,
  );

/** `finish(promise, ms)` gives the promise's result, once that much time has been let pass. */
function testStreams({ channel, fromAsync, interval, range, retry }, finish) {
  test("a signal ends a source that is stalled", async () => {
    const controller = new AbortController();
    setTimeout(() => controller.abort("enough"), 5);
    const query = fromAsync([1]).map(never).withSignal(controller.signal);
    expect(await finish(rejectionOf(query.count()), 5)).toBe("enough");
  });

  test("a long chain with a signal needs no clock", async () => {
    const { signal } = new AbortController();
    expect(await fromAsync(range(50_000)).withSignal(signal).count()).toBe(50_000);
  });

  test("a reader that leaves aborts the calls in flight", async () => {
    const signals = [];
    function load(n, _, signal) {
      signals.push(signal);
      return n === 0 ? sleep(5).then(() => "first") : never();
    }
    const first = fromAsync(range(9)).mapConcurrent(load, { concurrency: 3 }).first();
    expect(await finish(first, 5)).toBe("first");
    expect(signals.slice(0, 3).map(({ aborted }) => aborted)).toEqual([false, true, true]);
  });

  test("timeout", async () => {
    const error = await finish(rejectionOf(fromAsync(channel()).timeout(5).first()), 5);
    expect(error.name).toBe("TimeoutError");
  });

  test("interval and rateLimit", async () => {
    const ticks = fromAsync(interval(2)).rateLimit({ count: 2, perMs: 10 }).take(5);
    expect(await finish(ticks.toArray(), 100)).toEqual([0, 1, 2, 3, 4]);
  });

  test("batch and debounce", async () => {
    const open = () => fromAsync([1, 2]).concat(channel());
    const batch = open().batch({ size: 9, maxWaitMs: 200 }).first();
    expect(await finish(Promise.all([batch, open().debounce(200).first()]), 200)).toEqual([
      [1, 2],
      2,
    ]);
  });

  test("retry", async () => {
    const open = (attempt) => (attempt < 3 ? Promise.reject(new Error("down")) : [attempt]);
    expect(await finish(fromAsync(retry(open, { delayMs: 2 })).toArray(), 100)).toEqual([3]);
  });

  test("lines of strings", async () => {
    const lines = fromAsync(Readable.from(["a\nb", "c\r\nd"])).lines();
    expect(await lines.toArray()).toEqual(["a", "bc", "d"]);
  });

  test("lines of bytes, with Node's TextDecoder where the host has none", async () => {
    const bytes = Buffer.from("é\nü\n");
    const read = () =>
      fromAsync([bytes.subarray(0, 1), bytes.subarray(1)])
        .lines()
        .toArray();
    const original = globalThis.TextDecoder;
    if (original === undefined) {
      expect((await rejectionOf(read())).message).toMatch(/no TextDecoder.*node:util/);
      globalThis.TextDecoder = TextDecoder;
    }
    const lines = await read().finally(() => (globalThis.TextDecoder = original));
    expect(lines).toEqual(["é", "ü"]);
  });
}

function testPools({ createPool, range, jobsUrl }, finish) {
  let pool;
  beforeAll(() => void (pool = createPool(jobsUrl, { threads: 1 })));
  afterAll(() => pool.close());

  test("the jobs are plain functions outside a pool", () => {
    expect(jobs.double(2)).toBe(4);
  });

  test("a pool runs over numbers and views", async () => {
    expect(await pool.from(range(1000)).map(pool.jobs.double).sum()).toBe(999_000);
    const views = [new Uint8Array(99).subarray(5, 8), Buffer.from("four")];
    expect(await pool.from(views).map(pool.jobs.lengthOf).toArray()).toEqual([3, 4]);
  });

  test("a pool reads a stream that stays open", async () => {
    const stream = new PassThrough({ objectMode: true });
    for (const n of range(100)) stream.write(n);
    expect(await pool.from(stream).find(pool.jobs.isLast)).toBe(99);
  });

  test("a job's error keeps its class", async () => {
    await expect(pool.from([1]).map(pool.jobs.fail).count()).rejects.toThrow(RangeError);
  });

  test("a signal ends a job that is stuck", async () => {
    const controller = new AbortController();
    setTimeout(() => controller.abort("enough"), 5);
    const query = pool.from([-1], { signal: controller.signal });
    expect(await finish(rejectionOf(query.every(pool.jobs.stickIfNegative)), 5)).toBe("enough");
  });

  test("a pool that is never closed lets the runner exit", async () => {
    const forgotten = createPool(() => new Worker(jobsUrl));
    expect(await forgotten.from([1]).sum(forgotten.jobs.double)).toBe(2);
  });
}

exports.defineTests = (iterwise, runner) => {
  function testAll(finish) {
    testStreams(iterwise, finish);
    testPools(iterwise, finish);
  }

  describe("with real timers", () => {
    beforeEach(() => void runner.useRealTimers());
    testAll((promise) => promise);
  });

  describe("with fake timers", () => {
    beforeEach(() => void runner.useFakeTimers());
    afterEach(() => expect(runner.getTimerCount()).toBe(0));
    testAll((promise, ms) => runner.advanceTimersByTimeAsync(ms).then(() => promise));

    test("a callback may advance the clock", async () => {
      const { signal } = new AbortController();
      const advance = () => runner.advanceTimersByTime(1000);
      const query = iterwise.fromAsync(iterwise.range(500)).tap(() => void advance());
      expect(await query.withSignal(signal).count()).toBe(500);
    });
  });
};
