// Iterators that do not inherit our helpers: another realm's under Jest, and Vue's wrappers.
import { expect } from "chai";
import { buildSync } from "esbuild";
import { expectAllRight, projectWithPrograms } from "./support/checks.mjs";
import { toolFolder } from "./support/project.mjs";

/** A Jest test file. Node's own APIs give it objects of the realm outside its sandbox. */
function jestTests() {
  const { Readable } = require("node:stream");
  const pure = require("iterwise");
  const { structural } = require("iterwise/collections");
  const { from, fromAsync, zip } = require("iterwise/extensions");
  const keys = () => new URLSearchParams("a=1&b=2").keys();

  test.each(["pure", "auto", "methods"])("the program %s", async (name) => {
    for (const [actual, expected] of Object.values(await require(`./${name}.cjs`).run())) {
      expect(actual).toEqual(expected);
    }
  });

  test("iterators of the outer realm", async () => {
    require("iterwise/auto");
    expect(keys() instanceof Iterator).toBe(false);
    for (const { Iterator, AsyncIterator } of [pure, globalThis]) {
      expect(Iterator.from(keys()).chunks(2).toArray()).toStrictEqual([["a", "b"]]);
      expect(Iterator.zip([keys(), Buffer.from([1, 2])]).join(" ")).toBe("a,1 b,2");
      expect(Iterator.concat(keys()).flatMap(keys).join("")).toBe("abab");
      expect(await AsyncIterator.from(Readable.from(keys())).toArray()).toStrictEqual(["a", "b"]);
    }
    expect(from(keys()).except(["a"]).toArray()).toStrictEqual(["b"]);
    expect(await fromAsync(Readable.from(keys())).concat(keys()).join("")).toBe("abab");
    expect([...zip(keys(), keys())].join(" ")).toBe("a,a b,b");
  });

  test("collections of the outer realm", () => {
    const inner = { list: [1], map: new Map([[1, 2]]), set: new Set([3]), date: new Date(4) };
    const outer = require("node:v8").deserialize(require("node:v8").serialize(inner));
    expect(outer.map instanceof Map).toBe(false);
    expect(from([inner, outer]).distinct({ equality: structural }).count()).toBe(1);
    expect(from(outer.list).concat(outer.set, outer.map.values()).sum()).toBe(6);
    expect(from([new Date(9), outer.date]).min()).toBe(outer.date);
  });
}

async function vueChecks() {
  await import("iterwise/auto");
  const { computed, reactive, readonly, ref } = await import("vue");
  const pure = await import("iterwise");
  const { Deque, HashMap, PriorityQueue, structural } = await import("iterwise/collections");
  const { from, fromAsync, sum } = await import("iterwise/extensions");
  const list = reactive([{ n: 1 }]);
  const set = reactive(new Set(list));
  const map = reactive(new Map([["a", list[0]]]));
  const add = (total, { n }) => total + n;

  const sources = [list, set, readonly(list)].map((source) => () => source);
  sources.push(...[list, set, map, readonly(map)].map((source) => () => source.values()));
  const readers = [
    (source) => Iterator.from(source).take(9).reduce(add, 0),
    (source) => pure.Iterator.from(source).take(9).reduce(add, 0),
    (source) => Iterator.concat(source).reduce(add, 0),
    (source) =>
      Iterator.zip([source])
        .flatMap((row) => row)
        .reduce(add, 0),
    (source) => from(source).orderBy("n").sum("n"),
    (source) => sum(source, "n"),
  ];
  const totals = sources.flatMap((open) => readers.map((read) => computed(() => read(open()))));
  const current = () => totals.map((total) => total.value);
  const all = (value) => totals.map(() => value);

  const checks = { atFirst: [current(), all(1)] };
  list[0].n = 2;
  checks.afterChange = [current(), all(2)];
  list.push({ n: 5 });
  set.add({ n: 5 });
  map.set("b", { n: 5 });
  checks.afterAdding = [current(), all(7)];

  // A ref puts a Proxy around the object that it is given.
  const held = (value, read) => {
    try {
      return read(ref(value).value);
    } catch (error) {
      return error.message;
    }
  };
  return {
    ...checks,
    structural: [
      from([list[1], { n: 5 }])
        .distinct({ equality: structural })
        .count(),
      1,
    ],
    queryInRef: [held(from([2, 1]).order(), (query) => query.take(1).toArray()), [1]],
    asyncQueryInRef: [await held(fromAsync([1, 2]), (query) => query.take(1).toArray()), [1]],
    helperInRef: [held([1].values().map(String), (helper) => helper.toArray()), ["1"]],
    dequeInRef: [held(new Deque([1]), (deque) => deque.pop()), 1],
    queueInRef: [held(new PriorityQueue([1]), (queue) => queue.pop()), 1],
    hashMapInRef: [held(new HashMap([[1, 2]]), (hashMap) => hashMap.get(1)), 2],
    lookupInRef: [held(from([1]).toLookup(String), (lookup) => lookup.get("1")), [1]],
  };
}

describe("foreign iterators", function () {
  this.timeout(300_000);

  it("work under Jest, whose tests run in a realm of their own", () => {
    const project = projectWithPrograms();
    buildSync({
      entryPoints: ["pure.mjs", "auto.mjs", "methods.mjs"].map((file) => project.path(file)),
      bundle: true,
      packages: "external",
      format: "cjs",
      outdir: project.folder,
      outExtension: { ".js": ".cjs" },
    });
    project.write("user.test.cjs", `(${String(jestTests)})();`);
    const config = { testRegex: "test\\.cjs$", cacheDirectory: project.path("cache") };
    const jest = [`${toolFolder("jest")}/bin/jest.js`, "--json", "--no-watchman"];
    const { stdout } = project.node(...jest, "--config", JSON.stringify(config));
    expect(JSON.parse(stdout)).to.include({ numPassedTests: 5, numTotalTests: 5 });
  });

  it("work over Vue's reactive collections, which track what a chain reads", () => {
    expectAllRight(projectWithPrograms(["vue"]).evaluate(vueChecks).result);
  });
});
