// A source that never waits must let the event loop turn, whatever a host or a test has done to time.
import { expect } from "chai";
import { inChild } from "../../support/child.mjs";

/** Runs endless chains that only a real timer can end, and says how each has ended. */
async function endChains({ host, isBeforeLoading }) {
  const { default: FakeTimers } = await import("@sinonjs/fake-timers");
  const { mock } = await import("node:test");
  const realSetTimeout = setTimeout;
  let advance = () => {};

  function fakeAll() {
    const toFake = Object.keys(FakeTimers.timers).filter((name) => name !== "nextTick");
    const clock = FakeTimers.install({
      toFake: toFake.filter((name) => name in globalThis || name === "hrtime"),
    });
    advance = () => clock.tick(1);
  }
  function setClocks(now) {
    Date.now = performance.now = now;
  }
  function remove(...names) {
    for (const name of names) delete globalThis[name];
  }
  let readings = 0;
  const hosts = {
    "plain Node": () => {},
    "frozen clocks": () => setClocks(() => 5),
    "clocks that step back": () => setClocks(() => -readings++),
    "clocks that move once": () => setClocks(() => (readings++ === 0 ? 0 : 1)),
    "no performance": () => remove("performance"),
    "no setImmediate": () => remove("setImmediate", "clearImmediate"),
    "only timers, as in jsdom": () => remove("setImmediate", "clearImmediate", "MessageChannel"),
    "a setImmediate that is a microtask": () =>
      (globalThis.setImmediate = (f) => queueMicrotask(f)),
    "fake timers": fakeAll,
    "fake timers, as in jsdom": () => (hosts["only timers, as in jsdom"](), fakeAll()),
    "the mock timers of node:test": () => mock.timers?.enable(),
  };

  if (isBeforeLoading) hosts[host]();
  const { fromAsync, repeat, retry } = await import("iterwise/extensions");
  if (!isBeforeLoading) hosts[host]();

  // A run that is never interrupted ends by itself, and so fails the test instead of hanging it.
  const endless = fromAsync(repeat(0, 5e6)).tap(() => advance());
  const none = () => false;
  const chains = [
    (signal) => endless.filter(none).withSignal(signal),
    (signal) => endless.timeout(1e9).filter(none).withSignal(signal),
    (signal) => endless.withSignal(signal).timeout(1e9),
    (signal) => endless.timeout(1e9).tap(() => signal.throwIfAborted()),
    (signal) => endless.batch({ size: 2, maxWaitMs: 1e9 }).filter(none).withSignal(signal),
    (signal) =>
      endless
        .filter(none)
        .until(signal)
        .finalize(() => signal.throwIfAborted()),
    (signal) => fromAsync(retry(() => endless, { timeoutMs: 1e9 })).withSignal(signal),
  ];
  const endings = new Set();
  for (const chain of chains) {
    const controller = new AbortController();
    realSetTimeout(() => controller.abort("aborted"), 1);
    endings.add(await chain(controller.signal).count().catch(String));
  }
  return [...endings];
}

/** How many values are judged, if each takes 20 ms by the clock, before an abort is noticed. */
async function countSlowValues() {
  let time = 0;
  performance.now = () => time;
  const { fromAsync, range } = await import("iterwise/extensions");
  const controller = new AbortController();
  setImmediate(() => controller.abort());
  const slow = fromAsync(range(1000)).filter(() => void (time += 20));
  await slow
    .withSignal(controller.signal)
    .count()
    .catch(() => {});
  return time / 20;
}

/** Counts values that each come at once, under a limit that any turn of the event loop would pass. */
async function countUnderTightTimeout() {
  const { fromAsync, range } = await import("iterwise/extensions");
  globalThis.setTimeout = setImmediate;
  globalThis.clearTimeout = clearImmediate;
  // A slice ends every thousand readings, and a pull reads the clock only a few times.
  let time = 0;
  performance.now = () => (time += 0.01);
  return fromAsync(range(300_000))
    .filter((n) => n % 100 === 0)
    .timeout(1)
    .count();
}

describe("a chain with a timer or a signal", () => {
  const hosts = [
    "plain Node",
    "frozen clocks",
    "clocks that step back",
    "clocks that move once",
    "no performance",
    "no setImmediate",
    "only timers, as in jsdom",
    "a setImmediate that is a microtask",
    "fake timers",
    "fake timers, as in jsdom",
    "the mock timers of node:test",
  ];
  for (const host of hosts) {
    it(`lets the event loop turn with ${host}, from before or after we load`, () => {
      for (const isBeforeLoading of [true, false]) {
        expect(inChild(endChains, { input: { host, isBeforeLoading } })).to.deep.equal(["aborted"]);
      }
    });
  }

  it("notices an abort within a few values, where each is slow", () => {
    expect(inChild(countSlowValues)).to.be.within(1, 4);
  });

  it("does not make a short pull late by pausing it", () => {
    expect(inChild(countUnderTightTimeout)).to.equal(3000);
  });
});
