// Much code tells streams and promises from iterators by their methods.
import { expect } from "chai";
import { expectAllRight } from "./support/checks.mjs";
import { Project } from "./support/project.mjs";

const TELLTALES = {
  promises: "then catch finally",
  "Node streams": "pipe on once emit read write end destroy pause resume close",
  "web streams and blobs": "getReader getWriter pipeTo pipeThrough cancel abort stream arrayBuffer",
  observables: "subscribe unsubscribe",
  "collections and serialisers": "length size has get toJSON",
};

async function namesOnGenerators(names) {
  await import("iterwise/extensions/auto");
  const generators = [(function* () {})(), (async function* () {})()];
  return names.filter((name) => generators.some((generator) => name in generator));
}

async function passToNode(kind) {
  await import("iterwise/extensions/auto");
  const { compose, Duplex, isReadable, Readable, Writable } = await import("node:stream");
  const { text } = await import("node:stream/consumers");
  const { finished, pipeline } = await import("node:stream/promises");
  const { from, fromAsync } = await import("iterwise/extensions");
  function* letters() {
    yield* "ab";
  }
  async function* slowLetters() {
    yield* "ab";
  }
  const open = {
    "a generator": letters,
    "an async generator": slowLetters,
    "a helper": () => letters().map(String),
    "an async helper": () => slowLetters().map(String),
    "an operator's result": () => letters().distinct(),
    "a Query": () => from(letters),
    "an async operator's result": () => slowLetters().distinct(),
    "an AsyncQuery": () => fromAsync(slowLetters),
  }[kind];

  async function piped(...steps) {
    let written = "";
    const write = (chunk, _, done) => done(null, (written += chunk));
    await pipeline(...steps, new Writable({ write }));
    return written;
  }
  const upper = (chunks) => AsyncIterator.from(chunks).map((chunk) => `${chunk}`.toUpperCase());
  const source = open();
  const keys = [];
  for (const key in source) if (!Object.hasOwn(source, key)) keys.push(key);
  return {
    awaited: [(await source) === source, true],
    resolved: [(await Promise.resolve().then(() => source)) === source, true],
    inheritedKeys: [keys, []],
    isReadable: [Boolean(isReadable(source)), false],
    finished: [await finished(source).catch(({ code }) => code), "ERR_INVALID_ARG_TYPE"],
    pipeline: [await piped(open()), "ab"],
    pipelineFromFunction: [await piped(open), "ab"],
    pipelineThroughHelper: [await piped(open(), upper), "AB"],
    readable: [await Readable.from(open()).toArray(), ["a", "b"]],
    duplex: [await text(Duplex.from(open())), "ab"],
    compose: [await text(compose(open())), "ab"],
    webStream: [await text(ReadableStream.from(open())), "ab"],
    consumer: [await text(open()), "ab"],
  };
}

describe("after iterwise/extensions/auto", () => {
  let project;
  before(() => (project = new Project()));

  it(`no generator has a method that marks ${Object.keys(TELLTALES).join(", ")}`, () => {
    const names = Object.values(TELLTALES).flatMap((group) => group.split(" "));
    expect(project.evaluate(namesOnGenerators, [...names, "sum"]).result).to.eql(["sum"]);
  });

  for (const kind of [
    "a generator",
    "an async generator",
    "a helper",
    "an async helper",
    "an operator's result",
    "a Query",
    "an async operator's result",
    "an AsyncQuery",
  ]) {
    it(`Node's streams and promises take ${kind} for an iterable`, () => {
      expectAllRight(project.evaluate(passToNode, kind).result);
    });
  }
});
