import { expect } from "chai";
import { inChild } from "../../support/child.mjs";

/** How many of 2,000 readers that left a stalled source are still held. */
async function countHeld(exit) {
  const { setImmediate: runAllJobs } = await import("node:timers/promises");
  const { fromAsync } = await import("iterwise/extensions");
  let answer;
  const memo = fromAsync({ next: () => new Promise((resolve) => (answer = resolve)) }).memoize();
  const exits = {
    return(query) {
      const iterator = query[Symbol.asyncIterator]();
      return Promise.all([iterator.next(), iterator.return()]);
    },
    timeout: (query) => query.timeout(1).first(),
    abort(query) {
      const controller = new AbortController();
      setImmediate(() => controller.abort("stop"));
      return query.withSignal(controller.signal).first();
    },
  };
  const leave = () => {
    const request = {};
    const left = exits[exit](memo.map(() => request));
    return left.catch(() => {}).then(() => new WeakRef(request));
  };
  const requests = await Promise.all(Array.from({ length: 2000 }, leave));
  await runAllJobs();
  globalThis.gc();
  const held = requests.filter((request) => request.deref()).length;

  // The source and the memo have been alive all along.
  answer({ value: "late", done: false });
  return { held, first: await memo.first() };
}

describe("readers of a memoize that leave while its source stalls", () => {
  for (const exit of ["return", "timeout", "abort"]) {
    it(`are let go after: ${exit}`, () => {
      const { held, first } = inChild(countHeld, { input: exit, flags: ["--expose-gc"] });
      expect(held).to.be.below(10);
      expect(first).to.equal("late");
    });
  }
});

/** Each passes far more through than the heap could hold, if it kept what it has no need of. */
async function passThrough(name) {
  const { channel, fromAsync, limiter, range } = await import("iterwise/extensions");
  const million = fromAsync(range(1e6));
  const programs = {
    "lines that are kept, without their chunks"() {
      const filler = `${"x".repeat(999)}\n`.repeat(64);
      const chunks = fromAsync(range(6000)).map((n) =>
        Buffer.from(`ERROR in request ${n}\n${filler}`),
      );
      const errors = chunks.lines().filter((line) => line.startsWith("ERROR"));
      return errors.toArray().then(({ length }) => length === 6000);
    },
    async "polls of a channel that time out"() {
      const values = channel();
      const poll = () =>
        fromAsync(values)
          .keepOpen()
          .timeout(0)
          .first()
          .catch(() => {});
      for (const _ of range(100)) await Promise.all([...range(200)].map(poll));
      void values.send("late");
      return (await fromAsync(values).first()) === "late";
    },
    async share() {
      const shared = million.share();
      const counts = await Promise.all([shared.count(), shared.map(async (n) => n).count()]);
      return counts.every((count) => count === 1e6);
    },
    async limiter() {
      const { run } = limiter({ concurrency: 4, count: 1e5, perMs: 10 });
      const limited = million.mapConcurrent((n) => run(async () => n), { concurrency: 16 });
      return (await limited.count()) === 1e6;
    },
    async "mapConcurrent with a million keys"() {
      const keyed = million.mapConcurrent(async (n) => n, { concurrency: 16, key: String });
      return (await keyed.count()) === 1e6;
    },
  };
  return programs[name]();
}

describe("a heap of 48 MB", () => {
  const names = [
    "lines that are kept, without their chunks",
    "polls of a channel that time out",
    "share",
    "limiter",
    "mapConcurrent with a million keys",
  ];
  for (const name of names) {
    it(`is enough for ${name}`, () => {
      const flags = ["--max-old-space-size=48"];
      expect(inChild(passThrough, { input: name, flags })).to.equal(true);
    });
  }
});
