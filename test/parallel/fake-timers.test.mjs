import { PassThrough } from "node:stream";
import FakeTimers from "@sinonjs/fake-timers";
import { expect } from "chai";
import { range } from "iterwise/extensions";
import { poolsForEachTest, workerUrl } from "./support/pools.mjs";

describe("a pool under fake timers that nobody advances", () => {
  const open = poolsForEachTest();
  let clock;

  beforeEach(() => {
    const timers = ["Timeout", "Immediate"].flatMap((kind) => [`set${kind}`, `clear${kind}`]);
    clock = FakeTimers.install({ toFake: [...timers, "Date", "performance"] });
  });
  afterEach(() => {
    const timersSet = clock.countTimers();
    clock.uninstall();
    expect(timersSet).to.equal(0);
  });

  it("greets its workers, and runs a query", async () => {
    const pool = open(2, workerUrl("listens-first.mjs"));
    expect(await pool.from(range(1000)).sum(pool.jobs.double)).to.equal(999_000);
  });

  it("sends a chunk that a stream does not fill", async () => {
    const pool = open(1);
    const stream = new PassThrough({ objectMode: true });
    for (const n of range(100)) stream.write(n);
    expect(await pool.from(stream, { context: { target: 99 } }).find(pool.jobs.isTarget)).to.equal(
      99,
    );
  });

  it("ends a worker that is stuck on a chunk that is no longer wanted", async () => {
    const pool = open(1);
    expect(await pool.from([1, -1]).some(pool.jobs.stickIfNegative)).to.equal(true);
    expect(await pool.from([1]).count()).to.equal(1);
  });
});
