import { AsyncLocalStorage } from "node:async_hooks";
import { availableParallelism } from "node:os";
import { expect } from "chai";
import { from, range, repeat } from "iterwise/extensions";
import { createPool } from "iterwise/parallel";
import { meet, poolsForEachTest, rejectionOf, workerMaker, workerUrl } from "./support/pools.mjs";

describe("a pool", () => {
  const open = poolsForEachTest();

  it("starts workers on demand, up to its limit, and keeps them", async () => {
    const makeWorker = workerMaker();
    const pool = open(3, makeWorker);
    await pool.from([]).count();
    expect(makeWorker.made).to.have.lengthOf(0);
    await pool.from([1]).count();
    expect(makeWorker.made).to.have.lengthOf(1);
    expect(new Set(await meet(pool, 3)).size).to.equal(3);
    await pool.from(range(1000), { chunkSize: 5 }).count();
    expect(makeWorker.made).to.have.lengthOf(3);
  });

  it("has a thread for each core by default", async () => {
    const pool = createPool(workerUrl());
    const cores = availableParallelism();
    await meet(pool, cores);
    const ids = pool.from(range(cores * 20), { chunkSize: 1 }).countBy(pool.jobs.workerId);
    expect(await ids.count()).to.be.at.most(cores);
    await pool.close();
  });

  it("takes a module that awaits, posts messages of its own and serves twice", async () => {
    const pool = open(1, workerUrl("slow-start.mjs"));
    expect(await pool.from([1, 2]).map(pool.jobs.triple).map(pool.jobs.negate).sum()).to.equal(-9);
  });

  it("gives its queries turns, so that an endless one starves none", async () => {
    const pool = open(1);
    const controller = new AbortController();
    const endless = rejectionOf(pool.from(range(Infinity), { signal: controller.signal }).sum());
    const order = [];
    const run = (name) =>
      pool
        .from(repeat(name, 20), { chunkSize: 1 })
        .toAsync()
        .forEach((value) => order.push(value));
    await Promise.all([run("a"), run("b")]);
    controller.abort();
    await endless;
    expect(order.join("")).to.match(/^(ab|ba){20}$/);
  });

  it("runs a query inside the loop over another", async () => {
    const pool = open(1);
    const sums = [];
    for await (const n of pool.from([2, 3, 4])) sums.push(await pool.from(range(n)).sum());
    expect(sums).to.eql([1, 3, 6]);
  });

  it("serves many queries at once", async () => {
    const pool = open();
    const sums = await Promise.all([...range(500)].map((n) => pool.from([n, n]).sum()));
    expect(sums).to.eql([...range(0, 1000, 2)]);
  });

  it("reads a source in the async context of its query", async () => {
    const pool = open();
    const storage = new AsyncLocalStorage();
    const stores = from(range(50)).map(() => storage.getStore());
    const run = (name) =>
      storage.run(name, () =>
        pool.from(stores, { chunkSize: 1 }).countBy(pool.jobs.same).toArray(),
      );
    expect(await Promise.all([run("a"), run("b")])).to.eql([[["a", 50]], [["b", 50]]]);
  });

  it("grows the chunks of light work, and keeps those of heavy work small", async () => {
    const pool = open();
    const { spin, wholeChunk } = pool.jobs;
    const longest = async (query) => (await query.mapChunks(wholeChunk).maxBy("length")).length;
    expect(await longest(pool.from(range(1e5)))).to.be.above(500);
    expect(await longest(pool.from(repeat(20, 8)).map(spin))).to.equal(1);
  });

  it("cuts the last values finer, so that the threads finish together", async () => {
    const pool = open();
    const chunks = pool.from(repeat(1, 200)).map(pool.jobs.spin).mapChunks(pool.jobs.wholeChunk);
    const lengths = (await chunks.toArray()).map(({ length }) => length);
    expect(Math.max(...lengths.slice(-3))).to.be.at.most(2);
  });

  it("shares out heavy values that come in one chunk after light ones", async () => {
    const pool = open();
    await meet(pool, 2);
    const costs = [...repeat(0, 3000), ...repeat(20, 12), ...repeat(0, 10)];
    const results = await pool.from(costs).map(pool.jobs.spinAndTell).toArray();
    expect(results.map(([cost]) => cost)).to.eql(costs);
    const heavy = from(results).filter(([cost]) => cost > 0);
    expect(heavy.distinctBy(1).count()).to.equal(2);
  });
});
