// What holds for everything that follows a program's signal.
import { getEventListeners } from "node:events";
import { expect } from "chai";
import { fromAsync, limiter, withRetry } from "iterwise/extensions";
import { errorOf, forbidUnhandledRejections, never, runAllJobs } from "./support/sources.mjs";

/** Each gives a promise that only the signal can settle. */
const followers = {
  withSignal: (signal) => fromAsync(never).withSignal(signal).count(),
  withRetry: (signal) => withRetry(never, { signal }),
};

/** A signal as the abort-controller package makes it, with no `reason`. */
class OldSignal extends EventTarget {
  aborted = false;

  abort() {
    this.aborted = true;
    this.dispatchEvent(new Event("abort"));
  }
}

describe("a program's signal", () => {
  forbidUnhandledRejections();

  it("is pointed to when its controller is given instead", async () => {
    const until = (signal) => fromAsync(never).until(signal).count();
    const run = (signal) => limiter({ concurrency: 1 }).run(never, { signal });
    for (const follow of [...Object.values(followers), until, run]) {
      const refusalOf = (value) => errorOf(Promise.resolve(value).then(follow));
      expect((await refusalOf(new AbortController())).message).to.match(/\. Pass its signal$/);
      expect((await refusalOf({})).message).to.match(/got an object$/);
    }
  });

  for (const [name, follow] of Object.entries(followers)) {
    it(`makes ${name} reject with an AbortError if it has no reason`, async () => {
      const signal = new OldSignal();
      const during = errorOf(follow(signal));
      await runAllJobs();
      signal.abort();
      for (const error of [await during, await errorOf(follow(signal))]) {
        expect(error).to.be.an.instanceOf(Error).that.includes({ name: "AbortError" });
      }
    });

    it(`makes ${name} reject with a reason that is falsy`, async () => {
      for (const reason of [null, 0, ""]) {
        expect(await errorOf(follow(AbortSignal.abort(reason)))).to.equal(reason);
      }
    });
  }

  it("has one listener however many follow it, so that Node warns of no leak", async () => {
    const controller = new AbortController();
    const { signal } = controller;
    const all = [...Object.values(followers), () => fromAsync(never).until(signal).count()];
    const runs = Promise.allSettled(all.flatMap((follow) => Array(12).fill(signal).map(follow)));
    await fromAsync([1]).withSignal(signal).count();
    expect(getEventListeners(signal, "abort")).to.have.length(1);
    controller.abort("stop");
    const outcomes = new Set((await runs).map(({ reason, value }) => reason ?? value));
    expect([...outcomes]).to.deep.equal(["stop", 0]);
    expect(getEventListeners(signal, "abort")).to.deep.equal([]);
  });

  it("is followed again after all have left it", async () => {
    const controller = new AbortController();
    await fromAsync([1]).withSignal(controller.signal).count();
    const error = errorOf(followers.withSignal(controller.signal));
    controller.abort("stop");
    expect(await error).to.equal("stop");
  });
});
