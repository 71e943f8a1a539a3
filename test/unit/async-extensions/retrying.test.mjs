import { getEventListeners } from "node:events";
import { expect } from "chai";
import { fromAsync, paginate, retry, withRetry } from "iterwise/extensions";
import { describeOnFakeClocks } from "./support/clock.mjs";
import { collect, done, errorOf, never, stalledStream, trackedAsync } from "./support/sources.mjs";

/** Each way to run `action(signal)` under a policy. */
const policyUsers = {
  retry: (action, policy) => retry(async (_, signal) => [await action(signal)], policy),
  paginate: (action, policy) =>
    paginate((_, signal) => action(signal), { next: () => null, retry: policy }),
  mapConcurrent: (action, policy) =>
    fromAsync([0]).mapConcurrent((_, __, signal) => action(signal), {
      concurrency: 1,
      retry: policy,
    }),
  withRetry: (action, policy) =>
    fromAsync([0]).mapConcurrent(
      (_, __, signal) => withRetry((_, ownSignal) => action(ownSignal), { ...policy, signal }),
      { concurrency: 1 },
    ),
};

describeOnFakeClocks("retrying", ({ at, finish, now, pass, sleep, timeline }) => {
  for (const [name, use] of Object.entries(policyUsers)) {
    describe(`the policy of ${name}`, () => {
      /** The times of the attempts of an action that always fails, and the error that comes out. */
      async function failUnder(policy) {
        const [start, times] = [now(), []];
        const fail = () => {
          throw `failure ${times.push(now() - start)}`;
        };
        return { error: await errorOf(finish(collect(use(fail, policy)))), times };
      }
      const timesUnder = async (policy) => (await failUnder({ jitter: false, ...policy })).times;

      it("makes three attempts, 100 and 200 ms apart, and throws the last error", async () => {
        expect(await failUnder({ jitter: false })).to.deep.equal({
          error: "failure 3",
          times: [0, 100, 300],
        });
      });

      it("stops at a success", async () => {
        const action = () => (now() < 100 ? Promise.reject("busy") : "ok");
        expect(await timeline(use(action, { jitter: false }))).to.equal("ok@100 end@100");
      });

      it("follows attempts, delayMs, backoff and maxDelayMs", async () => {
        expect(await timesUnder({ attempts: 1 })).to.deep.equal([0]);
        expect(await timesUnder({ delayMs: 20_000 })).to.deep.equal([0, 20_000, 50_000]);
        expect(
          await timesUnder({ attempts: 5, delayMs: 10, backoff: 3, maxDelayMs: 50 }),
        ).to.deep.equal([0, 10, 40, 90, 140]);
      });

      it("shortens each wait at random, by up to a half", async () => {
        const { times } = await failUnder({ attempts: 30, delayMs: 1000, backoff: 1 });
        const waits = times.slice(1).map((time, index) => time - times[index]);
        for (const ms of waits) expect(ms).to.be.within(500, 1000);
        expect(new Set(waits).size).to.be.above(1);
      });

      it("uses what a delayMs function gives as it is", async () => {
        const calls = [];
        const delayMs = async (...args) => calls.push(args) * 60_000;
        expect((await failUnder({ delayMs })).times).to.deep.equal([0, 60_000, 180_000]);
        expect(calls).to.deep.equal([
          ["failure 1", 1],
          ["failure 2", 2],
        ]);
        const { error } = await failUnder({ delayMs: () => "soon" });
        expect(error.message).to.include(`${name}: the result of delayMs must be`);
        expect(error.cause).to.equal("failure 1");
      });

      it("waits as by default where a delayMs function gives undefined, null or NaN", async () => {
        for (const none of [undefined, null, NaN]) {
          const delayMs = (_, attempt) => (attempt === 1 ? 5 : none);
          expect(await timesUnder({ delayMs })).to.deep.equal([0, 5, 205]);
        }
      });

      it("does not wait where a delayMs function names a time that has passed", async () => {
        for (const ms of [-400, -Infinity]) {
          const waits = [];
          const policy = { delayMs: () => ms, onRetry: (_, __, delayMs) => waits.push(delayMs) };
          expect((await failUnder(policy)).error).to.equal("failure 3");
          expect(waits).to.deep.equal([0, 0]);
        }
      });

      it("caps no wait below delayMs, unless maxDelayMs says so", async () => {
        const everyMinute = [0, 60_000, 120_000];
        expect(await timesUnder({ delayMs: 60_000, backoff: 1 })).to.deep.equal(everyMinute);
        expect(await timesUnder({ delayMs: 60_000 })).to.deep.equal(everyMinute);
        expect(await timesUnder({ delayMs: 60_000, maxDelayMs: 5 })).to.deep.equal([0, 5, 10]);
      });

      it("keeps to the cap once the backoff has outgrown the numbers", async () => {
        const times = await timesUnder({ attempts: 5, backoff: 1e200 });
        expect(times).to.deep.equal([0, 100, 30_100, 60_100, 90_100]);
      });

      it("calls onRetry before each wait, awaits it, and ends at its error", async () => {
        const calls = [];
        const onRetry = (...args) => (calls.push([...args, now()]), sleep(5));
        expect(await timesUnder({ onRetry })).to.deep.equal([0, 105, 310]);
        expect(calls).to.deep.equal([
          ["failure 1", 1, 100, 0],
          ["failure 2", 2, 200, 105],
        ]);
        expect(await failUnder({ onRetry: () => Promise.reject("own") })).to.deep.equal({
          error: "own",
          times: [0],
        });
      });

      it("fails an attempt at timeoutMs, whether or not it heeds its signal", async () => {
        const heeding = (signal) =>
          new Promise((_, reject) => signal.addEventListener("abort", () => reject("aborted")));
        const failingLate = () => sleep(60).then(() => Promise.reject("too late"));
        for (const stall of [never, heeding, failingLate, () => sleep(60)]) {
          const [start, times, signals] = [now(), [], []];
          const action = (signal) => (
            times.push(now() - start),
            signals.push(signal),
            stall(signal)
          );
          const error = await errorOf(
            finish(collect(use(action, { timeoutMs: 50, jitter: false }))),
          );
          expect(error.message).to.match(new RegExp(`^${name}: .* 50 ms`));
          expect(times).to.deep.equal([0, 150, 400]);
          expect(signals.map(({ reason }) => reason.name)).to.deep.equal(
            Array(3).fill("TimeoutError"),
          );
          expect(signals[2].reason).to.equal(error);
        }
      });

      it("gives the attempt after a timeout a live signal, and all its time", async () => {
        const signals = [];
        const action = (signal) =>
          signals.push(signal) === 1 ? never() : sleep(49).then(() => "ok");
        const values = use(action, { timeoutMs: 50, jitter: false });
        expect(await timeline(values)).to.equal("ok@199 end@199");
        expect(signals.map(({ aborted }) => aborted)).to.deep.equal([true, false]);
      });

      it("aborts the attempt that the reader leaves, and stops its timer", async () => {
        const [signals, retried] = [[], []];
        const action = (signal) => (signals.push(signal), never());
        const policy = { timeoutMs: 50, jitter: false, onRetry: () => retried.push(now()) };
        const iterator = use(action, policy)[Symbol.asyncIterator]();
        void iterator.next();
        await pass(160);
        await iterator.return();
        expect(signals.map(({ reason }) => reason.name)).to.deep.equal([
          "TimeoutError",
          "AbortError",
        ]);
        expect(retried).to.deep.equal([50]);
      });

      it("lets `when` refuse a retry", async () => {
        const when = async (error, attempt) => error === "failure 1" && attempt === 1;
        expect((await failUnder({ attempts: Infinity, when })).error).to.equal("failure 2");
        expect((await failUnder({ when: () => Promise.reject("own") })).error).to.equal("own");
      });

      const waits = {
        "a wait": {},
        "a `when` that is pending": { when: () => sleep(20) },
        "an onRetry that is pending": { onRetry: () => sleep(20) },
      };
      for (const [moment, policy] of Object.entries(waits)) {
        it(`makes no other attempt after the reader leaves during ${moment}`, async () => {
          let attempts = 0;
          const iterator = use(() => Promise.reject(attempts++), policy)[Symbol.asyncIterator]();
          const call = iterator.next();
          await pass(10);
          await iterator.return();
          expect(await call).to.deep.equal(done);
          await pass(10);
          expect(attempts).to.equal(1);
        });
      }
    });
  }

  it("keeps a call of mapConcurrent in its place, and its signal live, while it waits", async () => {
    const [calls, signals] = [[], []];
    const mapper = (value, index, signal) => {
      signals.push(signal);
      if (calls.push(`${value}${index}@${now()}`) === 1) throw "busy";
      return value;
    };
    const options = { concurrency: 2, retry: { jitter: false } };
    const values = fromAsync("abc").mapConcurrent(mapper, options);
    expect(await timeline(values)).to.equal("a@100 b@100 c@100 end@100");
    expect(calls).to.deep.equal(["a0@0", "b1@0", "a0@100", "c2@100"]);
    expect(signals.filter(({ aborted }) => aborted)).to.deep.equal([]);
  });

  describe("withRetry", () => {
    it("counts attempts from 1, each with a signal of its own, of which the last stays live", async () => {
      const outer = new AbortController();
      const signals = new Set();
      const action = (attempt, signal) => (
        signals.add(signal),
        attempt < 3 ? Promise.reject() : attempt
      );
      expect(await finish(withRetry(action, { signal: outer.signal }))).to.equal(3);
      expect(getEventListeners(outer.signal, "abort")).to.deep.equal([]);
      outer.abort();
      expect([...signals].map(({ aborted }) => aborted)).to.deep.equal([true, true, false]);
    });

    it("aborts a failed attempt's signal only after the policy has seen its error", async () => {
      const [signals, seen] = [[], []];
      const action = (attempt, signal) => (signals.push(signal), Promise.reject(attempt));
      const onRetry = () => seen.push(signals.at(-1).aborted);
      expect(await errorOf(finish(withRetry(action, { onRetry })))).to.equal(3);
      expect(seen).to.deep.equal([false, false]);
      expect(signals.map(({ reason }) => reason)).to.deep.equal([1, 2, undefined]);
    });

    it("needs no options, and takes a plain result", async () => {
      expect(await withRetry(() => "plain")).to.equal("plain");
    });

    it("rejects at once with the reason of an abort, in an attempt or in a wait", async () => {
      for (const attempt of [never, () => Promise.reject("busy")]) {
        const outer = new AbortController();
        const signals = [];
        const action = (_, signal) => (signals.push(signal), attempt());
        const error = errorOf(withRetry(action, { signal: outer.signal }));
        await pass(10);
        outer.abort("stop");
        expect(await error).to.equal("stop");
        expect(signals.map(({ reason }) => reason)).to.deep.equal(["stop"]);
        expect(getEventListeners(outer.signal, "abort")).to.deep.equal([]);
      }
    });

    it("makes no attempt under a signal that has aborted", async () => {
      let attempts = 0;
      const result = withRetry(() => attempts++, { signal: AbortSignal.abort("stop") });
      expect([await errorOf(result), attempts]).to.deep.equal(["stop", 0]);
    });

    it("rejects a bad argument by its name", async () => {
      const messageOf = async (...args) => (await errorOf(withRetry(...args))).message;
      expect(await messageOf(Promise.resolve())).to.include("withRetry: action must");
      expect(await messageOf(never, 3)).to.include("withRetry: options must");
      for (const name of ["signal", "timeoutMs", "onRetry", "attempts"]) {
        expect(await messageOf(never, { [name]: null })).to.include(`withRetry: ${name} must`);
      }
      expect(await messageOf(never, { resetOnValue: true })).to.include('no option "resetOnValue"');
    });
  });

  describe("retry", () => {
    it("starts the count and the backoff again after a value, with resetOnValue", async () => {
      const opened = [];
      async function* open(attempt) {
        if ([3, 4].includes(opened.push(`${attempt}@${now()}`))) yield "value";
        throw "lost";
      }
      const values = retry(open, { resetOnValue: true, jitter: false });
      expect(await timeline(values)).to.equal("value@300 value@400 lost@700");
      expect(opened).to.deep.equal(["1@0", "2@100", "3@300", "2@400", "2@500", "3@700"]);
    });

    it("limits each pull by timeoutMs, and not the attempt or the reader's time", async () => {
      const values = retry(() => at([40, 180, 320]), { timeoutMs: 50, attempts: 1 });
      expect(await timeline(values, 100)).to.equal("40@40 180@180 320@320 end@420");
    });

    it("aborts and then closes a source that is silent for timeoutMs", async () => {
      const seen = [];
      const silent = (signal) => ({
        next: never,
        return: () => (seen.push(signal.aborted), never()),
      });
      const open = (attempt, signal) => (attempt === 1 ? silent(signal) : ["ok"]);
      expect(await timeline(retry(open, { timeoutMs: 50, jitter: false }))).to.equal(
        "ok@150 end@150",
      );
      expect(seen).to.deep.equal([true]);
    });

    it("keeps the values already given, and counts from 1 in each run", async () => {
      const open = (attempt) => at([attempt], { failure: attempt < 3 && "broken" });
      const values = retry(open, { jitter: false });
      expect(await timeline(values)).to.equal("1@1 2@101 3@301 end@301");
      expect(await finish(collect(values))).to.deep.equal([1, 2, 3]);
    });

    it("closes the source that is open when the reader leaves, and opens no other", async () => {
      const sources = [trackedAsync([], { failure: "broken" }), trackedAsync([1, 2])];
      const values = fromAsync(retry((attempt) => sources[attempt - 1]));
      expect(await errorOf(finish(values.forEach(() => Promise.reject("own"))))).to.equal("own");
      expect(sources.map(({ closes }) => closes)).to.deep.equal([0, 1]);
    });

    it("aborts the signal of an attempt that fails or is left, and of no other", async () => {
      const signals = [];
      const open = (attempt, signal) => {
        signals.push(signal);
        return at([attempt], { failure: attempt === 1 && "broken" });
      };
      await finish(collect(retry(open)));
      expect(signals.map(({ reason }) => reason)).to.deep.equal(["broken", undefined]);
      await fromAsync(retry(open)).first();
      expect(signals[2].aborted).to.equal(true);
    });

    it("closes a source that comes after the reader has left", async () => {
      const stream = stalledStream();
      const values = fromAsync(retry(() => sleep(100).then(() => stream))).timeout(10);
      expect((await errorOf(finish(values.toArray()))).name).to.equal("TimeoutError");
      expect(stream.reasons).to.have.length(1);
    });

    it("does not take an iterator that has failed for an empty one", async () => {
      const generator = at([1], { failure: "broken" });
      const { message } = await errorOf(finish(collect(retry(() => generator))));
      expect(message).to.include("retry: the result of open can be read only once");
    });

    it("does not repeat a call whose result is no source", async () => {
      for (const result of [{ status: 200 }, "text", undefined]) {
        let calls = 0;
        const { message } = await errorOf(collect(retry(async () => (calls++, result))));
        expect(message).to.include("retry: the result of open must be a source");
        expect(calls).to.equal(1);
      }
    });
  });

  describe("paginate", () => {
    const nextOf = (page) => page.next;

    it("gives every page, and ends only at null or undefined", async () => {
      for (const last of [null, undefined]) {
        const cursors = [0, "", false, last];
        const fetchPage = async (cursor) => ({ cursor, next: cursors.shift() });
        const pages = await collect(paginate(fetchPage, { next: async (page) => page.next }));
        expect(pages.map(({ cursor }) => cursor)).to.deep.equal([undefined, 0, "", false]);
      }
    });

    it("gives `next` the page's own cursor, so that a repeated token can end it", async () => {
      const tokens = { first: "a", a: "b", b: "b" };
      const next = (page, cursor) => (page.token === cursor ? null : page.token);
      const pages = paginate((cursor = "first") => ({ cursor, token: tokens[cursor] }), { next });
      expect((await collect(pages)).map(({ cursor }) => cursor)).to.deep.equal(["first", "a", "b"]);
    });

    it("refuses NaN as a cursor, after the page", async () => {
      const pages = paginate(() => "page", { next: async (_, cursor) => cursor + 1 });
      expect(await timeline(pages)).to.match(
        /^page@0 TypeError: paginate: next must .* got NaN@0$/,
      );
    });

    it("fetches on demand, and from the start in each run", async () => {
      const fetched = [];
      const pages = paginate((n = 1) => (fetched.push(n), { next: n + 1 }), { next: nextOf });
      await pages[Symbol.asyncIterator]().return();
      const iterator = pages[Symbol.asyncIterator]();
      await iterator.next();
      await pass(10);
      await fromAsync(pages).take(2).consume();
      expect(fetched).to.deep.equal([1, 1, 2]);
    });

    it("takes the cursor before the reader can change the page", async () => {
      const pages = paginate((after = 0) => (after < 4 ? [after + 1, after + 2] : []), {
        next: (page) => page.at(-1),
      });
      const drained = fromAsync(pages).flatMap((page) => page.splice(0));
      expect(await drained.toArray()).to.deep.equal([1, 2, 3, 4]);
    });

    it("gives a page before the error of taking its cursor", async () => {
      const pages = paginate(() => "page", { next: () => Promise.reject("error") });
      expect(await timeline(pages)).to.equal("page@0 error@0");
    });

    it("aborts the signal of a fetch that the reader leaves, and of no other", async () => {
      const signals = [];
      const fetchPage = (_, signal) => (signals.push(signal) < 3 ? { next: 1 } : never());
      const pages = fromAsync(paginate(fetchPage, { next: nextOf }));
      await pages.first();
      const error = await errorOf(finish(pages.timeout(10).toArray()));
      expect(signals.map(({ reason }) => reason)).to.deep.equal([undefined, undefined, error]);
    });

    it("repeats no fetch without a policy", async () => {
      const signals = [];
      const fail = (_, signal) => Promise.reject(signals.push(signal));
      expect(await errorOf(collect(paginate(fail, { next: nextOf })))).to.equal(1);
      expect(signals[0].aborted).to.equal(false);
    });

    it("gives each page all its attempts, with its own cursor", async () => {
      const cursors = [];
      const fetchPage = async (n = 1) => {
        if (cursors.push(n) % 3 > 0) throw "busy";
        return { next: n < 2 ? n + 1 : null };
      };
      await finish(collect(paginate(fetchPage, { next: nextOf, retry: {} })));
      expect(cursors).to.deep.equal([1, 1, 1, 2, 2, 2]);
    });
  });
});
