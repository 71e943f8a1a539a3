import { expect } from "chai";
import { finalize, from, fromAsync, retry, take } from "iterwise/extensions";
import * as asyncOperators from "iterwise/extensions/async";

const failure = new SyntaxError("from the run");
const fail = () => {
  throw failure;
};
const failToFinalize = () => {
  throw new EvalError("from the action");
};
const pause = (ms = 1) => new Promise((resolve) => setTimeout(resolve, ms));

/** The error that `run` throws or rejects with. */
async function errorOf(run) {
  try {
    await run();
  } catch (error) {
    return error;
  }
  throw new Error("expected a failure");
}

const ways = {
  sync: {
    start: from,
    functions: { finalize, take },
    iteratorOf: (query) => query[Symbol.iterator](),
    logging: (log, event) => () => ({ length: log.push(event) }),
  },
  async: {
    start: fromAsync,
    functions: asyncOperators,
    iteratorOf: (query) => query[Symbol.asyncIterator](),
    logging: (log, event, ms) => async () => (await pause(ms), { length: log.push(event) }),
  },
};

for (const [way, { start, functions, iteratorOf, logging }] of Object.entries(ways)) {
  describe(`finalize, ${way}`, () => {
    let log, action, endless;
    beforeEach(() => {
      log = [];
      action = logging(log, "finalized", 1);
      endless = { next: () => ({ done: false, value: 1 }), return: logging(log, "closed", 5) };
      if (way === "async") endless[Symbol.asyncIterator] = () => endless;
    });

    it("acts once for each run that reaches its end", async () => {
      const query = start([1, 2]).finalize(action);
      expect(log).to.deep.equal([]);
      expect([await query.toArray(), await query.count()]).to.deep.equal([[1, 2], 2]);
      expect(log).to.deep.equal(["finalized", "finalized"]);
    });

    const endings = {
      "an early exit": (query) => query.first(),
      "take(0)": (query) => query.take(0).toArray(),
      "a later callback's error": (query) => errorOf(() => query.map(fail).toArray()),
      "a return before the first pull": async (query) => {
        const iterator = iteratorOf(query);
        await iterator.return();
        await iterator.return();
      },
    };
    for (const [ending, end] of Object.entries(endings)) {
      it(`acts after the source has closed, on ${ending}`, async () => {
        await end(start(endless).finalize(action));
        expect(log).to.deep.equal(["closed", "finalized"]);
      });
    }

    it("acts before catchError's handler", async () => {
      const query = start(endless).map(fail).finalize(action);
      expect(await query.catchError(() => [...log]).toArray()).to.eql(["closed", "finalized"]);
    });

    it("acts from first to last when a source fails to open", async () => {
      const query = start(fail).concat(endless).finalize(action).finalize(logging(log, "again"));
      expect(await errorOf(() => query.toArray())).to.equal(failure);
      expect(log).to.deep.equal(["closed", "finalized", "again"]);
    });

    it("acts when its function fails to open the source", async () => {
      expect(await errorOf(() => functions.finalize(fail, action))).to.equal(failure);
      await pause(10);
      expect(log).to.deep.equal(["finalized"]);
    });

    it("only closes the source of a query that never runs", async () => {
      expect(() => start(endless).finalize(action).take(-1)).to.throw(RangeError);
      await errorOf(() => start([1]).finalize(action).forEach("no function"));
      await start([1])
        .concat(start([2]).finalize(action))
        .first();
      await pause(20);
      expect(log).to.deep.equal(["closed"]);
    });

    it("acts when a refused call closes an iterator, whose run has started", async () => {
      expect(() => functions.take(functions.finalize([1], action), -1)).to.throw(RangeError);
      await pause(20);
      expect(log).to.deep.equal(["finalized"]);
    });

    it("throws the action's error, unless the run or its closing has failed", async () => {
      const finalized = (source) => start(source).finalize(failToFinalize);
      expect(await errorOf(() => finalized([1]).toArray())).to.be.instanceOf(EvalError);
      expect(await errorOf(() => finalized(start([1]).map(fail)).toArray())).to.equal(failure);
      expect(await errorOf(() => finalized(fail).toArray())).to.equal(failure);
      const unclosable = { next: endless.next, return: fail };
      expect(await errorOf(() => finalized(unclosable).first())).to.equal(failure);
    });

    it("can be chained 1,000 times", async () => {
      let query = start([1, 2]);
      for (let count = 0; count < 1000; count++) query = query.finalize(() => log.push(count));
      expect(await query.first()).to.equal(1);
      expect(log).to.deep.equal([...Array(1000).keys()]);
    });
  });
}

describe("finalize, when the reader gives up", () => {
  const never = () => new Promise(() => {});
  let log;
  beforeEach(() => void (log = []));
  const finalized = (source) => fromAsync(source).finalize(() => log.push("finalized"));
  const sourceOf = (methods) => ({ [Symbol.asyncIterator]: () => methods });

  it("acts after a timeout, though the source is stuck in a pull", async () => {
    const stuck = sourceOf({ next: never, return: () => (log.push("closed"), never()) });
    expect((await errorOf(() => finalized(stuck).timeout(1).first())).name).to.eql("TimeoutError");
    await pause();
    expect(log).to.deep.equal(["closed", "finalized"]);
  });

  const waitersFor = {
    "a promise": (connect) => fromAsync(connect()),
    "a function": (connect) => fromAsync(connect),
    "a shared function": (connect) => fromAsync(connect).share(),
    retry: (connect) => fromAsync(retry(connect)),
    flatMap: (connect) => fromAsync([1]).flatMap(connect),
    mergeMap: (connect) => fromAsync([1]).mergeMap(connect, { concurrency: 1 }),
    switchMap: (connect) => fromAsync([1]).switchMap(connect),
  };
  for (const [name, waitFor] of Object.entries(waitersFor)) {
    it(`acts for a query that ${name} gives after the reader has left`, async () => {
      const stop = new AbortController();
      let arrive;
      const connect = () => new Promise((resolve) => (arrive = resolve));
      const reading = waitFor(connect).until(stop.signal).toArray();
      while (!arrive) await pause();
      stop.abort();
      expect(await reading).to.deep.equal([]);
      arrive(finalized({ next: () => log.push("pulled"), return: () => (log.push("closed"), {}) }));
      await pause();
      expect(log).to.deep.equal(["closed", "finalized"]);
    });
  }

  it("does not act for a promised query that no run has waited for", async () => {
    expect(() => fromAsync(Promise.resolve(finalized([2]))).take(-1)).to.throw(RangeError);
    await pause();
    expect(log).to.deep.equal([]);
  });

  it("acts when a timeout cuts short the wait for the source to close", async () => {
    const stuck = sourceOf({ next: async () => ({ done: false, value: 1 }), return: never });
    expect(await finalized(stuck).timeout(20).first()).to.equal(1);
    await pause();
    expect(log).to.deep.equal(["finalized"]);
  });

  it("waits for an idle source to close after an abort", async () => {
    async function* slowToClose() {
      try {
        yield 1;
      } finally {
        await pause();
        log.push("closed");
      }
    }
    const controller = new AbortController();
    await finalized(slowToClose).withSignal(controller.signal)[Symbol.asyncIterator]().next();
    controller.abort();
    await pause(20);
    expect(log).to.deep.equal(["closed", "finalized"]);
  });

  it("acts under a signal that was aborted before the run", async () => {
    const query = finalized([1]).withSignal(AbortSignal.abort(failure));
    expect(await errorOf(() => query.toArray())).to.equal(failure);
    await pause();
    expect(log).to.deep.equal(["finalized"]);
  });
});
