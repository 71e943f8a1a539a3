import FakeTimers from "@sinonjs/fake-timers";
import { expect } from "chai";
import { forbidUnhandledRejections } from "./sources.mjs";

const fakings = {
  "a fake setTimeout": ["setTimeout", "clearTimeout"],
  // Mocha and Node's streams need the real `nextTick`.
  "every clock faked": Object.keys(FakeTimers.timers).filter((name) => name !== "nextTick"),
};

/** Declares `tests(time)` once for each way of faking time. A test that leaves a timer fails. */
export function describeOnFakeClocks(title, tests) {
  for (const [faking, toFake] of Object.entries(fakings)) {
    describe(`${title}, with ${faking}`, () => {
      let clock;
      beforeEach(() => {
        clock = FakeTimers.install({ toFake });
        // If the real clock ran, the speed of the machine would show in the results.
        if (!toFake.includes("performance")) performance.now = () => 0;
      });
      afterEach(() => {
        const left = clock.countTimers();
        clock.uninstall();
        delete performance.now;
        expect(left, "timers left").to.equal(0);
      });
      forbidUnhandledRejections();
      tests(timeOf(() => clock));
    });
  }
}

function timeOf(clock) {
  const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

  /** Runs the clock until no timer is left, and gives the result of `promise`. */
  async function finish(promise) {
    const [[outcome]] = await Promise.all([Promise.allSettled([promise]), clock().runAllAsync()]);
    if (outcome.status === "rejected") throw outcome.reason;
    return outcome.value;
  }

  return {
    now: () => clock().now,
    pass: (ms) => clock().tickAsync(ms),
    sleep,
    finish,

    /** Gives each of `times` at that time. At `end` it ends, or throws `failure`. */
    async *at(times, { end = 0, failure } = {}) {
      const until = (time) => time > clock().now && sleep(time - clock().now);
      for (const time of times) {
        await until(time);
        yield time;
      }
      await until(end);
      if (failure) throw failure;
    },

    /** What a reader that takes `busyMs` over each value gets, and when: "a@10 b@20 end@20". */
    timeline(values, busyMs = 0) {
      const events = [];
      const note = (event) => events.push(`${event}@${clock().now}`);
      async function read() {
        for await (const value of values) {
          note(value);
          if (busyMs > 0) await sleep(busyMs);
        }
        return "end";
      }
      return finish(read().then(note, note)).then(() => events.join(" "));
    },
  };
}
