// What every async operator promises, for any one way of calling it. A twin is held to what its
// sync operator does: the same results, errors, pulls and closings.
import { expect } from "chai";
import fc from "fast-check";
import { from } from "iterwise/extensions";
import { cases as syncCases, input, otherInput } from "../../extensions/cases.mjs";
import { sorted } from "../../extensions/models.mjs";
import { expectSettled, tracked } from "../../extensions/tracked.mjs";
import {
  collect,
  done,
  errorOf,
  forbidUnhandledRejections,
  lastOf,
  never,
  runAllJobs,
  trackedAsync,
  watch,
} from "./sources.mjs";

const only = (args, sync, bad, more) => ({
  kind: "lazy",
  args,
  sync,
  bad: () => bad,
  readsAhead: true,
  ...more,
});
const double = (x) => x * 2;
const same = (query) => query;
const withDouble = (x) => [x, x * 2];
const hour = 3_600_000;
const badDurations = [[], [-1], [NaN], [Infinity], ["1"]];

/** `sync` is a Query that gives the same values. */
export const asyncOnlyCases = {
  buffered: only(() => [3], same, [[], [0], [1.5]], { overlapsPulls: true, firstPulls: 4 }),
  mapConcurrent: only(
    () => [double, { concurrency: 3 }],
    (query) => query.map(double),
    [
      [1, { concurrency: 1 }],
      [double],
      [double, 2],
      [double, { concurrency: 0 }],
      [double, { concurrency: 1, ordered: "no" }],
    ],
  ),
  merge: only(
    (other) => [other],
    (query, other) => query.concat(other),
    [[1], [null]],
    { otherPulls: [], isUnordered: true },
  ),
  // The arrays before the last are the schedule's.
  combineLatest: only(
    (other) => [other],
    (query, other) => from(lastOf(query)).product(lastOf(from(other))),
    [[1], [null]],
    { otherPulls: [], isRacy: true },
  ),
  mergeMap: only(
    () => [withDouble, { concurrency: 2 }],
    (query) => query.flatMap(withDouble),
    [[1, { concurrency: 1 }], [withDouble], [withDouble, 2], [withDouble, { concurrency: 0 }]],
    { isUnordered: true },
  ),
  // Which inner values come before the next outer one is a race, so its inner sources are empty.
  switchMap: only(
    () => [() => []],
    (query) => query.flatMap(() => []),
    [[], [1]],
    { readsAhead: false },
  ),
  rateLimit: only(
    () => [{ count: 100, perMs: hour }],
    same,
    [[], [10], [{ count: 1 }], [{ perMs: 1 }], [{ count: 0, perMs: 1 }], [{ count: 1, perMs: 0 }]],
    { readsAhead: false },
  ),
  debounce: only(() => [hour], lastOf, badDurations, { readsAhead: false }),
  keepAlive: only(() => [hour, () => 0], same, [[], [1], [0, double], [-1, double], [1, "ping"]], {
    readsAhead: false,
    isCallbackIdle: true,
  }),
  share: only(() => [], same, [[4], [{ capacity: -1 }], [{ overflow: "drop" }]], {
    readsAhead: false,
  }),
  throttle: only(
    () => [hour],
    (query) => query.filter((_, index) => index === 0),
    badDurations,
    { firstPulls: input.length + 1 },
  ),
  lines: only(
    () => [],
    (query) => query.map((line) => line.trim()),
    [["utf-8"], [{ encoding: "runes" }], [{ maxLength: 0 }]],
    { shape: (x) => `${x}\n`, readsAhead: false },
  ),
  batch: only(
    () => [{ size: 3, maxWaitMs: 1e6 }],
    (query) => query.chunks(3),
    [[], [{}], [3], [{ size: 0 }], [{ maxWaitMs: -1 }]],
  ),
  timeout: only(() => [1e6], same, [[], [-1], [NaN], ["1"]], { readsAhead: false }),
  withSignal: only(
    () => [new AbortController().signal],
    same,
    [[], [{}], [new AbortController()]],
    { readsAhead: false },
  ),
  until: only(() => [never()], same, [[], [{}], [new AbortController()]], { readsAhead: false }),
  toReadableStream: only(() => [], same, [], { kind: "stream", readsAhead: false }),
};

// `into` hands over its source unopened, so it has a test of its own.
const { into: _, ...twinCases } = syncCases;
export const cases = { ...twinCases, ...asyncOnlyCases };

const shapes = {
  array: (values) => values,
  "array of promises": (values) => values.map((value) => Promise.resolve(value)),
  "promise of an array": (values) => Promise.resolve(values),
  "sync generator": (values) => values.values(),
  async *"async generator"(values) {
    yield* values;
  },
  "bare iterator": (values) => ({ next: trackedAsync(values).next }),
  "web stream": (values) =>
    new ReadableStream({
      start(controller) {
        for (const value of values) controller.enqueue(value);
        controller.close();
      },
    }),
};

