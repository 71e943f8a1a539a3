import { AsyncLocalStorage } from "node:async_hooks";
import { getEventListeners } from "node:events";
import FakeTimers from "@sinonjs/fake-timers";
import { expect } from "chai";
import fc from "fast-check";
import { fromAsync, limiter, range } from "iterwise/extensions";
import { describeOnFakeClocks } from "./support/clock.mjs";
import { errorOf, forbidUnhandledRejections, runAllJobs, watch } from "./support/sources.mjs";

/** A call that runs until it is told to end. */
function hold(limit, options) {
  const call = {};
  const action = () => new Promise((end, fail) => Object.assign(call, { end, fail }));
  call.result = watch(limit.run(action, options));
  return call;
}

const countsOf = ({ active, waiting }) => [active, waiting];

describe("limiter", () => {
  forbidUnhandledRejections();

  it("gives an action's result or error, and frees its place before that", async () => {
    const limit = limiter({ concurrency: 1 });
    const { run } = limit;
    let thens = 0;
    // oxlint-disable-next-line unicorn/no-thenable -- a query builder starts its work at `then`
    const builder = { then: (resolve) => resolve(++thens) };
    for (const action of [() => 1, async () => 1, () => builder]) {
      expect([await run(action), limit.active]).to.deep.equal([1, 0]);
    }
    for (const action of [() => expect.fail("no"), async () => expect.fail("no")]) {
      expect([(await errorOf(run(action))).message, limit.active]).to.deep.equal(["no", 0]);
    }
  });

  it("runs `concurrency` calls at once, first come first served", async () => {
    const limit = limiter({ concurrency: 2 });
    const calls = [1, 2, 3, 4].map(() => hold(limit));
    const started = () => runAllJobs().then(() => calls.map((call) => "end" in call));
    expect(await started()).to.deep.equal([true, true, false, false]);
    expect(countsOf(limit)).to.deep.equal([2, 2]);
    calls[1].fail("broken");
    expect(await started()).to.deep.equal([true, true, true, false]);
    expect(countsOf(limit)).to.deep.equal([2, 1]);
  });

  it("takes an aborted call out of the queue, and lets one that has started run on", async () => {
    const limit = limiter({ concurrency: 1 });
    const controller = new AbortController();
    const { signal } = controller;
    const [running, ...aborted] = Array.from({ length: 20 }, () => hold(limit, { signal }));
    const last = hold(limit);
    await runAllJobs();
    expect(getEventListeners(signal, "abort")).to.have.length(1);
    controller.abort("stop");
    expect(countsOf(limit)).to.deep.equal([1, 1]);
    running.end("done");
    await runAllJobs();
    for (const call of aborted) expect(call).to.deep.equal({ result: { error: "stop" } });
    expect(running.result).to.deep.equal({ value: "done" });
    expect(last).to.have.property("end");
    expect(await errorOf(limit.run(expect.fail, { signal }))).to.equal("stop");
    expect(getEventListeners(signal, "abort")).to.deep.equal([]);
  });

  it("never calls an action once its signal has aborted, and gives its room back", async () => {
    const limit = limiter({ count: 1, perMs: 1e9 });
    const controller = new AbortController();
    const aborted = errorOf(limit.run(expect.fail, { signal: controller.signal }));
    const next = limit.run(() => "next");
    controller.abort("stop");
    expect([await aborted, await next]).to.deep.equal(["stop", "next"]);
  });

  it("runs each action in the async context of its caller", async () => {
    const storage = new AsyncLocalStorage();
    const store = () => storage.getStore();
    const names = ["a", "b", "c", "d"];
    for (const options of [{ concurrency: 1 }, { count: 1, perMs: 1 }]) {
      const { run } = limiter(options);
      const both = async () => [await run(store), store()];
      const seen = await Promise.all(names.map((name) => storage.run(name, both)));
      expect(seen).to.deep.equal(names.map((name) => [name, name]));
    }
    storage.disable();
  });

  it("serves a long queue with a flat stack", async () => {
    const { run } = limiter({ concurrency: 1 });
    const numbers = [...range(20_000)];
    expect(await Promise.all(numbers.map((n) => run(() => n)))).to.deep.equal(numbers);
  });

  it("rejects a bad argument of run by name, and takes no place", async () => {
    const limit = limiter({ count: 5, perMs: 1 });
    const refusals = [
      [[Promise.resolve()], "action must"],
      [[String, 2], "options must"],
      [[String, { signal: new AbortController() }], "signal must"],
      [[String, AbortSignal.abort()], "options must be an object, got a signal. Write { signal }"],
      [[String, { priority: 1 }], 'there is no option "priority"'],
      ...[-1, NaN, Infinity, "1", null].map((weight) => [[String, { weight }], "weight must"]),
      [[String, { weight: 6 }], "weight must be from 0 to count, which is 5, got 6"],
    ];
    for (const [args, message] of refusals) {
      const error = await errorOf(limit.run.apply(limit, args));
      expect(error.message)
        .to.match(/^limiter\.run: /)
        .and.include("limiter.run: ".concat(message));
    }
    expect(countsOf(limit)).to.deep.equal([0, 0]);
  });
});

