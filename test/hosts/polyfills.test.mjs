import { expectAllRight, loadAndRun, projectWithPrograms } from "./support/checks.mjs";

/** Each polyfill adds a step to a chain as soon as it has loaded, so the chain mixes their helpers. */
async function chainAcross(polyfills) {
  let closed = 0;
  function* count() {
    try {
      for (let n = 0; ; n++) yield n;
    } finally {
      closed++;
    }
  }
  let chain = count();
  for (const name of polyfills) {
    await import(name);
    chain = chain.drop(1).map((n) => n * 10);
  }
  const pure = (await import("iterwise")).Iterator;
  const mixed = pure.from(chain).flatMap((n) => [n].values().map(String));
  return {
    values: [Iterator.from(mixed).take(2).toArray(), ["200", "300"]],
    closed: [closed, 1],
  };
}

async function mixFormats() {
  const require = (await import("node:module")).createRequire(import.meta.url);
  const names = ["iterwise", "iterwise/extensions", "iterwise/collections"];
  const esm = Object.assign({}, ...(await Promise.all(names.map((name) => import(name)))));
  const cjs = Object.assign({}, ...names.map((name) => require(name)));
  const mix = async (a, b) => [
    a.Iterator.zip([b.Iterator.range(0, 2).map(String), a.range(5)]).join(" "),
    await a.AsyncIterator.from(b.AsyncIterator.from([1, 2]).drop(1)).toArray(),
    a
      .from(b.from([3, 1, 2]).order())
      .except(b.range(2))
      .toArray(),
    await a
      .fromAsync(b.fromAsync([1, 2]).reverse())
      .concat(b.from([0]))
      .toArray(),
    a.sum(b.takeWhile(new a.Deque([1, 2, 3]), (n) => n < 3)),
    a
      .from([[1], [1]])
      .distinct({ equality: b.structural })
      .count(),
    a.Iterator.prototype.map.call(b.Iterator.from([1]).drop(0), String).toArray(),
  ];
  const expected = ["0,0 1,1", [2], [2, 3], [2, 1, 0], 3, 1, ["1"]];
  return {
    twoCopies: [esm.Iterator === cjs.Iterator, false],
    esmOverCjs: [await mix(esm, cjs), expected],
    cjsOverEsm: [await mix(cjs, esm), expected],
  };
}

describe("beside other copies and polyfills", function () {
  this.timeout(300_000);
  let project;
  before(() => {
    project = projectWithPrograms(["core-js", "es-iterator-helpers"]);
    project.write("second-copy.cjs", 'require("iterwise/extensions/auto");');
  });

  it("chains mix the pure ESM and CommonJS copies", () => {
    expectAllRight(project.evaluate(mixFormats).result);
  });

  const others = {
    "our CommonJS copy": "./second-copy.cjs",
    "core-js/stable": "core-js/stable/index.js",
    "core-js/full": "core-js/full/index.js",
    "es-iterator-helpers": "es-iterator-helpers/auto",
  };
  for (const [name, other] of Object.entries(others)) {
    const orders = { before: [other, "iterwise/auto"], after: ["iterwise/auto", other] };
    for (const [when, polyfills] of Object.entries(orders)) {
      describe(`${name} ${when} auto`, () => {
        it("a chain mixes the helpers of both, and closes its source once", () => {
          expectAllRight(project.evaluate(chainAcross, polyfills).result);
        });

        for (const program of ["./installed.mjs", "./methods.mjs", "./pure.mjs"]) {
          it(`runs ${program}`, () => {
            expectAllRight(project.evaluate(loadAndRun, [...polyfills, program]).result);
          });
        }
      });
    }
  }
});
