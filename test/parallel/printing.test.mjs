import { spawnSync } from "node:child_process";
import { PassThrough } from "node:stream";
import { fileURLToPath } from "node:url";
import { expect } from "chai";
import { range } from "iterwise/extensions";
import { poolsForEachTest, until, workerMaker } from "./support/pools.mjs";

const linesIn = (text) => text.split("\n").slice(0, -1);
const printed = (prefix, values) => [...values].map((value) => `${prefix} ${value}`);

describe("what jobs print", () => {
  const open = poolsForEachTest();

  function openCapturing() {
    const makeWorker = workerMaker("jobs.mjs", { stdout: true, stderr: true });
    const pool = open(1, makeWorker);
    const print = (count) => pool.from(range(count)).map(pool.jobs.print).count();
    const started = pool.from([0]).count();
    return started.then(() => ({ worker: makeWorker.made[0], print }));
  }

  for (const last of ["99", "fail"]) {
    it(`is all out before a query ${last === "fail" ? "rejects" : "fulfils"}`, () => {
      const program = fileURLToPath(new URL("programs/printing.mjs", import.meta.url));
      const env = { ...process.env, FORCE_COLOR: "0" };
      const { stdout, stderr } = spawnSync(process.execPath, [program, last], {
        encoding: "utf8",
        env,
      });
      const values = [...range(99), last];
      expect(linesIn(stdout)).to.have.members([...printed("out", values), "settled"]);
      expect(linesIn(stdout).at(-1)).to.equal("settled");
      expect(linesIn(stderr)).to.have.members(printed("err", values));
    });
  }

  it("has reached a reader of the worker's stream by then", async () => {
    const { worker, print } = await openCapturing();
    let text = "";
    worker.stdout.on("data", (bytes) => (text += bytes));
    await print(100);
    expect(linesIn(text)).to.eql(printed("out", range(100)));
  });

  it("holds up no query if nobody reads it", async () => {
    const { print } = await openCapturing();
    expect(await print(100)).to.equal(100);
  });

  const departures = {
    "goes away": (stream) => stream.unpipe(),
    "destroys the stream": (stream) => stream.destroy(),
  };
  for (const [name, depart] of Object.entries(departures)) {
    it(`holds up no query once a stalled reader ${name}`, async () => {
      const { worker, print } = await openCapturing();
      const stalled = worker.stdout.pipe(new PassThrough({ highWaterMark: 1 }));
      const counting = print(20_000);
      await until(() => stalled.readableLength > 0);
      depart(worker.stdout);
      expect(await counting).to.equal(20_000);
    });
  }
});
