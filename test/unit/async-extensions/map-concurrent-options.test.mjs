import { expect } from "chai";
import fc from "fast-check";
import { fromAsync, range } from "iterwise/extensions";
import { describeOnFakeClocks } from "./support/clock.mjs";
import { errorOf, never, trackedAsync } from "./support/sources.mjs";

describeOnFakeClocks("mapConcurrent", ({ finish, now, pass, sleep, timeline }) => {
  describe("onError", () => {
    it("takes the place of a call that throws or rejects, with its awaited result", async () => {
      function mapper(value) {
        if (value === "a") throw "thrown";
        return value === "b" ? Promise.reject("rejected") : value;
      }
      const onError = (...args) => sleep(10).then(() => args.join());
      const under = (ordered) =>
        timeline(fromAsync("abc").mapConcurrent(mapper, { concurrency: 3, ordered, onError }));
      expect(await under(true)).to.equal("thrown,a,0@10 rejected,b,1@10 c@10 end@10");
      expect(await under(false)).to.equal("c@10 thrown,a,0@20 rejected,b,1@20 end@20");
    });

    it("is called once, when the retries are used up or refused", async () => {
      const retry = { jitter: false, timeoutMs: 10, when: (error) => error !== "fatal" };
      const onError = (error) => error.name ?? error;
      const mapper = (error) => (error ? Promise.reject(error) : never());
      const values = fromAsync(["fatal", "busy", ""]);
      expect(
        await timeline(values.mapConcurrent(mapper, { concurrency: 3, retry, onError })),
      ).to.equal("fatal@0 busy@300 TimeoutError@330 end@330");
    });

    it("fails the run with its own error, and is not called for the calls that this aborts", async () => {
      const handled = [];
      const mapper = (value, _, signal) =>
        new Promise((_, reject) => {
          signal.addEventListener("abort", () => reject(signal.reason));
          if (value === 2) reject("failed");
        });
      const onError = (_, value) => (handled.push(value), Promise.reject("own"));
      const source = trackedAsync([1, 2, 3, 4]);
      const values = fromAsync(source).mapConcurrent(mapper, { concurrency: 3, onError });
      expect(await errorOf(finish(values.toArray()))).to.equal("own");
      expect([handled, source.closes]).to.deep.equal([[2], 1]);
    });

    it("is not called for a call that fails after the reader has left", async () => {
      for (const retry of [undefined, {}]) {
        const handled = [];
        const mapper = (ms) => sleep(ms).then(() => ms === 1 || Promise.reject("late"));
        const options = { concurrency: 2, retry, onError: (error) => handled.push(error) };
        await finish(fromAsync([1, 5]).mapConcurrent(mapper, options).first());
        expect(handled).to.deep.equal([]);
      }
    });

    it("does not catch an error of the source or of the key", async () => {
      const options = { concurrency: 2, onError: () => "caught" };
      const broken = fromAsync(trackedAsync([1], { failure: "broken" }));
      expect(await timeline(broken.mapConcurrent(String, options))).to.equal("1@0 broken@0");
      const keyed = fromAsync([null]).mapConcurrent(String, { ...options, key: "id" });
      expect((await errorOf(keyed.toArray())).message).to.include('must have a property "id"');
    });
  });

  describe("key", () => {
    it("starts each value as soon as there is room and its key is free", () => {
      const anyRow = fc.record({ id: fc.constantFrom("a", 1, "1", NaN, undefined), ms: fc.nat(9) });
      const anyCase = [fc.array(anyRow, { maxLength: 10 }), fc.integer({ min: 1, max: 5 })];
      const property = fc.asyncProperty(...anyCase, async (rows, concurrency) => {
        const [expected, delivered, freeAt] = [[], [], new Map()];
        for (const [index, { id, ms }] of rows.entries()) {
          const start = Math.max(delivered[index - concurrency] ?? now(), freeAt.get(id) ?? 0);
          expected.push(start);
          freeAt.set(id, start + ms + 1);
          delivered.push(Math.max(start + ms + 1, ...delivered));
        }
        const startOf = ({ ms }) => ((start) => sleep(ms + 1).then(() => start))(now());
        const starts = fromAsync(rows).mapConcurrent(startOf, { concurrency, key: "id" });
        expect(await finish(starts.toArray())).to.deep.equal(expected);
      });
      return fc.assert(property, { seed: 1, numRuns: 40 });
    });

    it("counts a value that waits towards the concurrency", async () => {
      const options = { concurrency: 2, ordered: false, key: (name) => name[0] };
      const values = fromAsync(["a1", "a2", "b1"]).mapConcurrent(
        (name) => sleep(10).then(() => name),
        options,
      );
      expect(await timeline(values)).to.equal("a1@10 a2@20 b1@20 end@20");
    });

    it("is held through a call's retries and its onError", async () => {
      const values = fromAsync(["bad", "good"]).mapConcurrent(
        (name) => (name === "bad" ? Promise.reject(name) : name),
        {
          concurrency: 2,
          ordered: false,
          key: () => 0,
          retry: { jitter: false },
          onError: (error) => sleep(5).then(() => error),
        },
      );
      expect(await timeline(values)).to.equal("bad@305 good@305 end@305");
    });

    it("is awaited, and keeps the order though a later one would be ready first", async () => {
      const key = (ms) => sleep(ms).then(() => "same");
      const values = fromAsync([30, 20, 10]).mapConcurrent((ms) => sleep(100).then(() => ms), {
        concurrency: 3,
        ordered: false,
        key,
      });
      expect(await timeline(values)).to.equal("30@130 20@230 10@330 end@330");
    });

    it("lets the next call start while the reader is busy", async () => {
      const values = fromAsync("abc").mapConcurrent(() => sleep(10).then(now), {
        concurrency: 3,
        key: () => 0,
      });
      expect(await timeline(values, 100)).to.equal("10@10 20@110 30@210 end@310");
    });

    it("starts no call that waits, once the run has failed or been left", async () => {
      for (const end of [() => Promise.reject("failed"), () => sleep(50)]) {
        const started = [];
        const mapper = (value) => (started.push(value), sleep(5).then(end));
        const values = fromAsync("abc").mapConcurrent(mapper, { concurrency: 3, key: () => 0 });
        await errorOf(finish(values.timeout(20).toArray()));
        await pass(100);
        expect(started).to.deep.equal(["a"]);
      }
    });

    it("takes no stack for a long queue of calls that answer at once", async () => {
      const mapper = (value) => (value === 0 ? sleep(1) : value);
      const values = fromAsync(range(30_000)).mapConcurrent(mapper, {
        concurrency: Infinity,
        key: () => 0,
      });
      expect(await finish(values.count())).to.equal(30_000);
    });
  });
});
