// node bench/parallel/run.mjs [--threads N] [--rounds N] [--scale FRACTION] [--only TABLE]...
// The tables are heavyWork, costOfAValue, jobSizes, fixedCosts, views and idleQueries.
// Times are the best of the rounds, in which the contenders take turns on threads that are warm.
import assert from "node:assert/strict";
import { availableParallelism } from "node:os";
import { parseArgs } from "node:util";
import { channel, from, fromAsync, range } from "../../dist/esm/extensions/index.js";
import { createPool } from "../../dist/esm/extensions/parallel/index.js";
import { installPeers } from "../peers.mjs";
import { table } from "../report.mjs";
import { openContenders, openPool } from "./contenders.mjs";
import { jobs } from "./jobs.mjs";
import { meteredWorkers } from "./meter.mjs";

const { values: flags } = parseArgs({
  options: {
    threads: { type: "string", default: String(availableParallelism()) },
    rounds: { type: "string", default: "3" },
    scale: { type: "string", default: "1" },
    only: { type: "string", multiple: true },
  },
});
const [threads, rounds, scale] = [flags.threads, flags.rounds, flags.scale].map(Number);
const scaled = (count) => Math.ceil(count * scale);
const arrayOf = (length, valueAt) => Array.from({ length }, (_, index) => valueAt(index));

/** The milliseconds of each of the runs, whose results have to agree. */
async function race(runs) {
  const best = runs.map(() => Infinity);
  let expected;
  for (let round = 0; round < rounds; round++) {
    for (const [index, run] of runs.entries()) {
      const start = performance.now();
      const result = await run();
      best[index] = Math.min(best[index], performance.now() - start);
      assert.equal(result, (expected ??= result));
    }
  }
  return best;
}

async function heavyWork(contenders) {
  const count = scaled(4000);
  const mean = 100_000;
  const stirring = (costAt) => ["stir", arrayOf(count, costAt)];
  const workloads = {
    Even: stirring(() => mean),
    "Rising steadily": stirring((index) => Math.round((2 * mean * index) / count)),
    "One in 50 has it all": stirring((index) => (index % 50 === 0 ? mean * 50 : 1)),
    "The last 2% have it all": stirring((index) => (index >= count * 0.98 ? mean * 50 : 1)),
    "isPrime near 10^9": ["isPrime", arrayOf(scaled(6e4), (index) => 1e9 + index)],
  };
  const rows = [["Milliseconds (times as fast)", ...Object.keys(contenders)]];
  for (const [name, [job, values]] of Object.entries(workloads)) {
    const times = await race(Object.values(contenders).map((run) => () => run(job, values)));
    rows.push([name, ...times.map((ms) => `${ms.toFixed(0)} (${(times[0] / ms).toFixed(2)})`)]);
  }
  return rows;
}

async function costOfAValue(pool) {
  const [many, fewer] = [scaled(2e6), scaled(2e5)];
  const floats = Float64Array.from(range(many));
  const sharedFloats = new Float64Array(new SharedArrayBuffer(floats.byteLength));
  sharedFloats.set(floats);
  async function* generateLater() {
    for (let n = 0; n < fewer; n++) yield n;
  }
  const sum = (query) => query.sum();
  const collect = async (query) => (await query.toArray()).length;
  const cases = [
    ["A range, summed", range(many), many, "double"],
    ["A range, into an array", range(many), many, "double", collect],
    ["A Float64Array", floats, many, "double"],
    ["A SharedArrayBuffer", sharedFloats, many, "double"],
    ["Short strings", arrayOf(fewer, (n) => `line ${n}`), fewer, "lengthOf"],
    ["Small objects", arrayOf(fewer, (id) => ({ id, price: 3, count: id % 9 })), fewer, "totalOf"],
    ["An async generator", generateLater, fewer, "double", sum, fromAsync],
  ];
  const rows = [["Nanoseconds a value, with a trivial job", "Sequential", "Parallel"]];
  for (const [name, source, count, job, consume = sum, sequential = from] of cases) {
    const times = await race([
      () => consume(sequential(source).map(jobs[job])),
      () => consume(pool.from(source).map(pool.jobs[job])),
    ]);
    rows.push([name, ...times.map((ms) => ((ms * 1e6) / count).toFixed(0))]);
  }
  return rows;
}

