// Runs random chains under random schedules, and checks them against a one-at-a-time model.
import { setImmediate as runAllJobs } from "node:timers/promises";
import { expect } from "chai";
import fc from "fast-check";
import { anySource, closeError, modelWorld, World } from "./world.mjs";

const anyAction = fc.oneof(
  { weight: 8, arbitrary: fc.record({ calls: fc.integer({ min: 1, max: 4 }) }) },
  { weight: 20, arbitrary: fc.record({ settles: fc.nat(11), ticks: fc.nat(5) }) },
  { weight: 1, arbitrary: fc.constant({ returns: true }) },
);

/** What each call gets when all are awaited, up to the first error or end. */
function expectedAnswers(iterable) {
  const answers = [];
  try {
    for (const value of iterable) answers.push({ value });
    return [...answers, { done: true }];
  } catch (error) {
    return [...answers, { error }];
  }
}

function watch(promise) {
  const call = {};
  promise.then(
    ({ done, value }) => (call.answer = done ? { done } : { value }),
    (error) => (call.answer = { error }),
  );
  return call;
}

async function settleAll(world, order) {
  await runAllJobs();
  for (let turn = 0; world.pending.length > 0; turn++) {
    world.settle(order[turn % order.length]);
    await runAllJobs();
  }
}

function checkAnswers(calls, expected) {
  let isOver = false;
  for (const [position, { answer, isAfterReturn, mayBeCutShort }] of calls.entries()) {
    const label = `call ${position}`;
    expect(answer, `${label} has settled`).to.not.equal(undefined);
    if (isOver || isAfterReturn) expect(answer, label).to.deep.equal({ done: true });
    else if (answer.error === closeError) expect(expected[position]).to.deep.equal({ done: true });
    else if (!(answer.done && mayBeCutShort))
      expect(answer, label).to.deep.equal(expected[position]);
    // Pulls that were in flight at an error may still deliver anything.
    if ("error" in answer) return;
    isOver ||= answer.done;
  }
}

async function runSchedule(iterator, world, expected, { actions, order }) {
  const calls = [];
  const returns = [];
  const leave = () => {
    for (const call of calls) call.mayBeCutShort ||= !call.answer;
    returns.push(watch(iterator.return()));
  };

  for (const action of actions) {
    if (action.returns) leave();
    for (let count = 0; count < action.calls; count++) {
      calls.push(Object.assign(watch(iterator.next()), { isAfterReturn: returns.length > 0 }));
    }
    if (action.settles === undefined) continue;
    world.settle(action.settles);
    // Go on in the middle of the jobs that this starts, or after all of them.
    if (action.ticks > 2) await runAllJobs();
    else for (let tick = 0; tick < action.ticks; tick++) await Promise.resolve();
  }
  await settleAll(world, order);
  checkAnswers(calls, expected);

  const hasEnded = calls.some(({ answer }) => !("value" in answer));
  if (!hasEnded) leave();
  await settleAll(world, order);
  for (const { answer } of returns) {
    expect(answer, "return()").to.be.deep.oneOf([{ done: true }, { error: closeError }]);
  }
  expect(world.openSources, "sources left open").to.deep.equal([]);
  expect(world.faults).to.deep.equal([]);
}

/**
 * Checks chains of `operators`, each `{ argument, apply, model }`: an arbitrary, then two functions
 * of `(source, argument, world)`, one on async iterators and one on sync iterables. `from` opens
 * the first source. The environment's SCHEDULES and SEED override the defaults.
 */
export async function checkSchedules({ from, operators, runs = 1500 }) {
  const anyLink = fc.oneof(
    ...Object.entries(operators).map(([name, { argument }]) =>
      fc.tuple(fc.constant(name), argument),
    ),
  );
  const anyCase = fc.record({
    source: anySource,
    chain: fc.array(anyLink, { minLength: 1, maxLength: 4 }),
    actions: fc.array(anyAction, { maxLength: 50, size: "max" }),
    order: fc.array(fc.nat(11), { minLength: 1 }),
  });
  const unhandled = [];
  const onUnhandled = (reason) => unhandled.push(reason);

  async function checkCase(schedule) {
    const build = (way, start, world) =>
      schedule.chain.reduce(
        (source, [name, argument]) => operators[name][way](source, argument, world),
        start(world.source("s", schedule.source)),
      );
    const world = new World();
    const expected = expectedAnswers(build("model", (source) => source, modelWorld));
    await runSchedule(build("apply", from, world), world, expected, schedule);
    expect(unhandled.splice(0), "unhandled rejections").to.deep.equal([]);
  }

  process.on("unhandledRejection", onUnhandled);
  try {
    await fc.assert(fc.asyncProperty(anyCase, checkCase), {
      seed: Number(process.env.SEED ?? 1),
      numRuns: Number(process.env.SCHEDULES ?? runs),
    });
  } finally {
    process.off("unhandledRejection", onUnhandled);
  }
}
