import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Worker } from "node:worker_threads";
import { expect } from "chai";
import { temporaryFolder } from "../support/packed.mjs";
import { messagesUntilExit, poolsForEachTest, rejectionOf } from "./support/pools.mjs";
import { sharedCounter, until, workerMaker, workerUrl } from "./support/pools.mjs";

const doubled = (pool, options) => pool.from([1, 2], options).map(pool.jobs.double).toArray();

describe("a worker that is no pool's, and imports a module of jobs", () => {
  const open = poolsForEachTest();

  it("posts only its own messages, and exits", async () => {
    await doubled(open());
    expect(await messagesUntilExit(workerMaker("application.mjs")())).to.eql([2]);
  });

  it("still gets a message that came before it listened", async () => {
    const worker = workerMaker("application.mjs", { workerData: { listens: true } })();
    worker.postMessage(21);
    expect(await messagesUntilExit(worker)).to.eql([42]);
  });

  it("may have been started by a job", async () => {
    const pool = open(1, workerUrl("nesting.mjs"));
    expect(await pool.from([0]).map(pool.jobs.runApplication).toArray()).to.eql([[2]]);
  });
});

describe("a worker that is starting", () => {
  const open = poolsForEachTest();

  it("is greeted until it hears", async () => {
    expect(await doubled(open(1, workerUrl("listens-first.mjs")))).to.eql([2, 4]);
  });

  it("may have been made before the pool asks for it", async () => {
    const worker = new Worker(workerUrl());
    expect(await doubled(open(1, () => worker))).to.eql([2, 4]);
  });

  it("is refused if it has exited by then", async () => {
    const worker = new Worker(workerUrl("no-serve.mjs"));
    await once(worker, "exit");
    const error = await rejectionOf(doubled(open(1, () => worker)));
    expect(error.message).to.include("must return a new Worker");
  });

  it("outlasts the queries that give up on it, and serves the next", async () => {
    const gate = sharedCounter();
    const makeWorker = workerMaker("gated.mjs", { workerData: { gate } });
    const pool = open(1, makeWorker);
    for (let query = 0; query < 10; query++) {
      const error = await rejectionOf(doubled(pool, { signal: AbortSignal.timeout(2) }));
      expect(error.name).to.equal("TimeoutError");
    }
    const served = doubled(pool);
    await until(() => makeWorker.made.length > 0);
    Atomics.store(gate, 0, 1);
    expect(await served).to.eql([2, 4]);
    expect(makeWorker.made).to.have.lengthOf(1);
  });
});

describe("a job that is served after those of another module", () => {
  const open = poolsForEachTest();
  const sources = {
    "a URL": workerUrl("late.mjs"),
    "a function": workerMaker("late.mjs"),
    CommonJS: workerUrl("late.cjs"),
  };

  for (const [name, source] of Object.entries(sources)) {
    it(`is there for the first query, with ${name}`, async () => {
      const pool = open(1, source);
      expect(await pool.from([1, 2]).map(pool.jobs.double).sum(pool.jobs.score)).to.equal(42);
      const error = await rejectionOf(pool.from([1]).map(pool.jobs.absent).count());
      expect(error.message).to.match(/no job "absent".*score/);
      expect(await doubled(pool)).to.eql([2, 4]);
    });
  }

  it("is listed in the error for a missing one, even by the first query", async () => {
    const pool = open(1, workerUrl("late.mjs"));
    const error = await rejectionOf(pool.from([1]).map(pool.jobs.absent).count());
    expect(error.message).to.match(/no job "absent".*score/);
  });
});

describe("the error for a module that is not found", () => {
  const open = poolsForEachTest();
  const folder = temporaryFolder();
  const urlOf = (file) => pathToFileURL(join(folder, file));
  const messageFor = async (source) => (await rejectionOf(doubled(open(1, source)))).message;

  before(function () {
    // Bun finds a TypeScript file by either name.
    if (process.versions.bun) this.skip();
    for (const file of ["jobs.ts", "modern.mts", "common.cts", "compiled.js"]) {
      writeFileSync(join(folder, file), "");
    }
    writeFileSync(join(folder, "importer.mjs"), 'import "./jobs.js";');
  });

  const filesMeant = {
    "jobs.js": "jobs.ts",
    jobs: "jobs.ts",
    "modern.mjs": "modern.mts",
    "common.cjs": "common.cts",
    "compiled.ts": "compiled.js",
    "importer.mjs": "jobs.ts",
  };
  for (const [named, meant] of Object.entries(filesMeant)) {
    it(`names ${meant} for ${named}`, async () => {
      expect(await messageFor(urlOf(named))).to.include(`There is ${join(folder, meant)},`);
    });
  }

  it("names the file for a worker that a function made", async () => {
    expect(await messageFor(() => new Worker(urlOf("jobs.js")))).to.include("jobs.ts");
  });

  it("names no other file if there is none", async () => {
    expect(await messageFor(urlOf("absent.js")))
      .to.include("absent.js")
      .and.not.include("There is");
  });
});
