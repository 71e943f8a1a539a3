import { EventEmitter, getEventListeners } from "node:events";
import { expect } from "chai";
import { fromAsync, fromEvent, fromObservable } from "iterwise/extensions";
import { earlyEndings, unreadEndings } from "./support/endings.mjs";
import { collect, errorOf, forbidUnhandledRejections, runAllJobs } from "./support/sources.mjs";

const withError = (source) =>
  fromAsync(source)
    .catchError((error) => [{ error }])
    .toArray();

describe("fromEvent with several names", () => {
  forbidUnhandledRejections();

  const kinds = {
    "an EventTarget": [EventTarget, (target, type) => target.dispatchEvent(new Event(type))],
    "an emitter": [EventEmitter, (target, type) => target.emit(type, { type })],
  };

  for (const [kind, [Target, emit]] of Object.entries(kinds)) {
    async function typesRead(types, options, emitted) {
      const target = new Target();
      const events = fromEvent(target, types, options);
      for (const type of emitted) emit(target, type);
      const left = ["a", "b", "y", "z", "error"].flatMap((type) => getEventListeners(target, type));
      expect(left, "listeners").to.deep.equal([]);
      return (await collect(events)).map(({ type }) => type).join("");
    }

    it(`gives each event of ${kind} once, until one that ends it`, async () => {
      expect(await typesRead(["a", "b", "a"], { endOn: "z" }, "abcaza")).to.equal("aba");
      expect(await typesRead("a", { endOn: ["y", "z"] }, "abyaz")).to.equal("a");
      expect(await typesRead("a", { endOn: "error" }, ["a", "error"])).to.equal("a");
    });

    it(`gives an ending event of ${kind} if it is one of the types`, async () => {
      expect(await typesRead(["a", "z"], { endOn: "z" }, "aza")).to.equal("az");
    });

    it(`removes its capturing listeners from ${kind}`, async () => {
      expect(await typesRead("a", { endOn: "z", capture: true }, "az")).to.equal("a");
    });
  }

  it("fails at an emitter's error that comes before the end", async () => {
    const socket = new EventEmitter();
    const reading = withError(fromEvent(socket, "message", { endOn: "close" }));
    for (const type of ["message", "error", "close"]) socket.emit(type, type);
    expect(await reading).to.deep.equal(["message", { error: "error" }]);
  });

  it("passes on only the listener options that it was given", () => {
    for (const options of [{ passive: false }, { capture: true, passive: true }, undefined]) {
      const seen = [];
      const target = {
        addEventListener: (...args) => seen.push(args[2]),
        removeEventListener() {},
      };
      fromEvent(target, "wheel", { ...options, capacity: 1, endOn: "blur" });
      expect(seen).to.deep.equal([options, options]);
    }
  });

  it("leaves no listener on an emitter that refuses a later name", () => {
    const emitter = new EventEmitter().on("newListener", (type) => type === "b" && expect.fail());
    expect(() => fromEvent(emitter, ["a", "b"])).to.throw();
    expect(emitter.eventNames()).to.deep.equal(["newListener"]);
  });
});

/** An Observable that gives `values` as it is subscribed to, and keeps a set of its observers. */
function subject(values, follows = "a subscription") {
  const observers = new Set();
  function subscribe(observer, { signal }) {
    observers.add(observer);
    const unsubscribe = () => observers.delete(observer);
    if (follows === "a signal") signal.addEventListener("abort", unsubscribe);
    for (const value of values) observer.next(value);
    return follows === "a signal" ? undefined : { unsubscribe };
  }
  return { observers, subscribe };
}

describe("fromObservable", () => {
  forbidUnhandledRejections();

  it("subscribes as each run starts, and gives the values before the end or an error", async () => {
    const source = subject([1]);
    const values = fromObservable(source);
    expect(source.observers.size).to.equal(0);
    const runs = Promise.all([withError(values), withError(values)]);
    const [first, second] = source.observers;
    first.next(2);
    first.complete();
    second.error("broken");
    expect(await runs).to.deep.equal([
      [1, 2],
      [1, { error: "broken" }],
    ]);
    expect(source.observers.size).to.equal(0);
  });

  for (const follows of ["a subscription", "a signal"]) {
    it(`unsubscribes through ${follows} after every ending`, async () => {
      for (const [ending, end] of Object.entries({ ...unreadEndings, ...earlyEndings })) {
        const source = subject([1, 2], follows);
        await end(fromAsync(fromObservable(source)));
        await runAllJobs();
        expect(source.observers.size, ending).to.equal(0);
      }
    });

    it(`unsubscribes through ${follows} when the buffer overflows during subscribe`, async () => {
      const source = subject([1, 2, 3], follows);
      const values = fromObservable(source, { capacity: 2 })[Symbol.asyncIterator]();
      expect(source.observers.size).to.equal(0);
      const [one, two, { error }] = await withError(values);
      expect([one, two, error.name]).to.deep.equal([1, 2, "RangeError"]);
    });
  }

  it("can drop values", async () => {
    const read = (overflow) =>
      fromAsync(fromObservable(subject([1, 2]), { capacity: 1, overflow }));
    expect([await read("dropOldest").first(), await read("dropNewest").first()]).to.eql([2, 1]);
  });

  it("fails with an error of subscribe, or of unsubscribe", async () => {
    const fail = () => expect.fail("broken");
    const failsToEnd = { subscribe: ({ next }) => (next(1), { unsubscribe: fail }) };
    for (const source of [{ subscribe: fail }, failsToEnd]) {
      expect((await errorOf(fromAsync(fromObservable(source)).first())).message).to.equal("broken");
    }
  });
});
