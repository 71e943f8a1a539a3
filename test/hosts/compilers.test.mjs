import { readdirSync } from "node:fs";
import { expect } from "chai";
import { transformSync } from "esbuild";
import { tscPath } from "../types/compilers.mjs";
import { expectAllRight, projectWithPrograms } from "./support/checks.mjs";
import { Project, requireTool, toolFolder } from "./support/project.mjs";

const compilers = {
  "Babel's preset-env to ES5": (code) =>
    requireTool("@babel/core").transformSync(code, {
      presets: [[toolFolder("@babel/preset-env"), { modules: false }]],
      targets: "ie 11",
      configFile: false,
    }).code,
  "esbuild at ES2017": (code) => transformSync(code, { target: "es2017" }).code,
};

async function runWatchingObjectPrototype(program) {
  const describeAll = () => Object.getOwnPropertyDescriptors(Object.prototype);
  const { isDeepStrictEqual } = await import("node:util");
  const before = describeAll();
  const checks = await (await import(program)).run();
  return {
    ...checks,
    objectPrototypeIsUntouched: [isDeepStrictEqual(describeAll(), before), true],
  };
}

async function asyncGeneratorChecks({ entry, hasHelpers }) {
  await import(entry);
  async function* letters() {
    yield* "ab";
  }
  const upper = (source) => source.map((letter) => letter.toUpperCase()).toArray();
  return {
    direct: [letters().map ? await upper(letters()) : null, hasHelpers ? ["A", "B"] : null],
    throughFrom: [await upper(AsyncIterator.from(letters())), ["A", "B"]],
  };
}

describe("a native async generator", () => {
  for (const entry of ["iterwise/auto", "iterwise/auto/async", "iterwise/extensions/auto"]) {
    it(`has the helpers after ${entry}`, () => {
      const { result } = new Project().evaluate(asyncGeneratorChecks, { entry, hasHelpers: true });
      expectAllRight(result);
    });
  }
});

for (const [name, compile] of Object.entries(compilers)) {
  describe(`the package and its user, compiled by ${name}`, function () {
    this.timeout(600_000);
    let project;
    before(() => {
      project = projectWithPrograms();
      const esm = "node_modules/iterwise/dist/esm";
      const files = [
        ...readdirSync(project.path(esm), { recursive: true, encoding: "utf8" }).map(
          (file) => `${esm}/${file}`,
        ),
        ...readdirSync(project.folder),
      ].filter((file) => /\.m?js$/.test(file));
      for (const file of files) project.write(file, compile(project.read(file)));
    });

    for (const program of ["./pure.mjs", "./auto.mjs", "./methods.mjs"]) {
      it(`runs ${program}, and leaves Object.prototype alone`, () => {
        const { result, stderr } = project.evaluate(runWatchingObjectPrototype, program);
        expectAllRight(result);
        expect(stderr).to.equal("");
      });
    }

    it("reaches a native async generator through AsyncIterator.from alone", () => {
      const input = { entry: "iterwise/auto", hasHelpers: false };
      expectAllRight(project.evaluate(asyncGeneratorChecks, input).result);
    });
  });
}

describe("a user's generators, lowered to ES5 by TypeScript 5.6", function () {
  this.timeout(300_000);

  it("have the helpers and the operators, and are closed by them", () => {
    const project = new Project();
    project.write(
      "main.cts",
      `import "iterwise/extensions/auto";
      let closed = 0;
      function* count() {
        try { for (let n = 1; ; n++) yield n; } finally { closed++; }
      }
      async function* countSlowly() {
        try { for (let n = 1; ; n++) yield await n; } finally { closed++; }
      }
      export async function run() {
        return {
          helpers: [count().map((n) => n * 2).take(3).toArray(), [2, 4, 6]],
          operators: [count().takeWhile((n) => n < 4).sum(), 6],
          asyncHelpers: [await countSlowly().drop(1).take(2).toArray(), [2, 3]],
          asyncOperators: [await countSlowly().takeWhile((n) => n < 4).sum(), 6],
          closed: [closed, 4],
        };
      }`,
    );
    const options = "--target es5 --downlevelIteration --lib es2020 --module node16 --strict";
    project.node(tscPath("5.6"), "main.cts", ...options.split(" "), "--skipLibCheck");
    expect(project.read("main.cjs")).to.include("__generator").and.not.include("function*");
    expectAllRight(project.evaluate(async () => (await import("./main.cjs")).run()).result);
  });
});
