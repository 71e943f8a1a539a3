// We abort a signal and then close the source that it has broken. That must not fail the run.
import { once } from "node:events";
import { get } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { expect } from "chai";
import { fromAsync, retry } from "iterwise/extensions";
import { errorOf, forbidUnhandledRejections } from "../unit/async-extensions/support/sources.mjs";
import { bodyForms } from "./support/fetch-links.mjs";
import { startLineServer } from "./support/line-server.mjs";

/** Each way to read the source that `open(signal)` gives. */
const openers = {
  mergeMap: (open) => fromAsync([1]).mergeMap((_, __, signal) => open(signal), { concurrency: 4 }),
  switchMap: (open) => fromAsync([1]).switchMap((_, __, signal) => open(signal)),
  retry: (open) => fromAsync(retry((_, signal) => open(signal))),
  "retry with timeoutMs": (open) =>
    fromAsync(retry((_, signal) => open(signal), { timeoutMs: 1e6 })),
  "retry in mergeMap": (open) => openers.mergeMap(() => openers.retry(open)),
};

/** Each gives the first line, and leaves. */
const exits = {
  first: (lines) => lines.first(),
  take: async (lines) => (await lines.take(1).toArray())[0],
  async break(lines) {
    for await (const line of lines) return line;
  },
  throw: (lines) => errorOf(lines.forEach((line) => Promise.reject(line))),
  async cancel(lines) {
    const reader = lines.toReadableStream().getReader();
    const { value } = await reader.read();
    await reader.cancel(new Error("the client has left"));
    return value;
  },
  async until(lines) {
    const stop = new AbortController();
    const taken = lines.until(stop.signal).tap(() => stop.abort());
    return (await taken.toArray()).join();
  },
};

/** A source whose `return` runs `close`. */
const closingBy = (close) => ({ next: async () => ({ value: 1, done: false }), return: close });

describe("an error that our own abort causes", () => {
  forbidUnhandledRejections();
  let server;
  let url;
  before(async () => {
    server = await startLineServer();
    url = `${server.origin}/lines?line=one&line=two&after=stall`;
  });
  afterEach(() => server.allEnded());
  after(() => server.close());

  const forms = {
    ...bodyForms,
    "a response of node:http": async (_, signal) =>
      (
        await once(
          get(url, { signal }).on("error", () => {}),
          "response",
        )
      )[0],
  };

  for (const [name, read] of Object.entries(openers)) {
    for (const [formName, form] of Object.entries(forms)) {
      it(`is not reported by ${name}, of ${formName}`, async () => {
        const open = (signal) => form(() => fetch(url, { signal }), signal);
        for (const [exitName, exit] of Object.entries(exits)) {
          expect(await exit(read(open).lines()), exitName).to.equal("one");
        }
      });
    }

    it(`is not reported by ${name}, as Node's AbortError or as a library's wrapper`, async () => {
      const wrap = ({ reason }) => Promise.reject(new Error("cancelled", { cause: reason }));
      for (const close of [(signal) => sleep(1, {}, { signal }), wrap]) {
        expect(await read((signal) => closingBy(() => close(signal))).first()).to.equal(1);
      }
    });

    it(`is told by ${name} from a real error of closing`, async () => {
      const failure = new Error("the disk is full");
      failure.cause = failure;
      const values = read(() => closingBy(() => Promise.reject(failure)));
      expect(await errorOf(values.first())).to.equal(failure);
    });
  }

  it("hides no real error of another source that closes beside it", async () => {
    const open = (reason, _, signal) => closingBy(() => Promise.reject(reason ?? signal.reason));
    const values = fromAsync([undefined, "real"]).mergeMap(open, { concurrency: 2 });
    expect(await errorOf(values.take(4).toArray())).to.equal("real");
  });

  it("is not reported by until, where the source follows the same signal", async () => {
    for (const abort of [(stop) => stop.abort(), (stop) => void setImmediate(() => stop.abort())]) {
      const stop = new AbortController();
      const { body } = await fetch(url, { signal: stop.signal });
      const lines = fromAsync(body).lines().until(stop.signal);
      expect(await lines.tap(() => abort(stop)).toArray()).to.include("one");
    }
  });
});
