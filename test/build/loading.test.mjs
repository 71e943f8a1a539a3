// What each entry loads, in both formats.
import { createRequire } from "node:module";
import { expect } from "chai";
import { entries } from "../../scripts/build/entries.mjs";
import { isAsync } from "../../scripts/bundle.mjs";
import { filesLoadedBy, importsOf, scriptsUnder, sourcesOf, visit } from "./built-files.mjs";

const require = createRequire(import.meta.url);
const pureEntries = entries.filter(({ name }) => !/auto|jit/.test(name));

function generatesCode(file) {
  let found = false;
  const check = ({ callee }) => (found ||= ["Function", "eval"].includes(callee.name));
  visit(file, { NewExpression: check, CallExpression: check });
  return found;
}

const loaders = { import: (name) => import(name), require };

for (const [way, load] of Object.entries(loaders)) {
  describe(`an entry loaded by ${way}`, () => {
    const loaded = new Map(
      entries.map(({ name, targets }) => [name, filesLoadedBy(targets[way].default)]),
    );
    const entriesThatLoad = (isSought) =>
      [...loaded].filter(([, files]) => files.some(isSought)).map(([name]) => name);
    const hasSource = (isSought) => (file) => sourcesOf(file).some(isSought);

    it("takes a handful of files", () => {
      for (const [name, files] of loaded) {
        const isPolyfill = !/extensions|fp|internal|parallel/.test(name);
        expect(files, name).to.have.length.within(1, isPolyfill ? 4 : 10);
      }
      expect(loaded.get("iterwise/auto")).to.have.length.above(1);
    });

    it("loads no source twice, so the entries share their classes", async () => {
      const sources = [...new Set([...loaded.values()].flat())].flatMap(sourcesOf);
      expect(sources).to.have.members([...new Set(sources)]);
      const { from, AsyncQuery } = await load("iterwise/extensions");
      expect(from([1]).toLookup(String)).to.be.instanceOf(
        (await load("iterwise/collections")).Lookup,
      );
      expect((await load("iterwise/extensions/async")).AsyncQuery).to.equal(AsyncQuery);
    });

    it("loads no async code, if it is a sync one", () => {
      expect(entriesThatLoad(hasSource(isAsync))).to.include("iterwise/extensions");
      for (const name of ["iterwise/extensions/sync", "iterwise/fp"]) {
        expect(loaded.get(name).flatMap(sourcesOf).filter(isAsync), name).to.eql([]);
      }
    });

    it("loads the data-last operators only if it offers them", () => {
      const isDataLast = (source) => source.startsWith("src/extensions/generated/fp");
      expect(entriesThatLoad(hasSource(isDataLast))).to.eql(["iterwise/fp", "iterwise/fp/async"]);
    });

    it("can generate code only if it is the JIT", () => {
      expect(entriesThatLoad(generatesCode)).to.eql(["iterwise/extensions/jit"]);
    });

    it("loads parallel code only if it is a parallel one", () => {
      const isParallel = (source) => source.startsWith("src/extensions/parallel/");
      expect(entriesThatLoad(hasSource(isParallel))).to.have.members([
        "iterwise/parallel",
        "iterwise/parallel/worker",
      ]);
    });

    it("needs no module of Node's to load, so a browser can load it as it is", () => {
      const specifiers = [...new Set([...loaded.values()].flat())].flatMap(importsOf);
      expect(specifiers.filter((specifier) => !specifier.startsWith("."))).to.eql([]);
    });

    it("keeps the names of its functions and classes", async () => {
      for (const { name } of pureEntries) {
        const names = Object.values(await load(name)).map((value) => value.name ?? "");
        expect(
          names.filter((own) => own.includes("$")),
          name,
        ).to.eql([]);
      }
    });
  });
}

describe("the built files", () => {
  it("export plain values in CommonJS, since getters would slow every call", () => {
    const files = scriptsUnder("dist/cjs").filter((file) => !/auto|jit/.test(file));
    expect(files).to.include("dist/cjs/shared/shim.cjs");
    for (const file of files) {
      const members = Object.entries(Object.getOwnPropertyDescriptors(require(`../../${file}`)));
      expect(
        members.filter(([, { get }]) => get).map(([name]) => name),
        file,
      ).to.eql([]);
    }
  });

  it("generate no code in a script tag", () => {
    const scripts = ["dist/iterwise.min.js", "dist/iterwise.extensions.min.js"];
    expect(scripts.filter(generatesCode)).to.eql([]);
  });
});
