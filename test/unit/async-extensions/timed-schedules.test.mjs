// SCHEDULES=100000 SEED=7 npx mocha test/unit/async-extensions/timed-schedules.test.mjs
import { AsyncResource } from "node:async_hooks";
import { getEventListeners } from "node:events";
import FakeTimers from "@sinonjs/fake-timers";
import { expect } from "chai";
import fc from "fast-check";
import { fromAsync } from "iterwise/extensions";
import { forbidUnhandledRejections, runAllJobs, watch } from "./support/sources.mjs";
import { anyScript, links, starts, storage, TimedWorld } from "./support/timed-world.mjs";

const anyOf = (table) => fc.tuple(fc.constantFrom(...Object.keys(table)), anyScript);
const anyCase = fc.record({
  start: anyOf(starts),
  chain: fc.array(anyOf(links), { minLength: 1, maxLength: 3 }),
  leavesAfter: fc.constantFrom(1, 2, 5, Infinity),
  abortsAt: fc.oneof(fc.nat(15), fc.constant(100)),
});

async function checkCase(clock, { start: [startName, script], chain, leavesAfter, abortsAt }) {
  const world = new TimedWorld();
  const controller = new AbortController();
  const query = chain.reduce(
    (source, [name, each]) => links[name](source, world, each),
    fromAsync(starts[startName](world, script)),
  );
  const visit = (_, index) => (world.checkContext(), index + 1 >= leavesAfter);
  const read = () => query.withSignal(controller.signal).some(visit);
  const run = watch(storage.run("reader", read));
  void world.sleep(abortsAt).then(() => controller.abort("aborted"));

  const isOver = () => Object.keys(run).length > 0;
  for (await runAllJobs(); !isOver() && !controller.signal.aborted; await runAllJobs())
    clock.next();
  expect(isOver(), "the run is over").to.equal(true);
  expect(clock.countTimers(), "timers").to.equal(world.timers);
  expect(
    world.works.every((isSettled) => isSettled()),
    "work is over or aborted",
  ).to.equal(true);
  expect(getEventListeners(controller.signal, "abort")).to.deep.equal([]);

  // What was under way comes to its end, and must start nothing.
  const started = world.works.length;
  for (; clock.countTimers() > 0; await runAllJobs()) clock.next();
  expect(world.works).to.have.length(started);
  const faults = [...world.faults, ...world.checks.map((check) => check())];
  expect(faults.filter(Boolean).join("; ")).to.equal("");
}

describe("stream operators under random schedules in time", function () {
  this.timeout(0);
  forbidUnhandledRejections();

  it("leave no source, work, timer or listener after any ending, and keep the context", async () => {
    const toFake = ["Date", "performance", "setTimeout", "clearTimeout"];
    const clock = FakeTimers.install({ toFake });
    // A real timer calls back in the context that set it.
    const setFakeTimer = clock.setTimeout;
    const setBoundTimer = (callback, ms) => setFakeTimer(AsyncResource.bind(callback), ms);
    clock.setTimeout = Object.assign(setBoundTimer, setFakeTimer);
    const property = fc.asyncProperty(anyCase, (schedule) => {
      clock.reset();
      return storage.run("an outsider", checkCase, clock, schedule);
    });
    try {
      await fc.assert(property, {
        seed: Number(process.env.SEED ?? 1),
        numRuns: Number(process.env.SCHEDULES ?? 500),
      });
    } finally {
      clock.uninstall();
      storage.disable();
    }
  });
});
