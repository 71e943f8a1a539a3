import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { runInNewContext } from "node:vm";
import { expect } from "chai";
import { buildSync } from "esbuild";
import { inChild } from "../../support/child.mjs";

const pathOf = (file) => fileURLToPath(new URL(`../../../${file}`, import.meta.url));

function bundle(entry, options) {
  const entryPoints = [pathOf(`dist/esm/auto/${entry}.js`)];
  return buildSync({ entryPoints, bundle: true, write: false, ...options }).outputFiles[0].text;
}

function lowerWithTypeScript(code) {
  const folder = mkdtempSync(join(tmpdir(), "iterwise-"));
  try {
    writeFileSync(join(folder, "input.ts"), code);
    const options = ["--noCheck", "--target", "es2017", "input.ts"];
    execFileSync(process.execPath, [pathOf("node_modules/typescript/bin/tsc"), ...options], {
      cwd: folder,
    });
    return readFileSync(join(folder, "input.js"), "utf8");
  } finally {
    rmSync(folder, { recursive: true });
  }
}

describe("installing the async helpers", () => {
  it("gives them to native async generators, through auto/async alone", () => {
    const result = inChild(async () => {
      await import("iterwise/auto/async");
      async function* letters() {
        yield* "ab";
      }
      const generator = letters();
      return [
        AsyncIterator.from(generator) === generator,
        await generator.map((letter) => letter + "!").toArray(),
        await [1, 2].values().drop(1).toAsync().toArray(),
      ];
    });
    expect(result).to.eql([true, ["a!", "b!"], [2]]);
  });

  it("replaces a foreign AsyncIterator, and foreign methods", () => {
    const result = inChild(async () => {
      const prototype = Object.getPrototypeOf(
        Object.getPrototypeOf(async function* () {}).prototype,
      );
      globalThis.AsyncIterator = Object.assign(function AsyncIterator() {}, { prototype });
      prototype.map = () => "foreign";
      const { installIntoGlobal } = await import("iterwise");
      const { repaired } = installIntoGlobal({ features: ["async"] });
      return [
        repaired.filter((name) => name.startsWith("Async")),
        await AsyncIterator.from([1]).map(String).toArray(),
      ];
    });
    expect(result).to.eql([["AsyncIterator", "AsyncIterator.prototype.map"], ["1"]]);
  });

  it("changes nothing the second time, from a second copy, whose chains mix with the first's", () => {
    const result = inChild(async () => {
      await import("iterwise/auto/async");
      const { createRequire } = await import("node:module");
      const copy = createRequire(`${process.cwd()}/`)("iterwise");
      const { installed, repaired } = copy.installIntoGlobal({ features: ["async"] });
      const mixed = copy.AsyncIterator.from(AsyncIterator.from([1]).map(String)).map(Number);
      return [installed, repaired, await mixed.toArray()];
    });
    expect(result).to.eql([[], [], [1]]);
  });

  it("is no part of auto/helpers or auto/standard", () => {
    expect(bundle("async")).to.include("Async Iterator Helper");
    for (const entry of ["helpers", "standard"]) {
      expect(bundle(entry)).to.not.match(/Async Iterator Helper|AsyncStage/);
    }
  });

  const compilers = {
    esbuild: () => bundle("index", { target: "es2017" }),
    TypeScript: () => lowerWithTypeScript(bundle("index")),
  };
  for (const [name, compile] of Object.entries(compilers)) {
    it(`falls back to one prototype of its own when ${name} lowers the package`, async () => {
      const code = compile();
      expect(code).to.not.match(/async function\s*\*/);
      const result = runInNewContext(`
        const countShared = () => Reflect.ownKeys(Object.prototype).length;
        const before = countShared();
        { ${code} }
        const first = AsyncIterator;
        { ${code} }
        AsyncIterator.from([1, 2]).map(String).toArray().then((values) =>
          JSON.stringify([values, countShared() - before, first === AsyncIterator]));`);
      expect(JSON.parse(await result)).to.eql([["1", "2"], 0, true]);
    });
  }
});