async function jobSizes(pool) {
  const rows = [["Nanoseconds a job", "Times as fast, on numbers", "On small objects"]];
  for (const cost of [4, 16, 64, 256, 1024, 4096, 16_384]) {
    const count = scaled(Math.min(4e7 / cost, 3e5));
    const numbers = arrayOf(count, () => cost);
    const objects = arrayOf(count, (id) => ({ id, cost, name: "row" }));
    const [alone, onNumbers, aloneOnObjects, onObjects] = await race([
      () => from(numbers).map(jobs.stir).sum(),
      () => pool.from(numbers).map(pool.jobs.stir).sum(),
      () => from(objects).map(jobs.stirRow).sum(),
      () => pool.from(objects).map(pool.jobs.stirRow).sum(),
    ]);
    const ratios = [alone / onNumbers, aloneOnObjects / onObjects].map((ratio) => ratio.toFixed(2));
    rows.push([((alone * 1e6) / count).toFixed(0), ...ratios]);
  }
  return rows;
}

async function fixedCosts(pool) {
  const runOne = (on) => on.from([1]).map(on.jobs.double).sum();
  const coldPools = [];
  const [cold] = await race([() => runOne(coldPools[coldPools.push(openPool(threads)) - 1])]);
  await Promise.all(coldPools.map((coldPool) => coldPool.close()));
  const queries = scaled(1000);
  const [warm] = await race([() => fromAsync(range(queries)).sum(() => runOne(pool))]);
  return [
    ["A query of one value", "Milliseconds"],
    ["On a new pool", cold.toFixed(1)],
    ["On a warm pool", (warm / queries).toFixed(2)],
  ];
}

async function views() {
  const [count, length] = [320, 65_536];
  const whole = Buffer.alloc(count * length);
  const starts = arrayOf(count, (index) => index * length);
  const parts = starts.map((start) => whole.subarray(start, start + length));
  const meter = meteredWorkers();
  const pool = createPool(meter.makeWorker, { threads });
  const { lengthOf, bodyLength, cutOut } = pool.jobs;
  const context = { length, total: whole.length };
  const cases = {
    "As values": () => pool.from(parts).sum(lengthOf),
    "Inside objects": () => pool.from(parts.map((body) => ({ body }))).sum(bodyLength),
    "As results": () => pool.from(starts, { context }).map(cutOut).toAsync().sum("length"),
  };
  const rows = [[`${count} views of a buffer of 21 MB`, "Milliseconds", "MB that crossed"]];
  for (const [name, run] of Object.entries(cases)) {
    const [ms] = await race([run]);
    rows.push([name, ms.toFixed(0), (meter.takeBytes() / rounds / 1e6).toFixed(0)]);
  }
  await pool.close();
  return rows;
}

async function idleQueries(pool) {
  const rows = [["Idle stream queries", "Milliseconds to end them", "Microseconds each"]];
  for (const count of [1000, 4000, 16_000].map(scaled)) {
    let best = Infinity;
    for (let round = 0; round < rounds; round++) {
      const channels = arrayOf(count, () => channel());
      const counts = Promise.all(channels.map((values) => pool.from(values).count()));
      await pool.from([0]).count();
      const start = performance.now();
      for (const values of channels) values.close();
      await counts;
      best = Math.min(best, performance.now() - start);
    }
    rows.push([String(count), best.toFixed(0), ((best * 1000) / count).toFixed(0)]);
  }
  return rows;
}

installPeers();
const { contenders, pool, close } = await openContenders(threads);
for (const run of Object.values(contenders))
  await run(
    "stir",
    arrayOf(scaled(2000), () => 20_000),
  );

console.log(`Node ${process.versions.node}, ${threads} threads, best of ${rounds}\n`);
const tables = {
  heavyWork: () => heavyWork(contenders),
  costOfAValue,
  jobSizes,
  fixedCosts,
  views,
  idleQueries,
};
for (const name of flags.only ?? Object.keys(tables)) {
  console.log(`${table(await tables[name](pool))}\n`);
}
await close();
