import { expect } from "chai";
import { fromAsync, range, repeat } from "iterwise/extensions";
import { mapConcurrent, merge } from "iterwise/extensions/async";
import {
  collect,
  done,
  errorOf,
  forbidUnhandledRejections,
  manual,
  never,
  runAllJobs,
  trackedAsync,
  watch,
} from "./support/sources.mjs";

/** A mapper whose calls are settled by hand. */
function manualCalls() {
  const calls = [];
  const mapper = (value, index, signal) =>
    new Promise((resolve, reject) => calls.push({ value, index, signal, resolve, reject }));
  return { calls, mapper, aborted: () => calls.map(({ signal }) => signal.aborted) };
}

describe("mapConcurrent", () => {
  forbidUnhandledRejections();

  it("reads no further ahead than its limit, even when results are ready", async () => {
    const source = trackedAsync([...range(100)]);
    const results = mapConcurrent(source, async (x) => x, { concurrency: 4 });
    for (let delivered = 0; delivered < 10; delivered++) {
      await results.next();
      await runAllJobs();
      expect(source.pulls).to.equal(delivered + 4);
    }
  });

  it("keeps the source's order, or else gives results as they are ready", async () => {
    for (const [ordered, expected] of [
      [undefined, [0, 1, 2]],
      [false, [2, 0, 1]],
    ]) {
      const { calls, mapper } = manualCalls();
      const values = collect(mapConcurrent("abc", mapper, { concurrency: Infinity, ordered }));
      await runAllJobs();
      for (const place of [2, 0, 1]) calls[place].resolve(calls[place].index);
      expect(await values).to.deep.equal(expected);
    }
  });

  it("delivers a finished result while the next pull is pending", async () => {
    const source = manual();
    const first = watch(mapConcurrent(source, async (x) => x * 2, { concurrency: 2 }).next());
    await source.give(4);
    expect(first.value).to.deep.equal({ value: 8, done: false });
    expect(source.pending).to.have.length(1);
  });

  it("aborts the calls that are not delivered when the consumer leaves", async () => {
    const { calls, mapper, aborted } = manualCalls();
    const first = fromAsync(range(9)).mapConcurrent(mapper, { concurrency: 3 }).first();
    await runAllJobs();
    calls[2].resolve("ready");
    calls[0].resolve("first");
    expect(await first).to.equal("first");
    expect(aborted()).to.deep.equal([false, true, true]);
    calls[1].reject(new Error("aborted"));
  });

  for (const ordered of [true, false]) {
    it(`reports the first failure in time, and aborts the other calls (ordered: ${ordered})`, async () => {
      const { calls, mapper, aborted } = manualCalls();
      const source = trackedAsync([1, 2, 3, 4]);
      const error = errorOf(collect(mapConcurrent(source, mapper, { concurrency: 3, ordered })));
      await runAllJobs();
      calls[2].reject("first");
      calls[0].reject("second");
      expect(await error).to.equal("first");
      expect(aborted()).to.deep.equal([true, true, false]);
      expect(source.closes).to.equal(1);
    });
  }

  it("holds a failure that comes while nobody waits, behind the results that were due", async () => {
    const { calls, mapper, aborted } = manualCalls();
    const source = trackedAsync([1, 2, 3, 4, 5]);
    const results = mapConcurrent(source, mapper, { concurrency: 4 });
    void results.next();
    await runAllJobs();
    calls[0].resolve("a");
    calls[1].resolve("b");
    calls[3].reject("failed");
    await runAllJobs();
    expect(source.closes).to.equal(1);
    expect(aborted()).to.deep.equal([false, false, true, false]);
    expect((await results.next()).value).to.equal("b");
    expect(await errorOf(results.next())).to.equal("failed");
    expect(await results.next()).to.deep.equal(done);
  });

  it("delivers the calls in flight before the source's error", async () => {
    const { calls, mapper } = manualCalls();
    const results = mapConcurrent(trackedAsync([1], { failure: "broken" }), mapper, {
      concurrency: 3,
    });
    const first = results.next();
    await runAllJobs();
    calls[0].resolve("a");
    expect((await first).value).to.equal("a");
    expect(await errorOf(results.next())).to.equal("broken");
  });

  it("does not wait for a source that is stuck", async () => {
    const source = manual();
    const first = fromAsync(source)
      .mapConcurrent((x) => x, { concurrency: 2 })
      .first();
    await source.give("a");
    expect(await first).to.equal("a");
    expect(source.closes).to.equal(1);
  });

  it("gives a signal to every kind of function that can see one", async () => {
    const third = (_, __, signal) => signal;
    const mappers = [
      third,
      (...args) => args[2],
      (_, ...rest) => rest[1],
      (_, __, signal = null) => signal,
      (_, __ = String(0), signal = null) => signal,
      async function () {
        return arguments[2];
      },
      ((...args) => args[2]).bind(null),
      new Proxy(() => {}, { apply: (_, __, args) => args[2] }),
    ];
    for (const mapper of mappers) {
      const [first, second] = await collect(mapConcurrent([1, 2], mapper, { concurrency: 2 }));
      expect(first, String(mapper)).to.be.an.instanceOf(AbortSignal).that.not.equals(second);
    }
  });
});

