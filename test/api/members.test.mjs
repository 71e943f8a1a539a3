// What the declarations promise is what exists at run time, and the other way round.
import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect } from "chai";
import { createProgram, entries, root, ts } from "./declarations.mjs";
import { hostPrototypes, ownMembers, qualify } from "./own-members.mjs";

const require = createRequire(import.meta.url);
const classNames = Object.keys(hostPrototypes);
const typedEntries = entries.filter(({ types }) => types);
const installs = ({ name }) => name.split("/").includes("auto");

function declaredMembers(checker, className, value, instances) {
  // The compiler names the property of a symbol as in `__@dispose@12`.
  const namesIn = (type) =>
    type.getProperties().map(({ name }) => name.replace(/^__@(\w+)@\d+$/, "[Symbol.$1]"));
  const statics = value && namesIn(checker.getTypeOfSymbol(value));
  const methods = instances.flatMap((symbol) => namesIn(checker.getDeclaredTypeOfSymbol(symbol)));
  return qualify(className, statics, [...new Set(methods)]);
}

function declaredGlobals({ types }) {
  const { checker } = createProgram([types], "es2020");
  const global = (name, meaning) => checker.resolveName(name, undefined, meaning, false);
  return classNames.flatMap((name) => {
    // `thenBy` is installed for all iterators, and declared for the orderings that it works on.
    const instances = [`${name}Object`, `Ordered${name}Object`].flatMap(
      (type) => global(type, ts.SymbolFlags.Type) ?? [],
    );
    return declaredMembers(checker, name, global(name, ts.SymbolFlags.Value), instances);
  });
}

function installedBy(entry) {
  const script = join(root, "test/api/list-installed.mjs");
  return JSON.parse(execFileSync(process.execPath, [script, entry], { encoding: "utf8" }));
}

describe("the global types", () => {
  for (const entry of typedEntries.filter(installs)) {
    it(`of ${entry.name} declare the members that it installs`, () => {
      expect(declaredGlobals(entry)).to.deep.equal(installedBy(entry.name)).and.not.be.empty;
    });
  }

  it("of iterwise/global declare the members that iterwise/auto installs", () => {
    const entry = entries.find(({ name }) => name === "iterwise/global");
    expect(declaredGlobals(entry)).to.deep.equal(installedBy("iterwise/auto"));
  });
});

describe("the types of the pure entries", () => {
  const pureEntries = typedEntries.filter((entry) => !installs(entry));
  let checker, exportsOf;

  before(() => {
    ({ checker, exportsOf } = createProgram(
      pureEntries.map(({ types }) => types),
      "esnext",
    ));
  });

  for (const { name, types } of pureEntries) {
    it(`declare the values that ${name} exports, in both formats`, async () => {
      const declared = exportsOf(types).flatMap(({ name, isValue }) => (isValue ? [name] : []));
      expect(Object.keys(await import(name))).to.have.members(declared);
      expect(Object.keys(require(name))).to.have.members(declared);
    });
  }

  for (const className of classNames) {
    it(`declare the members of ${className}`, async () => {
      const { [className]: actual } = await import("iterwise");
      const { types } = entries.find(({ name }) => name === "iterwise");
      const { symbol } = exportsOf(types).find(({ name }) => name === className);
      expect(declaredMembers(checker, className, symbol, [symbol])).to.deep.equal(
        ownMembers(className, actual, actual.prototype),
      );
    });
  }
});
