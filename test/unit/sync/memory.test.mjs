import { expect } from "chai";
import { inChild } from "../../support/child.mjs";

/** For each kind of helper, which of its source and callback outlive `ending` while it is held. */
async function survivors(ending) {
  const { Iterator } = await import("iterwise");
  const helpers = {
    map: (source, callback) => source.map(callback),
    filter: (source, callback) => source.filter(callback),
    flatMap: (source, callback) => source.flatMap(callback),
    take: (source) => source.take(2),
    drop: (source) => source.drop(1),
    chunks: (source) => source.chunks(2),
    windows: (source) => source.windows(2),
    concat: (source) => Iterator.concat(source, source),
    zip: (source, callback) => Iterator.zip([source], { mode: "longest", padding: [callback] }),
    zipKeyed: (source) => Iterator.zipKeyed({ source }),
    chain: (source, callback) => source.map(callback).filter(callback).take(2),
  };
  const endings = {
    nothing: (helper) => helper.next(),
    exhaustion: (helper) => helper.toArray(),
    "an early return": (helper) => helper.return(),
    "a later return": (helper) => helper.some(() => true),
    "an error": (helper) => {
      try {
        helper.toArray();
      } catch {}
    },
    "a return under a reader": (helper, callback) => {
      helper.filter(callback).next();
      helper.return();
    },
  };
  const held = Object.entries(helpers).map(([name, create]) => {
    let count = 0;
    const source = Object.create(Iterator.prototype);
    source.next = () => (ending === "an error" ? null : { value: source, done: ++count > 3 });
    const callback = (value) => [value];
    const helper = create(source, callback);
    endings[ending](helper, callback);
    return { name, helper, source: new WeakRef(source), callback: new WeakRef(callback) };
  });
  // A WeakRef holds its target until the end of the job that made it.
  await new Promise((resolve) => setTimeout(resolve));
  globalThis.gc();
  return held.flatMap((entry) =>
    ["source", "callback"]
      .filter((part) => entry[part].deref())
      .map((part) => `${entry.name}'s ${part}`),
  );
}

const survivorsOf = (ending) => inChild(survivors, { input: ending, flags: ["--expose-gc"] });

describe("what a helper keeps alive", () => {
  it("is its source and callback, until it has finished", () => {
    expect(survivorsOf("nothing")).to.include.members(["map's source", "map's callback"]);
  });

  for (const ending of [
    "exhaustion",
    "an early return",
    "a later return",
    "an error",
    "a return under a reader",
  ]) {
    it(`is neither after ${ending}`, () => expect(survivorsOf(ending)).to.eql([]));
  }
});
