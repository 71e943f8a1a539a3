import { Readable } from "node:stream";
import { expect } from "chai";
import { from, fromAsync, range } from "iterwise/extensions";
import {
  into,
  memoize,
  peekable,
  span,
  tee,
  thenBy,
  orderBy,
  zip,
} from "iterwise/extensions/async";
import { tracked } from "../extensions/tracked.mjs";
import {
  collect,
  done,
  errorOf,
  forbidUnhandledRejections,
  manual,
  runAllJobs,
  trackedAsync,
} from "./support/sources.mjs";

async function* numbers() {
  yield* [1, 2, 3];
}

describe("AsyncQuery", () => {
  forbidUnhandledRejections();

  it("runs afresh over what can be read again", async () => {
    const sources = [
      [1, 2, 3],
      { 0: 1, 1: 2, 2: 3, length: 3 },
      numbers,
      async () => numbers(),
      Promise.resolve([1, 2, 3]),
      from([1, 2, 3]).toAsync(),
    ];
    for (const source of sources) {
      const query = fromAsync(source).map((x) => x * 2);
      expect([await query.sum(), await query.sum()]).to.deep.equal([12, 12]);
    }
  });

  it("refuses a second run over a one-shot source, and names memoize()", async () => {
    const oneShots = [
      numbers,
      () => [1].values(),
      () => Promise.resolve(numbers()),
      () => Readable.from([1]),
      () => new Blob(["a"]).stream(),
      () => fromAsync([1]).tee()[0],
    ];
    for (const make of oneShots) {
      for (const query of [fromAsync(make()), fromAsync([0]).concat(make())]) {
        await query.consume();
        expect(await errorOf(query.toArray()))
          .to.be.an.instanceOf(TypeError)
          .with.property("message")
          .that.includes("memoize()");
      }
    }
  });

  it("refuses what is no source", async () => {
    expect(() => fromAsync(5)).to.throw(TypeError, "fromAsync: source must be iterable, got 5");
    expect((await errorOf(fromAsync(Promise.resolve(5)).toArray())).message).to.include("got 5");
    expect(
      await errorOf(
        fromAsync([1])
          .flatMap(() => "ab")
          .toArray(),
      ),
    ).to.be.an.instanceOf(TypeError);
  });

  it("closes one-shot sources that are never reached, wherever they are", async () => {
    const wrappers = [
      (source) => source,
      (source) => Promise.resolve(source),
      (source) => fromAsync(source).compact(),
      (source) => fromAsync([]).zip(source),
    ];
    const exits = [
      (other) => fromAsync([1]).concat(other).first(),
      (other) => errorOf(fromAsync([1]).concat(other).atLeast(-1)),
      (other) =>
        errorOf(
          fromAsync(() => 5)
            .concat(other)
            .toArray(),
        ),
      (other) => fromAsync([1]).concat(other).memoize().dispose(),
    ];
    for (const wrap of wrappers) {
      for (const exit of exits) {
        const source = trackedAsync([1]);
        await exit(wrap(source));
        await runAllJobs();
        expect(source).to.include({ pulls: 0, closes: 1 });
      }
    }
  });

  it("closes a sync Query's one-shot source that is never reached", async () => {
    for (const wrap of [(query) => query, (query) => query.toAsync(), fromAsync]) {
      const [source, kept] = [tracked([1]), tracked([1])];
      const others = [from(source).compact(), from(kept).keepOpen(), from(() => expect.fail())];
      expect(
        await fromAsync([0])
          .concat(...others.map(wrap))
          .first(),
      ).to.equal(0);
      expect(source).to.include({ pulls: 0, closes: 1 });
      expect(kept).to.include({ pulls: 0, closes: 0 });
    }
  });

  it("made by toAsync, closes the Query's one-shot source on a bad argument", () => {
    const source = tracked([1]);
    expect(() => from(source).compact().toAsync().take(-1)).to.throw(RangeError);
    expect(source).to.include({ pulls: 0, closes: 1 });
  });

  it("closes the sources when one of them cannot be opened", () => {
    const [source, later, locked] = [trackedAsync([1]), trackedAsync([1]), new ReadableStream()];
    locked.getReader();
    expect(() => zip(source, locked, later)).to.throw(TypeError);
    expect([source.closes, later.closes]).to.deep.equal([1, 1]);
  });

  it("closes a source that a callback delivers after the exit", async () => {
    const chains = [
      (late) => fromAsync([1]).selectMany(late),
      (late) => fromAsync(Promise.reject("broken")).catchError(late),
      fromAsync,
    ];
    for (const chain of chains) {
      let deliver;
      const source = trackedAsync([1]);
      const iterator = chain(() => new Promise((resolve) => (deliver = resolve)))[
        Symbol.asyncIterator
      ]();
      const pending = iterator.next();
      await runAllJobs();
      await iterator.return();
      deliver(source);
      await runAllJobs();
      expect(await pending).to.deep.equal(done);
      expect(source).to.include({ pulls: 0, closes: 1 });
    }
  });

  it("holds the rejection of a later source until it is reached", async () => {
    const source = manual();
    const error = errorOf(fromAsync(source).concat(Promise.reject("broken")).toArray());
    await runAllJobs();
    await source.end();
    expect(await error).to.equal("broken");
  });

  it("reports an error of closing, unless another came first", async () => {
    const failsToClose = () => ({
      ...trackedAsync([1, 2]),
      return: () => Promise.reject("closing"),
    });
    expect(await errorOf(fromAsync(failsToClose()).first())).to.equal("closing");
    expect(await errorOf(fromAsync([]).zip(failsToClose(), failsToClose()).toArray())).to.equal(
      "closing",
    );
    expect(
      await errorOf(
        fromAsync(failsToClose())
          .tap(() => Promise.reject("first"))
          .toArray(),
      ),
    ).to.equal("first");
  });

  it("flattens async iterables and streams, keeps strings whole, and refuses a cycle", async () => {
    const nested = ["ab", [numbers(), [Promise.resolve(4)]], Readable.from([[5]])];
    expect(await fromAsync(nested).flat(Infinity).toArray()).to.deep.equal(["ab", 1, 2, 3, 4, 5]);
    const cyclic = [];
    cyclic.push(cyclic);
    expect(await errorOf(fromAsync(cyclic).flat(Infinity).toArray())).to.be.an.instanceOf(
      TypeError,
    );
  });

  it("awaits the members of an inner array of any length, in order", async () => {
    const long = [...range(3000)];
    const inners = [[1, Promise.resolve(2), 3], long];
    expect(
      await fromAsync(inners)
        .flatMap((inner) => inner)
        .buffered(4)
        .toArray(),
    ).to.deep.equal([1, 2, 3, ...long]);
    const broken = fromAsync([1]).selectMany(() => [1, Promise.reject("broken")]);
    expect(await errorOf(broken.toArray())).to.equal("broken");
  });

  it("offers thenBy only on an ordering that has not started", async () => {
    expect(() => fromAsync([]).thenBy("a")).to.throw(
      TypeError,
      "thenBy: source must be an ordering",
    );
    const started = orderBy([2, 1], (x) => x);
    await started.next();
    expect(() => thenBy(started, (x) => x)).to.throw(
      TypeError,
      "thenBy: source must be an ordering",
    );
  });

  it("selects the first few of an ordering with few comparisons", async () => {
    let comparisons = 0;
    const compare = (a, b) => (comparisons++, a - b);
    const scattered = fromAsync(range(10_000)).map((x) => (x * 7919) % 10_000);
    expect(await scattered.order({ compare }).take(3).toArray()).to.deep.equal([0, 1, 2]);
    expect(comparisons).to.be.below(15_000);
  });

  it("hands itself to into, which closes a source on a bad collector", () => {
    const query = fromAsync([1]);
    expect(query.into((self) => self)).to.equal(query);
    const source = trackedAsync([1]);
    expect(() => into(source, 1)).to.throw(TypeError, "into: collector must be a function");
    expect(source.closes).to.equal(1);
  });

  it("keeps the stack flat on long inputs, long chains and deep nesting", async () => {
    const many = fromAsync(range(100_000));
    expect(await many.reject(() => true).count()).to.equal(0);
    expect(await many.selectMany(() => []).count()).to.equal(0);
    const busy = many
      .zip(many)
      .merge([])
      .mapConcurrent(([x]) => x, { concurrency: 4 })
      .timeout(1e6)
      .batch({ size: 1 });
    expect(await busy.tee(1)[0].reverse().count()).to.equal(100_000);

    let [chain, others, nested] = [fromAsync([1, 2]), fromAsync([1]), [1]];
    for (let level = 0; level < 10_000; level++) {
      chain = level % 2 ? chain.compact() : chain.concat([]);
      others = fromAsync([]).concat(others);
      nested = [nested];
    }
    expect([
      await chain.first(),
      await others.first(),
      await fromAsync(nested).flat(Infinity).first(),
    ]).to.deep.equal([1, 1, 1]);
  });
});

