import { createInterface } from "node:readline";
import { PassThrough, Readable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { expect } from "chai";
import { from, fromAsync, range } from "iterwise/extensions";
import { meet, rejectionOf, sharedCounter, sharedPool, until, watched } from "./support/pools.mjs";

describe("the source of a ParallelQuery", () => {
  const pool = sharedPool();
  const { jobs } = pool;

  function* generate() {
    yield* [1, 2, 3];
  }
  async function* generateLater() {
    yield* [1, 2, 3];
  }
  const webStream = () =>
    new ReadableStream({
      start(controller) {
        for (const n of [1, 2, 3]) controller.enqueue(n);
        controller.close();
      },
    });

  const repeatable = {
    "an array": [1, 2, 3],
    "an array of promises": [1, Promise.resolve(2), 3],
    "a Set": new Set([1, 2, 3]),
    "a string": "123",
    "an array-like": { length: 3, 0: 1, 1: 2, 2: 3 },
    "a view of a typed array": Int16Array.of(9, 1, 2, 3, 9).subarray(1, 4),
    "a Buffer": Buffer.from([1, 2, 3]),
    "a Query": from([1, 2, 3]),
    "an AsyncQuery": fromAsync([1, 2, 3]),
    "a ParallelQuery": pool.from([1, 2, 3]),
    "a promise": Promise.resolve([1, 2, 3]),
    "a generator function": generate,
    "an async generator function": generateLater,
  };
  for (const [name, source] of Object.entries(repeatable)) {
    it(`may be ${name}, for many runs`, async () => {
      const query = pool.from(source).map(jobs.double);
      expect(await query.toArray()).to.eql([2, 4, 6]);
      expect(await query.sum()).to.equal(12);
    });
  }

  const oneShots = {
    "a generator": generate,
    "an async generator": generateLater,
    "a Node stream": () => Readable.from([1, 2, 3]),
    "a web stream": webStream,
    "a readline interface": () => createInterface({ input: Readable.from(["1\n2\n3\n"]) }),
  };
  for (const [name, create] of Object.entries(oneShots)) {
    it(`may be ${name}, for one run`, async () => {
      const query = pool.from(create()).map(jobs.double);
      expect(await query.toArray()).to.eql([2, 4, 6]);
      expect((await rejectionOf(query.sum())).message).to.include("only once");
    });
  }

  it("may be a long typed array of any kind, which stays intact", async () => {
    const floats = Float32Array.from(range(1e5));
    expect(await pool.from(floats).sum()).to.equal(4_999_950_000);
    expect(floats).to.have.lengthOf(1e5);
    expect(await pool.from(BigInt64Array.of(1n, 2n)).sum()).to.equal(3n);
  });

  it("is not copied if it lies in a SharedArrayBuffer", async () => {
    const shared = new Int32Array(new SharedArrayBuffer(8));
    const context = { arrivals: sharedCounter(), count: 2 };
    const sum = pool.from(shared, { chunkSize: 2, context }).filter(jobs.meet).sum();
    await until(() => Atomics.load(context.arrivals, 0) === 1);
    // The worker has the chunk already.
    Atomics.store(shared, 1, 7);
    Atomics.add(context.arrivals, 0, 1);
    expect(await sum).to.equal(7);
  });

  it("is not waited for to fill a chunk that adapts", async () => {
    const stream = new PassThrough({ objectMode: true });
    for (const n of range(100)) stream.write(n);
    const query = pool.from(stream, { context: { target: 99 } });
    expect(await query.find(jobs.isTarget)).to.equal(99);
    expect(stream.destroyed).to.equal(true);
  });

  it("gives its values before its error", async () => {
    function* failing() {
      yield* range(50);
      throw new RangeError("dry");
    }
    for (const source of [failing, fromAsync(failing)]) {
      for (const ordered of [true, false]) {
        const values = pool.from(source, { ordered, chunkSize: 8 }).toAsync();
        const seen = await values.catchError((error) => [error.message]).toArray();
        expect(seen).to.have.members([...range(50), "dry"]);
      }
    }
  });

  it("gives the values before a promise of its own that rejects", async () => {
    const values = [1, Promise.resolve(2), Promise.reject(new Error("dry")), new Promise(() => {})];
    values[2].catch(() => {});
    const query = pool.from(values, { chunkSize: 4 }).toAsync();
    expect(await query.catchError((error) => [error.message]).toArray()).to.eql([1, 2, "dry"]);
  });

  it("is refused in the name of from", async () => {
    expect(() => pool.from(42)).to.throw(TypeError, /^from: source /);
    const twice = pool.from(generateLater());
    await twice.count();
    for (const query of [twice, pool.from(() => 42), pool.from(Promise.resolve(42))]) {
      expect((await rejectionOf(query.count())).message).to.match(/^from: /);
    }
  });

  it("is iterated, and not called, if it is an iterable function", async () => {
    const both = Object.assign(() => [0], { [Symbol.iterator]: generate });
    expect(await pool.from(both).toArray()).to.eql([1, 2, 3]);
  });

  it("hears the reason of an abort", async () => {
    const controller = new AbortController();
    let heard;
    const stalled = new ReadableStream(
      { pull: () => controller.abort("enough"), cancel: (reason) => void (heard = reason) },
      { highWaterMark: 0 },
    );
    await rejectionOf(pool.from(stalled, { signal: controller.signal }).count());
    await sleep(10);
    expect(heard).to.equal("enough");
  });

  it("lets a signal through while it turns down value after value", async () => {
    const source = watched();
    const none = fromAsync(source).filter(() => false);
    const error = await rejectionOf(pool.from(none, { signal: AbortSignal.timeout(20) }).count());
    expect(error.name).to.equal("TimeoutError");
    await sleep(10);
    expect(source.closes).to.equal(1);
  });

  it("is closed behind a callback of its own that is stuck", async () => {
    const source = watched();
    const stuck = fromAsync(source).flatMap((n) => (n === 0 ? [n] : new Promise(() => {})));
    expect(await pool.from(stuck).find(jobs.isEven)).to.equal(0);
    await sleep(10);
    expect(source.closes).to.equal(1);
  });

  const unstarted = {
    "an abort": (source) => rejectionOf(pool.from(source, { signal: AbortSignal.abort() }).count()),
    "a bad call": (source) => expect(() => pool.from(source).map(1)).to.throw(),
    "a bad call of its AsyncQuery": (source) =>
      expect(() => pool.from(source).toAsync().map(1)).to.throw(),
    "a bad call that takes its query": (source) =>
      expect(() => fromAsync([]).concat(pool.from(source), 1)).to.throw(),
  };
  for (const [name, end] of Object.entries(unstarted)) {
    it(`is closed inside a Query or a promise, and not opened, after ${name}`, async () => {
      for (const wrap of [from, fromAsync, (source) => Promise.resolve(source)]) {
        const source = watched();
        await end(wrap(source));
        await sleep(5);
        expect(source).to.include({ closes: 1, pulls: 0 });
      }
      let calls = 0;
      const open = () => [++calls];
      for (const source of [open, from(open), fromAsync(open)]) await end(source);
      await sleep(5);
      expect(calls).to.equal(0);
    });
  }

  for (const isAsync of [false, true]) {
    describe(isAsync ? "that is async" : "that is sync", () => {
      const endless = (valueAt) => watched(valueAt, { isAsync });

      it("is read only a few chunks ahead of a reader that pauses", async () => {
        const source = endless();
        const values = pool.from(source, { chunkSize: 10 })[Symbol.asyncIterator]();
        await sleep(10);
        expect(source.pulls).to.equal(0);
        await meet(pool, 2);
        await values.next();
        await sleep(50);
        const { pulls } = source;
        await sleep(50);
        expect(source.pulls).to.equal(pulls).and.be.within(20, 650);
        await values.return();
      });

      it("is read a bounded way past a slow value", async () => {
        await meet(pool, 2);
        const source = endless((index) => (index === 0 ? 300 : 0));
        const query = pool.from(source, { chunkSize: 1 }).map(jobs.sleep);
        expect(await query.toAsync().first()).to.equal(300);
        expect(source.pulls).to.be.within(8, 66);
      });

      const endings = {
        "an answer": (source) => pool.from(source).some(jobs.isEven),
        "an early exit": (source) => pool.from(source).toAsync().take(3).toArray(),
        "an exit before the start": (source) => pool.from(source)[Symbol.asyncIterator]().return(),
        "a job's error": (source) => rejectionOf(pool.from(source).map(jobs.reject).count()),
        "an error in combine": (source) =>
          rejectionOf(pool.from(source).reduce(jobs.add, 0, () => Promise.reject(new Error()))),
        "a worker's exit": (source) => rejectionOf(pool.from(source).map(jobs.exit).count()),
        "a missing job": (source) => rejectionOf(pool.from(source).map(jobs.absent).count()),
        "a context that cannot be cloned": (source) =>
          rejectionOf(pool.from(source, { context: () => {} }).count()),
        "a plain function": (source) => rejectionOf(pool.from(source).some(() => true)),
        "a bad option": (source) => expect(() => pool.from(source, { chunkSize: 0 })).to.throw(),
        "a bad call of its AsyncQuery": (source) =>
          expect(() => pool.from(source).toAsync().map(1)).to.throw(),
        "an abort": (source) =>
          rejectionOf(pool.from(source, { signal: AbortSignal.timeout(20) }).count()),
        "an abort before the start": (source) =>
          rejectionOf(pool.from(source, { signal: AbortSignal.abort() }).count()),
      };
      for (const [name, end] of Object.entries(endings)) {
        it(`is closed once after ${name}`, async () => {
          const source = endless();
          await end(source);
          const { pulls } = source;
          await sleep(10);
          expect(source).to.include({ closes: 1, pulls });
        });
      }

      it("is closed once if it aborts the query itself", async () => {
        const controller = new AbortController();
        const source = endless((index) => {
          if (index === 30) controller.abort();
          return index;
        });
        await rejectionOf(pool.from(source, { signal: controller.signal }).count());
        await sleep(10);
        expect(source.closes).to.equal(1);
      });
    });
  }
});
