import { expect } from "chai";
import { importSources } from "../support/internals.mjs";

const { Scheduler } = await importSources("extensions/parallel/pool/scheduler.ts");

describe("a pool with many idle queries", () => {
  /** How often the scheduler asks a run for work, while `count` of them come, wait and end. */
  async function questionsFor(count, end) {
    const scheduler = new Scheduler(() => expect.fail("No worker is needed"), 2);
    let questions = 0;
    const clients = Array.from({ length: count }, () => ({
      countReady() {
        questions++;
        return 0;
      },
      fail() {
        scheduler.release(this, false);
      },
    }));
    for (const client of clients) {
      await scheduler.admit(client);
      scheduler.offer(client);
    }
    await end(scheduler, clients);
    return questions;
  }

  const endings = {
    "one by one": (scheduler, clients) => clients.forEach((one) => scheduler.release(one, true)),
    "with the pool": (scheduler) => scheduler.close(),
  };
  for (const [name, end] of Object.entries(endings)) {
    it(`does linear work if they end ${name}`, async () => {
      const few = await questionsFor(100, end);
      expect(few).to.be.above(0);
      expect(await questionsFor(400, end)).to.equal(few * 4);
    });
  }
});
