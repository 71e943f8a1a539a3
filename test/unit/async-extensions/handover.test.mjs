// What becomes of a pull that is pending when a reader under keepOpen leaves.
import { AsyncLocalStorage } from "node:async_hooks";
import { EventEmitter, on } from "node:events";
import { createInterface } from "node:readline";
import { PassThrough } from "node:stream";
import { expect } from "chai";
import fc from "fast-check";
import { AsyncIterator } from "iterwise";
import { channel, fromAsync, fromEvent, lines } from "iterwise/extensions/async";
import { errorOf, forbidUnhandledRejections, runAllJobs, watch } from "./support/sources.mjs";

const overChannel = (wrap) => () => {
  const values = channel();
  return { source: wrap(values), send: (text) => void values.send(text), fail: values.fail };
};

function overEmitter(listen) {
  const emitter = new EventEmitter();
  const emit = (type) => (value) => emitter.emit(type, value);
  return { source: listen(emitter, "value"), send: emit("value"), fail: emit("error") };
}

function overStream(wrap) {
  const input = new PassThrough();
  const send = (text) => input.write(`${text}\n`);
  return { source: wrap(input), send, fail: (error) => input.destroy(error) };
}

const iterators = {
  "a channel": overChannel((values) => values),
  fromEvent: () => overEmitter(fromEvent),
  "an operator's iterator": () => overStream(lines),
  "a standard helper": overChannel((values) => AsyncIterator.from(values).map(String)),
};

const sources = {
  ...iterators,
  "a generator": overChannel(async function* (values) {
    yield* values;
  }),
  "events.on": () => overEmitter(on),
  readline: () =>
    overStream((input) => {
      const reader = createInterface({ input });
      // It drops its lines until it is first asked for an iterator.
      reader[Symbol.asyncIterator]();
      return reader;
    }),
};

/** A reader that takes one value and leaves the source open, unless it is aborted first. */
function poll(source) {
  const controller = new AbortController();
  const result = watch(fromAsync(source).keepOpen().withSignal(controller.signal).first());
  return { result, abort: () => controller.abort() };
}

const timeOut = (source) => errorOf(fromAsync(source).keepOpen().timeout(1).first());

describe("a value that comes after a reader under keepOpen has given up", () => {
  forbidUnhandledRejections();

  for (const [kind, make] of Object.entries(sources)) {
    it(`goes to the next query over ${kind}`, async () => {
      const { source, send } = make();
      for (const _ of [1, 2]) expect((await timeOut(source)).name).to.equal("TimeoutError");
      send("a");
      expect(String(await fromAsync(source).keepOpen().first())).to.equal("a");
      await timeOut(source);
      send("b");
      send("c");
      await runAllJobs();
      expect(await fromAsync(source).take(2).join("")).to.equal("bc");
    });

    it(`is given once and in order, however readers of ${kind} come and go`, () => {
      const anySteps = fc.array(fc.constantFrom("poll", "abort", "send", "wait"), { size: "+1" });
      const property = fc.asyncProperty(anySteps, async (steps) => {
        const { source, send } = make();
        const [polls, sent] = [[], []];
        let aborted = 0;
        for (const step of steps.slice(0, 25)) {
          if (step === "poll") polls.push(poll(source));
          else if (step === "abort") polls[aborted++]?.abort();
          else if (step === "send") send(String(sent.push(String(sent.length + 1))));
          else await runAllJobs();
        }
        for (const { abort } of polls) abort();
        await runAllJobs();
        send("end");
        const rest = await fromAsync(source)
          .map(String)
          .takeWhile((text) => text !== "end")
          .toArray();
        const taken = polls.flatMap(({ result }) => result.value ?? []);
        expect([...taken, ...rest]).to.deep.equal(sent);
      });
      return fc.assert(property, { seed: 1, numRuns: Number(process.env.SCHEDULES ?? 20) });
    });
  }

  for (const [kind, make] of Object.entries(iterators)) {
    it(`goes to a plain next() of ${kind}, as does an error`, async () => {
      const { source, send, fail } = make();
      await timeOut(source);
      send("a");
      expect((await source.next()).value).to.equal("a");
      await timeOut(source);
      const failure = new Error("broken");
      fail(failure);
      expect(await errorOf(source.next())).to.equal(failure);
      expect((await source.next()).done).to.equal(true);
    });
  }

  it("goes at once to a reader that was waiting behind, in its own async context", async () => {
    const storage = new AsyncLocalStorage();
    const values = channel();
    const first = storage.run("first", timeOut, values);
    const withStore = fromAsync(values).map((value) => [value, storage.getStore()]);
    const second = storage.run("second", () => withStore.first());
    await first;
    await storage.run("sender", values.send, 1);
    expect(await second).to.deep.equal([1, "second"]);
    storage.disable();
  });

  it("takes one pull for any number of readers that give up", async () => {
    let pulls = 0;
    const source = { next: () => new Promise(() => pulls++) };
    for (const _ of [1, 2, 3]) await timeOut(source);
    expect(pulls).to.equal(1);
  });
});
