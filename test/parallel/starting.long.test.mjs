import { expect } from "chai";
import { poolsForEachTest, rejectionOf, workerUrl } from "./support/pools.mjs";

describe("a worker that lacks a job", () => {
  const open = poolsForEachTest();

  it("waits as long as its module loads, but not for one that is only busy", async () => {
    const slow = open(1, workerUrl("late.mjs?ms=6000"));
    const restless = open(1, workerUrl("restless.mjs"));
    const [score, error] = await Promise.all([
      slow.from([1]).sum(slow.jobs.score),
      rejectionOf(restless.from([1]).sum(restless.jobs.score)),
    ]);
    expect(score).to.equal(7);
    expect(error.message).to.include('no job "score"');
  });
});
