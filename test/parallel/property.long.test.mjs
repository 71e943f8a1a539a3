// Random rows, chunk sizes and thread counts give what the sequential Query gives.
import { expect } from "chai";
import fc from "fast-check";
import { from, fromAsync } from "iterwise/extensions";
import { sharedPool } from "./support/pools.mjs";
import { jobs } from "./workers/jobs.mjs";

const context = { factor: 3, target: 12, at: 140 };

/** Each job as a callback of the sequential Query. */
const callbacks = {
  ...Object.fromEntries(Object.entries(jobs).map(([name, job]) => [name, (n) => job(n, context)])),
  doubleLater: (n) => n * 2,
  addSomehow: (n) => n + 1,
  isSmallLater: (n) => n < 40,
  twiceLater: (n) => [n, n + 1],
  negateAll: (n) => -n,
};

const pairsOf = (methods, names) =>
  methods.flatMap((method) => names.map((name) => [method, name]));

const steps = [
  ...pairsOf(["map"], ["double", "doubleLater", "addSomehow", "scale", "lastDigit", "failAt"]),
  ...pairsOf(["filter"], ["isEven", "isSmallLater"]),
  ...pairsOf(["flatMap"], ["twice", "upTo", "twiceLater"]),
  ["mapChunks", "negateAll"],
];
const consumers = [
  ...pairsOf(["toArray", "count", "sum", "average", "reduce"], [undefined]),
  ...pairsOf(["count", "some", "every", "find"], ["isEven", "isTarget", "isSmallLater"]),
  ...pairsOf(
    ["sum", "minBy", "maxBy", "groupBy", "countBy", "distinctBy"],
    ["lastDigit", "addSomehow"],
  ),
];
const sources = {
  array: (values) => values,
  typed: (values) => Int32Array.from(values),
  iterator: (values) => values.values(),
  async: (values) => fromAsync(values),
};

function sequential(values, row, [method, name]) {
  let query = from(values);
  for (const [step, job] of row) query = query[step.replace("Chunks", "")](callbacks[job]);
  return method === "reduce" ? query.toArray() : query[method](callbacks[name]);
}

function parallel(pool, source, options, row, [method, name]) {
  let query = pool.from(source, { ...options, context });
  for (const [step, job] of row) query = query[step](pool.jobs[job]);
  if (method === "reduce") return query.reduce(pool.jobs.collect, [], (a, b) => a.concat(b));
  return query[method](name && pool.jobs[name]);
}

async function outcomeOf(run) {
  try {
    const result = await run();
    return { value: result?.toArray ? await result.toArray() : result };
  } catch (error) {
    return { error: String(error) };
  }
}

describe("a random ParallelQuery", () => {
  const pools = [1, 2, 3].map((threads) => sharedPool(threads));

  it("equals the sequential Query, in its errors too", () => {
    const cases = fc.record({
      values: fc.array(fc.integer({ min: -50, max: 99 }), { maxLength: 300, size: "max" }),
      source: fc.constantFrom(...Object.keys(sources)),
      row: fc.array(fc.constantFrom(...steps), { maxLength: 4 }),
      consumer: fc.constantFrom(...consumers),
      chunkSize: fc.option(fc.integer({ min: 1, max: 120 }), { nil: undefined, freq: 3 }),
      threads: fc.integer({ min: 1, max: pools.length }),
    });
    const agrees = async ({ values, source, row, consumer, chunkSize, threads }) => {
      // `mapChunks` needs its whole chunk first, so it can meet an error that a lazy Query does not.
      const names = row.map(([, name]) => name);
      fc.pre(!names.includes("failAt") || !names.includes("negateAll"));
      const actual = await outcomeOf(() =>
        parallel(pools[threads - 1], sources[source](values), { chunkSize }, row, consumer),
      );
      expect(actual).to.eql(await outcomeOf(() => sequential(values, row, consumer)));
    };
    return fc.assert(fc.asyncProperty(cases, agrees), { seed: 15, numRuns: 500 });
  });
});
