// What is said of a value that is no source, such as an async one where a sync one belongs.
import { Readable } from "node:stream";
import { expect } from "chai";
import * as extensions from "iterwise/extensions";
import { cases } from "./cases.mjs";

const { from, fromAsync, takeWhile, toArray, traverse } = extensions;

const asyncSources = [
  { kind: "an async generator", description: "an async iterable", make: async function* () {} },
  { kind: "a Node stream", description: "an async iterable", make: () => Readable.from([1]) },
  { kind: "a web stream", description: "an async iterable", make: () => new ReadableStream() },
  { kind: "an AsyncQuery", description: "an async iterable", make: () => fromAsync([1]) },
  { kind: "a promise", description: "a promise", make: async () => [1] },
];

const places = {
  from: (make) => from(make()),
  "a source function": (make) => from(make).toArray(),
  "a lazy function": (make) => takeWhile(make(), Boolean),
  "a consumer": (make) => toArray(make()),
  into: (make) => extensions.into(make(), toArray),
  selectMany: (make) => from([1]).selectMany(make).toArray(),
  unwind: (make) => from([1]).unwind(make).toArray(),
  traverse: (make) => toArray(traverse(1, make)),
  catchError: (make) => from([1]).assert(Number.isNaN).catchError(make).toArray(),
};

for (const { kind, description, make } of asyncSources) {
  describe(`${kind} as a sync source`, () => {
    const message = `got ${description}. Use fromAsync`;

    for (const [place, use] of Object.entries(places)) {
      it(`is refused by ${place}`, () => expect(() => use(make)).to.throw(TypeError, message));
    }

    it("is refused as the other source of each operator that has one", () => {
      const withOthers = Object.entries(cases).filter(([, spec]) => "otherPulls" in spec);
      expect(withOthers).to.have.length.above(20);
      for (const [name, { args }] of withOthers) {
        expect(() => from([1])[name](...args(make())), name).to.throw(TypeError, message);
      }
    });
  });
}

describe("another value that is no source", () => {
  it("is told from the result of a callback that was taken for a source function", () => {
    const query = from([1]).concat((value) => value + 1);
    expect(() => query.toArray()).to.throw(TypeError, "got NaN. A function here makes the source");
  });

  it("is answered with its stream, if it holds one", () => {
    expect(() => fromAsync(new Response("a"))).to.throw(TypeError, "Pass its body");
    expect(() => fromAsync({ stdout: Readable.from([]) })).to.throw(TypeError, "Pass its stdout");
    expect(() => fromAsync({ subscribe() {} })).to.throw(TypeError, "Use fromObservable");
    expect(() => fromAsync({ body: "text" })).to.throw(TypeError, /got an object$/);
  });
});
