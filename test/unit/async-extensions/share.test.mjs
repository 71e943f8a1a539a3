import { AsyncLocalStorage } from "node:async_hooks";
import { expect } from "chai";
import { channel, fromAsync, range, repeat } from "iterwise/extensions";
import {
  collect,
  errorOf,
  forbidUnhandledRejections,
  manual,
  runAllJobs,
  trackedAsync,
  watch,
} from "./support/sources.mjs";

const join = (shared) => shared[Symbol.asyncIterator]();

describe("share", () => {
  forbidUnhandledRejections();

  it("gives each reader the values from when it joins, and then the end", async () => {
    const values = channel();
    const shared = fromAsync(values).share();
    const early = shared.toArray();
    await values.send(1);
    await runAllJobs();
    const late = shared.toArray();
    await values.send(2);
    values.close();
    expect(await Promise.all([early, late])).to.deep.equal([[1, 2], [2]]);
  });

  it("opens the source for the first reader, closes it after the last, and opens it again", async () => {
    const runs = [];
    const shared = fromAsync(() => runs[runs.push(trackedAsync([1, 2, 3])) - 1]).share();
    await runAllJobs();
    expect(runs).to.have.length(0);
    const [first, second] = [join(shared), join(shared)];
    await first.next();
    await first.return();
    expect(runs.map(({ closes }) => closes)).to.deep.equal([0]);
    await second.return();
    expect(runs.map(({ closes }) => closes)).to.deep.equal([1]);
    expect(await shared.toArray()).to.deep.equal([1, 2, 3]);
    expect(await shared.first()).to.equal(1);
    expect(runs).to.have.length(3);
  });

  it("refuses a second run over a source that can be read once", async () => {
    const shared = fromAsync(trackedAsync([1, 2])).share();
    await shared.first();
    expect(await errorOf(shared.first())).to.be.instanceOf(TypeError);
  });

  it("gives an error to every reader, after the values in its buffer", async () => {
    const shared = fromAsync(trackedAsync([1, 2], { failure: "error" })).share();
    const [quick, slow] = [join(shared), join(shared)];
    const rest = (reader) =>
      fromAsync(reader)
        .catchError((error) => [error])
        .toArray();
    expect(await rest(quick)).to.deep.equal([1, 2, "error"]);
    expect(await rest(slow)).to.deep.equal([1, 2, "error"]);
  });

  it("lets the slowest reader set the pace, until it leaves", async () => {
    const source = trackedAsync([...range(100)]);
    const shared = fromAsync(source).share();
    const idle = join(shared);
    const counting = watch(shared.count());
    await runAllJobs();
    expect(source.pulls).to.equal(17);
    await idle.return();
    await runAllJobs();
    expect(counting).to.deep.equal({ value: 100 });
  });

  const idleReaderGets = {
    dropOldest: [3, 4],
    dropNewest: [0, 1],
    error: [0, 1, "RangeError"],
  };
  for (const [overflow, expected] of Object.entries(idleReaderGets)) {
    it(`with ${overflow}, lets a reader that is behind hold up no other`, async () => {
      const shared = fromAsync(range(5)).share({ capacity: 2, overflow });
      const idle = fromAsync(join(shared)).catchError(({ name }) => [name]);
      expect(await shared.toArray()).to.deep.equal([0, 1, 2, 3, 4]);
      expect(await collect(idle)).to.deep.equal(expected);
    });
  }

  it("keeps no stale values for a new reader while the only other has stalled", async () => {
    const values = channel({ capacity: 100 });
    const shared = fromAsync(values).share({ capacity: 1, overflow: "dropOldest" });
    const stalled = join(shared);
    await Promise.all([stalled.next(), values.send(0)]);
    for (const value of [1, 2, 3]) {
      await values.send(value);
      await runAllJobs();
    }
    const late = shared.first();
    await runAllJobs();
    await values.send(4);
    expect([await late, (await stalled.next()).value]).to.deep.equal([4, 4]);
    await stalled.return();
  });

  it("reads on when all its readers have stalled, until they fail", async () => {
    let resolve;
    const closed = new Promise((settle) => (resolve = settle));
    const stalled = join(
      fromAsync(range(Infinity)).finalize(resolve).share({ capacity: 2, overflow: "error" }),
    );
    await stalled.next();
    await closed;
    const rest = fromAsync(stalled).catchError(({ name }) => [name]);
    expect(await rest.toArray()).to.deep.equal([1, 2, "RangeError"]);
  });

  it("lets a reader with more steps keep up through a burst", async () => {
    const shared = fromAsync(range(500)).share({ overflow: "error" });
    const longer = fromAsync(shared.map(async (n) => n).toReadableStream());
    expect(await Promise.all([shared.count(), longer.count()])).to.deep.equal([500, 500]);
  });

  it("does not keep the source open for a reader that has overflowed", async () => {
    const source = trackedAsync([...range(100)]);
    const shared = fromAsync(source).share({ capacity: 1, overflow: "error" });
    join(shared);
    await shared.take(5).count();
    expect(source.closes).to.equal(1);
  });

  it("lets the last reader leave a source that is stuck", async () => {
    const source = manual();
    const reader = join(fromAsync(source).share());
    const pulling = reader.next();
    await runAllJobs();
    await Promise.all([reader.return(), pulling]);
    expect(source.closes).to.equal(1);
  });

  it("lets a reader join a source that never waits", async () => {
    const shared = fromAsync(repeat(0, 5e7)).share();
    const late = runAllJobs().then(() => shared.first());
    expect(await shared.until(late).count()).to.be.below(5e7);
  });

  it("keeps each reader's async context", async () => {
    const storage = new AsyncLocalStorage();
    const values = channel();
    const stores = fromAsync(values)
      .share()
      .map(() => storage.getStore());
    const reading = ["a", "b"].map((name) => storage.run(name, () => stores.take(2).join("")));
    await storage.run("sender", () => Promise.all([values.send(1), values.send(2)]));
    expect(await Promise.all(reading)).to.deep.equal(["aa", "bb"]);
    storage.disable();
  });
});
