import { getEventListeners } from "node:events";
import FakeTimers from "@sinonjs/fake-timers";
import { expect } from "chai";
import { AsyncIterator } from "iterwise";
import { batch, fromAsync, mapConcurrent, timeout, withSignal } from "iterwise/extensions/async";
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

describe("async operators on a clock or a signal", () => {
  let clock;
  beforeEach(() => (clock = FakeTimers.install({ toFake: ["setTimeout", "clearTimeout"] })));
  afterEach(() => {
    const left = clock.countTimers();
    clock.uninstall();
    expect(left, "timers left").to.equal(0);
  });
  forbidUnhandledRejections();

  const pass = (ms) => (clock.tick(ms), runAllJobs());

  describe("batch", () => {
    it("gives a batch when it is full, or that long after its first value", async () => {
      const source = manual();
      const batches = [];
      const reading = fromAsync(source)
        .batch({ size: 3, maxWaitMs: 100 })
        .forEach((values) => batches.push(values));
      await pass(500);
      await source.give(1);
      await pass(99);
      await source.give(2);
      expect(batches).to.deep.equal([]);
      await pass(1);
      expect(batches).to.deep.equal([[1, 2]]);
      expect(source.pending).to.have.length(1);
      for (const value of [3, 4, 5]) await source.give(value);
      expect(clock.countTimers()).to.equal(0);
      await source.give(6);
      await source.end();
      await reading;
      expect(batches).to.deep.equal([[1, 2], [3, 4, 5], [6]]);
    });

    it("times a value that comes while the consumer is busy", async () => {
      const source = manual();
      const batches = batch(source, { maxWaitMs: 100 });
      void batches.next();
      await source.give(1);
      await pass(100);
      await source.give(2);
      await pass(100);
      expect(source.pending).to.have.length(0);
      expect((await batches.next()).value).to.deep.equal([2]);
    });

    it("gives a part batch before an error", async () => {
      const batches = batch(trackedAsync([1, 2], { failure: "broken" }), { size: 5, maxWaitMs: 9 });
      expect((await batches.next()).value).to.deep.equal([1, 2]);
      expect(await errorOf(batches.next())).to.equal("broken");
    });

    it("leaves no timer on return(), and does not wait for a stuck source", async () => {
      const source = manual();
      const batches = batch(source, { maxWaitMs: 100 });
      const pending = batches.next();
      await source.give(1);
      await batches.return();
      expect(await pending).to.deep.equal(done);
      expect(source.closes).to.equal(1);
      await source.give(2);
    });
  });

  describe("timeout", () => {
    it("times each pull, and not the consumer", async () => {
      const source = manual();
      const values = timeout(source, 100);
      for (const value of [1, 2]) {
        const next = values.next();
        await pass(99);
        await source.give(value);
        expect((await next).value).to.equal(value);
        await pass(1000);
      }
      const late = watch(values.next());
      await pass(100);
      expect(late.error).to.include({
        name: "TimeoutError",
        message: "timeout: no value came within 100 ms",
      });
      expect(source.closes).to.equal(1);
      await source.fail("too late");
      expect(await values.next()).to.deep.equal(done);
    });

    it("takes times beyond what a host's timer does", async () => {
      const next = watch(timeout(manual(), 2 ** 32).next());
      await pass(2 ** 32 - 1);
      expect(next).to.deep.equal({});
      await pass(1);
      expect(next.error.name).to.equal("TimeoutError");
    });

    it("closes the outer source of a flatMap whose callback or inner source is stuck", async () => {
      for (const mapper of [never, manual]) {
        const source = trackedAsync([1, 2]);
        const result = watch(fromAsync(source).flatMap(mapper).timeout(10).toArray());
        await runAllJobs();
        await pass(10);
        expect(result.error.name).to.equal("TimeoutError");
        expect(source.closes).to.equal(1);
      }
    });

    it("closes the outer source of a standard flatMap, but not one that is shared", async () => {
      const stuck = (source) => AsyncIterator.from(source).flatMap(() => manual());
      const [own, shared] = [trackedAsync([1, 2]), trackedAsync([1, 2])];
      const calls = [stuck(own), fromAsync(stuck(shared)).tee()[0]].map((source) =>
        errorOf(fromAsync(source).timeout(10).first()),
      );
      await clock.tickAsync(10);
      for (const call of calls) expect((await call).name).to.equal("TimeoutError");
      expect([own.closes, shared.closes]).to.deep.equal([1, 0]);
    });

    it("closes the outer source of a flatMap once it gives up on its closing", async () => {
      const signalAfter = (ms) => {
        const controller = new AbortController();
        setTimeout(() => controller.abort(), ms);
        return controller.signal;
      };
      const endings = [
        (query) => query.timeout(10).take(1),
        (query) => query.take(1).timeout(10),
        (query) => query.withSignal(signalAfter(10)).take(1),
        (query) => query.take(1).withSignal(signalAfter(10)),
      ];
      for (const end of endings) {
        const [outer, inner] = [trackedAsync([1, 2]), manual()];
        const query = fromAsync(outer).flatMap(() => inner);
        const run = watch(end(query.buffered(2)).toArray());
        await clock.tickAsync(1);
        await inner.give("a");
        expect([inner.closes, outer.closes], String(end)).to.deep.equal([1, 0]);
        await clock.tickAsync(20);
        expect([inner.closes, outer.closes], String(end)).to.deep.equal([1, 1]);
        expect(run).not.to.deep.equal({});
      }
    });

    it("limits the wait for a closing that a pull further up holds back", async () => {
      const source = manual();
      const first = watch(fromAsync(source).buffered(2).timeout(10).first());
      await source.give("a");
      await pass(10);
      expect(first.value).to.equal("a");
    });
  });

  describe("withSignal", () => {
    let controller;
    beforeEach(() => (controller = new AbortController()));
    afterEach(() => expect(getEventListeners(controller.signal, "abort")).to.deep.equal([]));

    it("rejects the pending pull at once, and closes the source", async () => {
      const source = manual();
      const values = withSignal(source, controller.signal);
      const [first, second] = [errorOf(values.next()), values.next()];
      controller.abort("stop");
      expect(source.closes).to.equal(1);
      expect([await first, await second]).to.deep.equal(["stop", done]);
    });

    it("closes the source on an abort between pulls, or before the first", async () => {
      const [started, unstarted, late] = [1, 2, 3].map(() => trackedAsync([1, 2]));
      const readers = [started, unstarted].map((source) => withSignal(source, controller.signal));
      await readers[0].next();
      controller.abort("stop");
      readers.push(withSignal(late, controller.signal));
      expect([started.closes, unstarted.closes, late.closes]).to.deep.equal([1, 1, 1]);
      for (const reader of readers) expect(await errorOf(reader.next())).to.equal("stop");
      expect([started.pulls, unstarted.pulls, late.pulls]).to.deep.equal([1, 0, 0]);
    });

    it("stops listening at the end, on an error and on an early exit", async () => {
      const { signal } = controller;
      expect(await collect(withSignal([1], signal))).to.deep.equal([1]);
      expect(await errorOf(collect(withSignal(Promise.reject("broken"), signal)))).to.equal(
        "broken",
      );
      expect(
        await fromAsync(trackedAsync([1, 2]))
          .withSignal(signal)
          .first(),
      ).to.equal(1);
    });

    it("ends the wait for a closing that a pull further up holds back", async () => {
      const source = manual();
      const first = fromAsync(source).buffered(2).withSignal(controller.signal).first();
      await source.give("a");
      controller.abort();
      expect(await first).to.equal("a");
    });

    it("aborts the calls of a mapConcurrent before it", async () => {
      const signals = [];
      const calls = mapConcurrent([1, 2, 3], (_, __, signal) => (signals.push(signal), never()), {
        concurrency: 2,
      });
      const error = errorOf(withSignal(calls, controller.signal).next());
      await runAllJobs();
      controller.abort("stop");
      expect(await error).to.equal("stop");
      expect(signals.map(({ aborted }) => aborted)).to.deep.equal([true, true]);
    });
  });

  it("names a bad option at the call", () => {
    const query = fromAsync([]);
    const refusals = [
      [
        () => query.mapConcurrent(String, { concurrency: 0 }),
        RangeError,
        "mapConcurrent: concurrency must be at least 1, got 0",
      ],
      [
        () => query.mapConcurrent(String),
        TypeError,
        "mapConcurrent: concurrency must be an integer, got undefined",
      ],
      [
        () => query.mapConcurrent(String, { concurrency: 1, ordered: 0 }),
        TypeError,
        "ordered must be a boolean, got 0",
      ],
      [() => query.batch({}), TypeError, "batch: size or maxWaitMs is needed"],
      [() => query.batch({ size: 0 }), RangeError, "batch: size must be at least 1, got 0"],
      [
        () => query.batch({ maxWaitMs: -1 }),
        RangeError,
        "batch: maxWaitMs must be 0 or more, got -1",
      ],
      [() => query.timeout("1"), TypeError, 'timeout: ms must be a number, got "1"'],
      [() => query.timeout(NaN), RangeError, "timeout: ms must be 0 or more, got NaN"],
      [
        () => query.withSignal(new AbortController()),
        TypeError,
        "withSignal: signal must be an AbortSignal, got an object",
      ],
    ];
    for (const [call, type, message] of refusals) expect(call).to.throw(type, message);
  });
});
