// SCHEDULES=100000 SEED=7 npx mocha test/unit/async-extensions/schedules.long.test.mjs
import FakeTimers from "@sinonjs/fake-timers";
import { expect } from "chai";
import { from, fromAsync } from "iterwise/extensions";
import { checkSchedules } from "../async/support/schedules.mjs";
import { anySource, modelWorld } from "../async/support/world.mjs";
import { checkReaders } from "./support/reader-schedules.mjs";
import {
  anyKit,
  concurrentNames,
  kitOf,
  opened,
  operators,
} from "./support/scheduled-operators.mjs";
import { forbidUnhandledRejections } from "./support/sources.mjs";

const allNames = Object.keys(operators);
// `peekable` starts a run where it is called, which is before its reader has a context.
const lazyNames = allNames.filter((name) => name !== "peekable");

const kitIn = (world, kit) =>
  kitOf(
    kit,
    (spec, compute) => world.callback(spec, compute),
    (spec) => opened(world.source("o", spec)),
  );

/** An operator as a link between iterators, whose calls may overlap. */
const linkOf = ({ apply, model }) => ({
  argument: anyKit(anySource),
  apply: (source, kit, world) =>
    apply(fromAsync(source), kitIn(world, kit))[Symbol.asyncIterator](),
  model: (source, kit) => model(from(source), kitIn(modelWorld, kit)),
});

/** The model has no place for an error of closing in mid-chain, so the first source has none. */
function start(source) {
  const iterator = opened(source);
  const close = async () => iterator.return();
  const quiet = { next: () => iterator.next(), return: () => close().catch(() => ({})) };
  return fromAsync(quiet)[Symbol.asyncIterator]();
}

function checkCalls({ names, runs }) {
  const links = Object.fromEntries(names.map((name) => [name, linkOf(operators[name])]));
  return checkSchedules({ from: start, operators: links, runs });
}

describe("async operators under random schedules", function () {
  this.timeout(0);
  forbidUnhandledRejections();

  // No time passes, or a slow machine would make a stage pause for a task, and change the schedule.
  let clock;
  beforeEach(() => {
    clock = FakeTimers.install({ toFake: ["Date", "setTimeout", "clearTimeout"] });
    // The pacer sees through a fake `performance`, so the real one is stopped.
    performance.now = () => 0;
  });
  afterEach(() => {
    delete performance.now;
    const left = clock.countTimers();
    clock.uninstall();
    expect(left, "timers left").to.equal(0);
  });

  it("answer each call as their sync operators would, and close what they must", () =>
    checkCalls({ names: allNames, runs: 3000 }));

  it("do so in chains of those that have several things in flight", () =>
    checkCalls({ names: concurrentNames, runs: 1000 }));

  it("keep each reader's context, get out of stuck sources, and close only what they own", () =>
    checkReaders({ names: lazyNames, runs: 1500 }));

  it("do that too in chains of those that have several things in flight", () =>
    checkReaders({ names: concurrentNames, runs: 1000 }));
});
