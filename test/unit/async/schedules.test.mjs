// SCHEDULES=100000 SEED=7 npx mocha test/unit/async/schedules.test.mjs
import { expect } from "chai";
import fc from "fast-check";
import { AsyncIterator, Iterator } from "iterwise";
import { checkSchedules } from "./support/schedules.mjs";
import { standardOperators } from "./support/standard-operators.mjs";

const { from } = AsyncIterator;

/** The message of the check that a faulty version of an operator fails. */
async function failureOf(faulty) {
  const error = await checkSchedules({ from, operators: { faulty } }).catch((failure) => failure);
  return error?.cause.message;
}

describe("async helpers under random schedules", function () {
  this.timeout(0);

  it("answer each call as if all were awaited, and close what they must", () =>
    checkSchedules({ from, operators: standardOperators }));

  it("do so in chains of flatMap and filter, which move values between calls", () => {
    const { flatMap, filter } = standardOperators;
    return checkSchedules({ from, operators: { flatMap, filter }, runs: 500 });
  });

  it("would catch a filter whose calls each loop on their own, and so swap values", async () => {
    const passes = (value) => /[135]$/.test(value);
    const message = await failureOf({
      argument: fc.constant(),
      model: (source) => Iterator.from(source).filter(passes),
      apply: (source) =>
        from({
          async next() {
            for (;;) {
              const result = await source.next();
              if (result.done || passes(result.value)) return result;
            }
          },
          return: () => source.return(),
        }),
    });
    expect(message).to.match(/^call \d+: expected/);
  });

  it("would catch an operator that leaves its source open", async () => {
    const message = await failureOf({
      argument: fc.constant(),
      model: (source) => source,
      apply: (source) => from({ next: () => source.next() }),
    });
    expect(message).to.match(/^sources left open/);
  });
});