describe("merge", () => {
  forbidUnhandledRejections();

  it("gives values as they come, with one pull a source in flight", async () => {
    const [a, b] = [manual(), manual()];
    const values = collect(merge(a, b));
    for (const [source, value] of [
      [b, 1],
      [b, 2],
      [a, 3],
      [b, 4],
    ]) {
      await source.give(value);
      expect([a.pending.length, b.pending.length]).to.deep.equal([1, 1]);
    }
    await a.end();
    await b.end();
    expect(await values).to.deep.equal([1, 2, 3, 4]);
  });

  it("is fair to all sources, also beside one that is always ready", async () => {
    expect(await fromAsync("abc").merge("123", "xy").join("")).to.equal("a1xb2yc3");
    async function* slow() {
      yield* [1, 2, 3];
    }
    for (const endless of [repeat(0), fromAsync([0]).cycle()]) {
      expect(await fromAsync(endless).merge(slow()).take(40).sum()).to.equal(6);
    }
  });

  it("closes the others on an error, and does not wait for one that is stuck", async () => {
    const [a, b] = [manual(), manual()];
    const error = errorOf(collect(merge(a, b)));
    await b.fail("broken");
    expect(await error).to.equal("broken");
    expect([a.closes, b.closes]).to.deep.equal([1, 0]);
    await a.fail("too late");
  });

  it("adds nothing to an idle source's pending pull, however many values pass", async () => {
    let touches = 0;
    // oxlint-disable-next-line unicorn/no-thenable -- counts who waits for it
    const idle = { next: () => (touches++, { then: () => touches++ }), return: never };
    expect(await fromAsync(range(1000)).merge(idle).take(1000).count()).to.equal(1000);
    expect(touches).to.equal(2);
  });
});

describe("async filter and flatMap, with two calls at once", () => {
  const slowly = (result, ticks) =>
    ticks > 0 ? runAllJobs().then(() => slowly(result, ticks - 1)) : result;
  const atOnce = async (query, count) => {
    const iterator = query[Symbol.asyncIterator]();
    const results = await Promise.all(Array.from({ length: count }, () => iterator.next()));
    return results.map(({ value }) => value);
  };

  it("neither swap values nor lose any", async () => {
    const numbers = fromAsync([1, 2, 3, 4]);
    expect(
      await atOnce(
        numbers.filter((x) => slowly(x > 1, 4 - x)),
        2,
      ),
    ).to.deep.equal([2, 3]);
    expect(
      await atOnce(
        numbers.flatMap((x) => slowly([x, x * 10], 4 - x)),
        3,
      ),
    ).to.deep.equal([1, 10, 2]);
  });
});