const promising = (argument) =>
  typeof argument === "function" ? async (...args) => argument(...args) : argument;

async function outcomeOf(run) {
  try {
    return { value: await run() };
  } catch ({ name, message }) {
    return { name, message };
  }
}

/** `start` and `apply` are as in the sync contract. */
export function describeAsyncContract(names, { start, apply }) {
  forbidUnhandledRejections();
  for (const name of names) describe(name, () => testOperator(name, cases[name]));

  function testOperator(name, { kind, after, shape = (x) => x, ...spec }) {
    const arrange = (values) => (spec.isSorted ? sorted(values) : values);
    const make = (makeSource, xs = input, ys = otherInput) => [
      makeSource(arrange(xs).map(shape)),
      makeSource(arrange(ys)),
    ];
    const used = (source, other) => (spec.otherPulls === undefined ? [source] : [source, other]);
    const call = (source, args) => {
      const receiver = start(source);
      return apply(after ? apply(receiver, after[0], after.slice(1)) : receiver, name, args);
    };
    const callSync = (source, other) => {
      if (spec.sync) return spec.sync(from(source), other);
      return (after ? from(source)[after[0]](...after.slice(1)) : from(source))[name](
        ...spec.args(other),
      );
    };
    const read = async (result) => {
      if (kind === "consumer") return spec.read ? spec.read(await result) : result;
      if (kind === "readers") return Promise.all(result.map(collect));
      if (spec.isRacy) return (await collect(result)).slice(-1);
      return spec.isUnordered ? sorted(await collect(result)) : collect(result);
    };
    const iteratorsOf = (result) =>
      (kind === "readers" ? result : [result]).map((each) => each[Symbol.asyncIterator]());
    const leave = (result, iterators) =>
      Promise.all([...iterators.map((iterator) => iterator.return()), result.dispose?.()]);
    const counts = (sources) =>
      sources.map(({ pulls, closes, misuses }) => ({ pulls, closes, misuses }));

    function expectAllSettled(sources) {
      // Pulls that overlap are made before the end is known.
      if (spec.overlapsPulls)
        sources[0].misuses = sources[0].misuses.filter((misuse) => !misuse.startsWith("pulled"));
      expectSettled(...used(...sources));
    }

    async function expectTwin(makeSource, xs, ys, wrap = (argument) => argument) {
      const sources = make(makeSource, xs, ys);
      const syncSources = make(tracked, xs, ys);
      const actual = await outcomeOf(() => read(call(sources[0], spec.args(sources[1]).map(wrap))));
      expect(actual).to.deep.equal(await outcomeOf(() => read(callSync(...syncSources))));
      return [sources, syncSources];
    }

    it("gives what the sync operator gives, on every shape of source", async () => {
      for (const makeSource of Object.values(shapes)) {
        for (const xs of [input, [], [4]]) {
          for (const ys of spec.otherPulls === undefined ? [[]] : [otherInput, [], [4]])
            await expectTwin(makeSource, xs, ys);
        }
      }
    });

    it("also pulls and closes as it does, with plain and promise-returning callbacks", () => {
      const digits = fc.array(fc.nat(9), { maxLength: 7 });
      const property = fc.asyncProperty(digits, digits, async (xs, ys) => {
        for (const wrap of [undefined, promising]) {
          const [sources, syncSources] = await expectTwin(trackedAsync, xs, ys, wrap);
          expectAllSettled(sources);
          if (spec.overlapsPulls || spec.isRacy) continue;
          expect(counts(sources)).to.deep.equal(counts(syncSources));
        }
      });
      return fc.assert(property, { seed: 6, numRuns: 15, examples: [[input, otherInput]] });
    });

    it("passes on an error of either source, and closes the other", async () => {
      const failure = new SyntaxError("from the source");
      for (const place of spec.otherPulls === undefined ? [0] : [0, 1]) {
        const sources = make(trackedAsync);
        sources[place] = trackedAsync([], { failure });
        const result = read(call(sources[0], spec.args(sources[1])));
        if (spec.catches) expect(await result).to.deep.equal([70]);
        else expect(await errorOf(result)).to.equal(failure);
        expectAllSettled(sources);
      }
    });

    it("refuses bad arguments at the call, by name, and closes the sources", async () => {
      for (const index of spec.bad([]).keys()) {
        const [source, other] = make(trackedAsync);
        // A promise is a source here.
        const args = spec.bad(other)[index].map((each) => (each instanceof Promise ? 1 : each));
        const message = new RegExp(`^${name}: `);
        if (kind === "consumer")
          expect((await errorOf(call(source, args))).message).to.match(message);
        else expect(() => call(source, args), `list ${index}`).to.throw(message);
        expect(source.pulls + other.pulls).to.equal(0);
        expectSettled(source, ...(args.flat().includes(other) ? [other] : []));
      }
    });

    spec.args([]).forEach((argument, place) => {
      if (typeof argument !== "function" || spec.catches || spec.isCallbackIdle) return;
      const callWith = (callback, [source, other]) => {
        const args = [...spec.args(other)];
        args[place] = callback;
        return call(source, args);
      };

      it(`closes the sources once when the callback at ${place} throws or rejects`, async () => {
        const failure = new SyntaxError("from the callback");
        const fail = () => {
          throw failure;
        };
        for (const callback of [fail, promising(fail)]) {
          const sources = make(trackedAsync);
          expect(await errorOf(read(callWith(callback, sources)))).to.equal(failure);
          expectAllSettled(sources);
        }
      });

      // The standard flatMap waits for its callback before it closes, and so does finalize.
      if (kind === "consumer" || name === "flatMap" || name === "finalize") return;
      it(`closes the sources on return() while the callback at ${place} is pending`, async () => {
        const sources = make(trackedAsync);
        const rejecters = [];
        const result = callWith(() => new Promise((_, reject) => rejecters.push(reject)), sources);
        const iterators = iteratorsOf(result);
        const reading = iterators.map((iterator) => watch(collect(iterator)));
        await runAllJobs();
        await leave(result, iterators);
        expectAllSettled(sources);
        expect(rejecters).to.not.deep.equal([]);
        for (const reject of rejecters) reject(new Error("too late"));
        await runAllJobs();
        for (const state of reading) expect(state).to.have.any.keys("value", "error");
      });
    });

    if (kind === "consumer") {
      it("opens its source before it returns", async () => {
        let isOpen = false;
        const source = {
          [Symbol.asyncIterator]: () => ((isOpen = true), trackedAsync(input.map(shape))),
        };
        const result = outcomeOf(() => call(source, spec.args(otherInput)));
        expect(isOpen).to.equal(true);
        await result;
      });
      return;
    }

    it("pulls nothing before the first next(), and then only what that needs", async () => {
      const sources = make(trackedAsync);
      const syncSources = make(tracked);
      const result = call(sources[0], spec.args(sources[1]));
      const iterators = iteratorsOf(result);
      await runAllJobs();
      expect(sources[0].pulls + sources[1].pulls).to.equal(0);
      await iterators[0].next();
      await runAllJobs();
      const syncResult = callSync(...syncSources);
      (kind === "readers" ? syncResult[0] : syncResult)[Symbol.iterator]().next();
      if (spec.firstPulls) expect(sources[0].pulls).to.equal(spec.firstPulls);
      else if (spec.readsAhead) expect(sources[0].pulls).to.be.within(1, 3);
      else expect(counts(sources)).to.deep.equal(counts(syncSources));
      await leave(result, iterators);
    });

    it("closes the sources once on an early exit, and then stays done", async () => {
      for (const steps of [0, 1, 2, 4]) {
        const sources = make(trackedAsync);
        const result = call(sources[0], spec.args(sources[1]));
        for (const iterator of iteratorsOf(result)) {
          for (let step = 0; step < steps; step++) await iterator.next().catch(() => {});
          await runAllJobs();
          await Promise.all([iterator.return(), iterator.return()]);
          expect(await iterator.next()).to.deep.equal(done);
        }
        await result.dispose?.();
        if (spec.leavesOpen) expect(sources[0].closes).to.equal(0);
        else expectAllSettled(sources);
      }
    });

    if (kind === "stream" || spec.leavesOpen) return;

    it("answers calls made at once in order", async () => {
      const sources = make(trackedAsync, input, input);
      const expected = await read(callSync(...make(tracked, input, input)));
      const values = kind === "readers" ? expected[0] : expected;
      const [iterator] = iteratorsOf(call(sources[0], spec.args(sources[1])));
      const calls = spec.isRacy ? [...input, ...input] : [...values, 0];
      const results = await Promise.all(calls.map(() => iterator.next()));
      expect(results.pop()).to.deep.equal(done);
      const given = results.map(({ value }) => value);
      const actual = spec.isRacy ? given.filter(Boolean).slice(-1) : given;
      expect(spec.isUnordered ? sorted(actual) : actual).to.deep.equal(values);
    });

    it("cancels stalled streams on return() while a pull is pending", async () => {
      let cancels = 0;
      const stalled = () => new ReadableStream({ pull: never, cancel: () => cancels++ });
      const sources = [stalled(), stalled()];
      const result = call(sources[0], spec.args(sources[1]));
      const iterators = iteratorsOf(result);
      const reading = Promise.all(iterators.map(collect));
      await runAllJobs();
      await leave(result, iterators);
      await reading;
      expect(cancels).to.equal(used(...sources).length);
      expect(sources.map(({ locked }) => locked)).to.deep.equal([false, false]);
    });
  }
}