describe("async sharing", () => {
  forbidUnhandledRejections();

  it("tee makes one pull for readers that wait together, and outlives one that leaves", async () => {
    const source = manual();
    const [left, right] = tee(source);
    const calls = [left.next(), right.next()];
    await left.return();
    expect(source).to.include({ closes: 0 }).and.to.have.property("pending").with.length(1);
    await source.give("a");
    expect(await Promise.all(calls)).to.deep.equal([done, { value: "a", done: false }]);
    await right.return();
    expect(source.closes).to.equal(1);
  });

  it("span can be read in either order", async () => {
    const [prefix, rest] = span(numbers(), async (x) => x < 2);
    expect([await collect(rest), await collect(prefix)]).to.deep.equal([[2, 3], [1]]);
  });

  it("memoize pulls each value once, and fails past them once disposed", async () => {
    const source = trackedAsync([1, 2, 3]);
    const memo = memoize(source);
    const firstTwo = () => fromAsync(memo).take(2).toArray();
    expect(await Promise.all([firstTwo(), firstTwo()])).to.deep.equal([
      [1, 2],
      [1, 2],
    ]);
    expect(source).to.include({ pulls: 2, closes: 0 });
    await memo[Symbol.asyncDispose ?? Symbol.for("Symbol.asyncDispose")]();
    expect(source.closes).to.equal(1);
    expect(await firstTwo()).to.deep.equal([1, 2]);
    expect((await errorOf(collect(memo))).message).to.equal(
      "memoize: disposed before the source ended",
    );
  });

  it("peekable answers peeks and calls in the order they were made", async () => {
    const values = peekable(numbers());
    const answers = await Promise.all([
      values.peek(),
      values.next(),
      values.peekMany(5),
      values.next(),
      values.next(),
      values.peek(),
      values.next(),
    ]);
    const at = (value) => ({ value, done: false });
    expect(answers).to.deep.equal([at(1), at(1), [2, 3], at(2), at(3), done, done]);
  });

  it("peekable keeps what it has seen after an error, and closes on a bad count", async () => {
    const values = peekable(trackedAsync([1], { failure: "broken" }));
    expect(await errorOf(values.peekMany(2))).to.equal("broken");
    expect(await collect(values)).to.deep.equal([1]);
    const source = trackedAsync([1]);
    expect(await errorOf(peekable(source).peekMany(-1))).to.be.an.instanceOf(RangeError);
    expect(source.closes).to.equal(1);
  });
});
