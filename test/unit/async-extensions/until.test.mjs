import { AsyncLocalStorage } from "node:async_hooks";
import { getEventListeners } from "node:events";
import { expect } from "chai";
import { fromAsync, interval, retry } from "iterwise/extensions";
import { describeOnFakeClocks } from "./support/clock.mjs";
import {
  done,
  errorOf,
  never,
  stalledStream,
  stuckAfter,
  trackedAsync,
} from "./support/sources.mjs";

describeOnFakeClocks("until", ({ finish, pass, sleep, timeline }) => {
  function abortedAfter(ms, reason) {
    const controller = new AbortController();
    setTimeout(() => controller.abort(reason), ms);
    return controller.signal;
  }

  for (const [kind, after] of Object.entries({ signal: abortedAfter, promise: sleep })) {
    describe(`a ${kind}`, () => {
      it("ends a pull that waits, with no error", async () => {
        expect(await timeline(fromAsync(interval(10)).until(after(25)))).to.equal(
          "0@10 1@20 end@25",
        );
      });

      it("lets what follows finish all that it has started", async () => {
        const batches = fromAsync(interval(10))
          .until(after(35))
          .mapConcurrent((n) => sleep(100).then(() => n), { concurrency: 8 })
          .batch({ size: 2 });
        expect(await timeline(batches)).to.equal("0,1@120 2@130 end@130");
      });

      it("closes the source at once and only once, though the reader is busy", async () => {
        const source = trackedAsync([1, 2, 3]);
        const iterator = fromAsync(source).until(after(10))[Symbol.asyncIterator]();
        await iterator.next();
        await pass(10);
        expect(source).to.include({ pulls: 1, closes: 1 });
        expect(await iterator.next()).to.deep.equal(done);
        expect(source).to.include({ pulls: 1, closes: 1 });
      });

      it("does not wait for a source that is stalled", async () => {
        const failing = () => retry(() => Promise.reject("down"), { delayMs: 1e6 });
        const mapping = () => fromAsync([1]).map(never).buffered(2);
        for (const source of [stuckAfter, stalledStream, failing, mapping, never]) {
          const ending = fromAsync(source).until(after(10)).toArray();
          await pass(10);
          expect(await ending).to.deep.equal([]);
        }
      });

      it("waits for an idle source to close, and reports its error", async () => {
        const source = trackedAsync([1, 2]);
        source.return = () => sleep(100).then(() => Promise.reject("failed"));
        expect(await timeline(fromAsync(source).until(after(10)), 20)).to.equal("1@0 failed@110");
      });

      it("lets a timeout after it give up on that closing", async () => {
        const source = Object.assign(trackedAsync([1, 2]), { return: never });
        const values = fromAsync(source).until(after(10)).timeout(50);
        expect(await timeline(values, 20)).to.match(/^1@0 TimeoutError.*@70$/);
      });

      it("gives an empty run once it has come, and closes the source unread", async () => {
        const end = after(1);
        await pass(1);
        const source = trackedAsync([1]);
        expect(await fromAsync(source).until(end).toArray()).to.deep.equal([]);
        expect(source).to.include({ pulls: 0, closes: 1 });
      });

      it("resumes the reader in its own async context", async () => {
        const storage = new AsyncLocalStorage();
        const end = storage.run("outsider", after, 10);
        const seen = fromAsync(never)
          .until(end)
          .append(0)
          .map(() => storage.getStore());
        expect(await finish(storage.run("reader", () => seen.toArray()))).to.deep.equal(["reader"]);
        storage.disable();
      });
    });
  }

  it("fails the run with a rejection, whether that comes before it, in a pull or between two", async () => {
    const rejectedAfter = (ms) => sleep(ms).then(() => Promise.reject("failed"));
    expect(await timeline(fromAsync(stuckAfter(1)).until(rejectedAfter(10)))).to.equal(
      "1@0 failed@10",
    );
    expect(await timeline(fromAsync("ab").until(rejectedAfter(10)), 20)).to.equal("a@10 failed@30");
    const late = fromAsync("ab").until(Promise.reject(undefined));
    await pass(1);
    expect(await errorOf(late.toArray())).to.equal(undefined);
  });

  it("passes the values through with undefined", async () => {
    expect(await fromAsync("ab").until(undefined).join("")).to.equal("ab");
  });

  it("tells the source the signal's reason", async () => {
    const stream = stalledStream();
    await finish(fromAsync(stream).until(abortedAfter(1, "stop")).consume());
    expect(stream.reasons).to.deep.equal(["stop"]);
  });

  it("leaves no listener, and waits for a promise once, however many runs there are", async () => {
    const { signal } = new AbortController();
    let waits = 0;
    // oxlint-disable-next-line unicorn/no-thenable -- counts who waits for it
    const thenable = { then: () => waits++ };
    for (let run = 0; run < 3; run++) await fromAsync("ab").until(signal).until(thenable).first();
    expect([waits, getEventListeners(signal, "abort")]).to.deep.equal([1, []]);
  });
});