describeOnFakeClocks("limiter", ({ finish, now, pass, sleep }) => {
  const startsOf = ({ run }, weights) =>
    finish(Promise.all(weights.map((weight) => run(now, { weight }))));

  it("starts at most `count` of weight in any period, and lets no light call overtake", async () => {
    const starts = await startsOf(limiter({ count: 3, perMs: 100 }), [2, 2, 1, 0, 3, 1]);
    expect(starts).to.deep.equal([0, 100, 100, 100, 200, 300]);
  });

  it("takes a whole `count` after weights that are fractions", async () => {
    const starts = await startsOf(limiter({ count: 1, perMs: 100 }), [0.1, 0.2, 0.3, 1]);
    expect(starts).to.deep.equal([0, 0, 0, 100]);
  });

  it("keeps a limit of thousands", async () => {
    const { run } = limiter({ count: 1500, perMs: 100 });
    const calls = Promise.all(Array.from({ length: 3001 }, () => run(now)));
    await pass(200);
    const starts = await calls;
    expect([1499, 1500, 2999, 3000].map((index) => starts[index])).to.deep.equal([
      0, 100, 100, 200,
    ]);
  });

  it("holds no timer while it has no calls, and yet remembers its period", async () => {
    const { run } = limiter({ count: 1, perMs: 100 });
    expect([await finish(run(now)), now()]).to.deep.equal([0, 0]);
    expect([await finish(run(now)), now()]).to.deep.equal([100, 100]);
  });

  it("lets the next call go when a heavy one at the front aborts", async () => {
    const { run } = limiter({ count: 2, perMs: 100 });
    const controller = new AbortController();
    const heavy = { weight: 2, signal: controller.signal };
    const calls = [run(now), errorOf(run(now, heavy)), run(now)];
    await pass(30);
    controller.abort("stop");
    expect(await Promise.all(calls)).to.deep.equal([0, "stop", 30]);
  });

  it("limits the retries of several queries together", async () => {
    const { run } = limiter({ count: 2, perMs: 100 });
    const starts = [];
    const flaky = () => (starts.push(now()) <= 4 ? Promise.reject("busy") : "fine");
    const query = fromAsync([1, 2]).mapConcurrent((_, __, signal) => run(flaky, { signal }), {
      concurrency: 2,
      retry: { delayMs: 1 },
    });
    expect(await finish(Promise.all([query.count(), query.count()]))).to.deep.equal([2, 2]);
    expect(starts).to.deep.equal([0, 0, 100, 100, 200, 200, 300, 300]);
  });

  it("starts each call at the first time that both limits allow", () => {
    const anyCall = fc.record({ weight: fc.nat(3), ms: fc.nat(40) });
    const anyCalls = fc.array(anyCall, { maxLength: 10 });
    const anyConcurrency = fc.integer({ min: 1, max: 4 });
    const property = fc.asyncProperty(anyCalls, anyConcurrency, async (calls, concurrency) => {
      const expected = [];
      let time = now();
      for (const { weight } of calls) {
        const running = () => expected.filter((start, at) => start + calls[at].ms > time).length;
        const recent = () =>
          expected.reduce((sum, start, at) => sum + (start + 50 > time ? calls[at].weight : 0), 0);
        while (running() >= concurrency || recent() + weight > 4) time++;
        expected.push(time);
      }
      const { run } = limiter({ concurrency, count: 4, perMs: 50 });
      const starts = [];
      const call = ({ weight, ms }) => run(() => starts.push(now()) && ms && sleep(ms), { weight });
      await finish(Promise.all(calls.map(call)));
      expect(starts).to.deep.equal(expected);
    });
    return fc.assert(property, { seed: 1, numRuns: 30 });
  });
});

describe("a limit on the rate is never early", () => {
  const options = { count: 3, perMs: 20 };
  const stamp = () => performance.now();
  const ways = {
    rateLimit: () => fromAsync(range(12)).rateLimit(options).map(stamp).toArray(),
    limiter() {
      const { run } = limiter(options);
      return Promise.all([...range(12)].map(() => run(stamp)));
    },
  };

  for (const [name, takeTimes] of Object.entries(ways)) {
    it(`${name}, where timers fire up to 3 ms before the clock says`, async () => {
      const clock = FakeTimers.install({ toFake: ["setTimeout", "clearTimeout", "performance"] });
      const setFakeTimer = clock.setTimeout;
      const setEarlyTimer = (callback, ms) => setFakeTimer(callback, Math.max(1, ms - 3));
      clock.setTimeout = Object.assign(setEarlyTimer, setFakeTimer);
      try {
        const [times] = await Promise.all([takeTimes(), clock.runAllAsync()]);
        expect(times).to.deep.equal([0, 20, 40, 60].flatMap((time) => [time, time, time]));
      } finally {
        clock.uninstall();
      }
    });

    it(`${name}, on the real clock`, async () => {
      // A slow machine can only make these later.
      const start = performance.now();
      const times = await takeTimes();
      times.forEach((time, index) =>
        expect(time - start).to.be.at.least(20 * Math.floor(index / 3)),
      );
    });
  }
});
