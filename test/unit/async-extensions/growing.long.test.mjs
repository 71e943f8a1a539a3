import { expect } from "chai";
import { fromAsync } from "iterwise/extensions";
import {
  errorOf,
  forbidUnhandledRejections,
  runAllJobs,
  trackedAsync,
} from "./support/sources.mjs";

const LENGTH = 100_000;

describe("an AsyncQuery that grows in a loop, 100,000 times", () => {
  forbidUnhandledRejections();

  // Each adds the values -n and n, or one of them, so that the whole stays in ascending order.
  const steps = {
    "q.concat([n])": (query, n) => query.concat([n]),
    "fromAsync([n]).concat(q)": (query, n) => fromAsync([-n]).concat(query),
    append: (query, n) => query.append(n),
    prepend: (query, n) => query.prepend(-n),
    "all of them in turn": (query, n) => Object.values(steps)[n % 4](query, n),
  };
  function grow(source, step) {
    let query = fromAsync(source);
    for (let n = 1; n <= LENGTH; n++) query = step(query, n);
    return query;
  }

  for (const [name, step] of Object.entries(steps)) {
    // In quadratic time, this would take far longer than the signal allows.
    it(`gives every value in order, by ${name}`, async () => {
      const query = grow([0], step).withSignal(AbortSignal.timeout(50_000));
      let [count, last] = [0, -Infinity];
      for await (const value of query) {
        if (value <= last) expect.fail(`${value} came after ${last}`);
        [count, last] = [count + 1, value];
      }
      expect(count).to.equal(LENGTH + 1);
    });
  }

  it("closes its first source on an early exit or a bad argument", async () => {
    const [left, refused] = [trackedAsync([0, 0]), trackedAsync([0])];
    await grow(left, steps["all of them in turn"]).first();
    expect(() => grow(refused, steps["all of them in turn"]).take(-1)).to.throw("take: ");
    await runAllJobs();
    expect([left.closes, refused.closes]).to.deep.equal([1, 1]);
  });

  it("leaves the queries that it grew from as they were", async () => {
    const base = fromAsync([1]).concat([2]);
    const queries = [base.concat([3]), base.append(4), base.prepend(5), base.concat(base), base];
    const texts = await Promise.all(queries.map((query) => query.join("")));
    expect(texts).to.deep.equal(["123", "124", "512", "1212", "12"]);
  });
});

describe("sources that are nested more than 100,000 deep", () => {
  forbidUnhandledRejections();

  async function expectRefusal(query, sources) {
    expect(await errorOf(query.count()))
      .to.be.an.instanceOf(RangeError)
      .with.property("message")
      .that.includes("nested more than 100000 deep");
    await runAllJobs();
    const unsettled = sources.filter(({ closes, hasEnded }) => closes !== (hasEnded ? 0 : 1));
    expect(unsettled.length, "sources left open, or closed twice").to.equal(0);
  }

  it("are refused with the cause, and closed", () => {
    const sources = [trackedAsync([1])];
    let query = fromAsync(sources[0]);
    for (let level = 0; level < LENGTH + 10; level++) {
      // A few are enough to watch.
      const source = level % 1000 === 0 ? (sources[sources.length] = trackedAsync([1])) : [1];
      query = fromAsync(source).zip(query);
    }
    return expectRefusal(query, sources);
  });

  it("are what a source that contains itself comes to", () => {
    const endless = () => fromAsync([1]).flatMap(endless);
    const beside = trackedAsync([1]);
    return expectRefusal(endless().concat(beside), [beside]);
  });
});
