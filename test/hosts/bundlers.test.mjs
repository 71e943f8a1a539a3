import { expect } from "chai";
import { bundle } from "../../scripts/bundle.mjs";
import { bundlers } from "./support/bundlers.mjs";
import { expectAllRight, loadAndRun, projectWithPrograms } from "./support/checks.mjs";

// Texts that a minifier keeps, each from one part of the package.
const MARKS = ["zipKeyed", "buffered", "innerJoin", "permutations", "PriorityQueue", "frozen"];

// An entry, its source, and exports from several of the files behind it.
const SAMPLES = [
  {
    entry: "iterwise/extensions",
    source: "./src/extensions/index.ts",
    members: ["takeWhile", "innerJoin", "range"],
  },
  {
    entry: "iterwise/extensions/async",
    source: "./src/extensions/async.ts",
    members: ["sum", "mapConcurrent"],
  },
  {
    entry: "iterwise/collections",
    source: "./src/extensions/collections/index.ts",
    members: ["Deque"],
  },
];

for (const [name, bundler] of Object.entries(bundlers)) {
  describe(`a production build by ${name}`, function () {
    this.timeout(300_000);
    let project;
    let builds = 0;
    before(() => (project = projectWithPrograms()));

    /** Runs the bundle as a classic script, which is not in strict mode unless it says so. */
    async function build(source) {
      const code = await bundler(project.write(`entry-${builds++}.mjs`, source), project);
      const { result } = project.evaluate(async (script) => {
        (await import("node:vm")).runInThisContext(script);
        return globalThis.outcome;
      }, code);
      return { result, marks: MARKS.filter((mark) => code.includes(mark)), code };
    }
    const buildProgram = (file) =>
      build(`import { run } from "${file}"; globalThis.outcome = run();`);

    it("keeps iterwise/auto, which brings no extension code", async () => {
      const { result, marks } = await buildProgram("./auto.mjs");
      expectAllRight(result);
      expect(marks).to.eql(["zipKeyed", "buffered", "frozen"]);
    });

    it("keeps iterwise/extensions/auto", async () => {
      expectAllRight((await buildProgram("./methods.mjs")).result);
    });

    it("keeps a single feature, imported or required", async () => {
      const use = "globalThis.outcome = Iterator.range(0, 2).toArray();";
      const imported = await build(`import "iterwise/auto/range"; ${use}`);
      expect(imported).to.deep.include({ result: [0, 1], marks: ["frozen"] });
      project.write("required.cjs", `require("iterwise/auto/range"); ${use}`);
      expect((await build('import "./required.cjs";')).result).to.eql([0, 1]);
    });

    it("runs the pure entries, and leaves the installer out", async () => {
      const { result, marks } = await buildProgram("./pure.mjs");
      expectAllRight(result);
      expect(marks).to.eql(MARKS.filter((mark) => mark !== "frozen"));
    });

    it("takes one operator without the others", async () => {
      const { result, marks } = await build(`import { takeWhile } from "iterwise/extensions";
        globalThis.outcome = [...takeWhile([1, 2, 3], (n) => n < 3)];`);
      expect(result).to.eql([1, 2]);
      expect(marks).to.eql([]);
    });

    it("takes one async operator without the others", async () => {
      const { result, marks } = await build(`import { sum } from "iterwise/extensions/async";
        globalThis.outcome = sum([1, Promise.resolve(2)]);`);
      expect(result).to.equal(3);
      expect(marks).to.eql([]);
    });

    for (const { entry, source, members } of SAMPLES) {
      it(`takes from ${entry} little more than esbuild does from the separate sources`, async () => {
        for (const member of members) {
          const use = (from) => `import { ${member} } from "${from}"; globalThis.kept = ${member};`;
          const code = await bundler(project.write(`entry-${builds++}.mjs`, use(entry)), project);
          expect(code.length, member).to.be.below(1.15 * bundle(use(source)).length + 100);
        }
      });
    }

    it("keeps iterwise/extensions/jit, and generates code with no other entry", async () => {
      const use = `import { from } from "iterwise/extensions"; globalThis.outcome = from([1, 2]).sum();`;
      const generatesCode = /\bFunction\(/;
      expect((await build(use)).code).not.to.match(generatesCode);
      const { result, code } = await build(`import "iterwise/extensions/jit"; ${use}`);
      expect(result).to.equal(3);
      expect(code).to.match(generatesCode);
    });

    it("takes no async code with the sync entry's from", async () => {
      const use = (entry) =>
        `import { from } from "${entry}"; globalThis.outcome = from([1, 2]).sum();`;
      expect((await build(use("iterwise/extensions"))).code).to.include("Promise");
      const { result, code } = await build(use("iterwise/extensions/sync"));
      expect(result).to.equal(3);
      expect(code).not.to.match(/Promise|AsyncQuery/);
    });

    it("keeps nothing of pure entries that are not used", async () => {
      const { code } = await build(`import { Iterator } from "iterwise";
        import { from } from "iterwise/extensions";
        import { merge } from "iterwise/extensions/async";
        import { HashMap } from "iterwise/collections";
        globalThis.outcome = 1;`);
      expect(code).to.have.length.below(60);
    });

    it("keeps the names and lengths of all members", async () => {
      const unbundled = project.evaluate(loadAndRun, ["./signatures.mjs"]).result;
      expect(unbundled).to.include.members(["Iterator: Iterator/0", "reduce: reduce/1"]);
      expect((await buildProgram("./signatures.mjs")).result).to.eql(unbundled);
    });
  });
}
