import { expect } from "chai";
import { from } from "iterwise/extensions";
import { errorOf, PATIENCE_MS, runAllJobs, soon, stalledStream } from "../support/sources.mjs";
import { unwrap } from "../support/ways.mjs";

const same = (value) => value;

/** Endless as far as a test goes: it gives up only so that a fault fails the test. */
function* endless(state) {
  try {
    for (const end = Date.now() + PATIENCE_MS; Date.now() < end;) yield 1;
    throw new Error("Nothing interrupted it");
  } finally {
    state.isClosed = true;
  }
}

export function testCancellation(of) {
  describe("of a source that never waits", () => {
    const signal = () => AbortSignal.timeout(20);
    async function* delegating(values) {
      yield* values;
    }
    const runs = {
      "withSignal, then count": (values) => of(values).withSignal(signal()).count(),
      "filter, then timeout": (values) =>
        of(values)
          .filter(() => false)
          .timeout(20)
          .first(),
      "an async callback, then timeout": (values) =>
        of(values)
          .reject(async () => true)
          .timeout(20)
          .first(),
      "an async generator": (values) => of(delegating(values)).withSignal(signal()).count(),
      "a sync Query": (values) => of(from(values).compact()).withSignal(signal()).count(),
      "a gathering operator": (values) => of(values).takeLast(1).timeout(20).first(),
      "a second source": (values) => of([1]).concat(values).distinct().timeout(20).count(),
      "an inner source": (values) =>
        of([1])
          .flatMap(() => values)
          .drop(Infinity)
          .timeout(20)
          .first(),
      "a reader of tee": (values) => of(values).tee(1)[0].takeLast(1).timeout(20).first(),
      "mapConcurrent, then withSignal": (values) =>
        of(values).mapConcurrent(same, { concurrency: 2 }).withSignal(signal()).count(),
    };
    for (const [name, run] of Object.entries(runs)) {
      it(`gets through with ${name}`, async () => {
        const state = { isClosed: false };
        const error = await errorOf(soon(run(endless(state))));
        expect(error.name, error.message).to.equal("TimeoutError");
        await runAllJobs();
        expect(state.isClosed).to.equal(true);
      });
    }
  });

  it("closes a sync generator that aborts the run from inside", async () => {
    const controller = new AbortController();
    let isClosed = false;
    function* aborting() {
      try {
        controller.abort("stop");
        yield* [1, 2];
      } finally {
        isClosed = true;
      }
    }
    expect(await errorOf(of(aborting()).withSignal(controller.signal).count())).to.equal("stop");
    await runAllJobs();
    expect(isClosed).to.equal(true);
  });

  describe("gives its reason to a web stream", () => {
    const places = {
      "the receiver": (stream) => of(stream),
      "the source of a row of steps": (stream) => of(stream).map(same).compact().take(9),
      "a promise": (stream) => of(Promise.resolve(stream)),
      "a function's result": (stream) => of(() => stream),
      "a second source": (stream) => of([1]).zip(stream),
      "a source that is not reached": (stream) => of(stalledStream()).concat(stream),
      "a merged source": (stream) => of([]).merge(stream),
      "an inner source": (stream) => of([1]).flatMap(() => unwrap(of(stream).compact())),
      "the source of tee": (stream) => of(stream).tee(1)[0],
      "the source of batch": (stream) => of(stream).batch({ size: 2 }),
      "the source of mapConcurrent": (stream) => of(stream).mapConcurrent(same, { concurrency: 2 }),
    };
    // Each stops a stalled chain, and gives the reason that it had.
    const stops = {
      async cancel(chain) {
        const reader = chain.toReadableStream().getReader();
        const read = reader.read();
        await runAllJobs();
        await Promise.all([reader.cancel("not wanted"), read]);
        return "not wanted";
      },
      async abort(chain) {
        const controller = new AbortController();
        const error = errorOf(chain.withSignal(controller.signal).toArray());
        await runAllJobs();
        controller.abort("not wanted");
        return error;
      },
      timeout: (chain) => errorOf(chain.timeout(5).toArray()),
    };
    for (const [name, place] of Object.entries(places)) {
      it(`that is ${name}`, async () => {
        for (const stop of Object.values(stops)) {
          const stream = stalledStream();
          const reason = await soon(stop(place(stream)));
          await runAllJobs();
          expect(stream.reasons, stop.name).to.deep.equal([reason]);
          expect(stream.locked, stop.name).to.equal(false);
        }
      });
    }
  });
}
