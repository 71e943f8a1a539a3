import { expect } from "chai";
import { expectAllRight, loadAndRun, projectWithPrograms } from "./support/checks.mjs";

const warningsIn = (stderr) => stderr.split("\n").filter((line) => line.startsWith("iterwise:"));

describe("frozen built-ins", function () {
  this.timeout(300_000);
  let project;
  before(() => {
    project = projectWithPrograms(["ses"]);
    project.write("lockdown.mjs", 'import "ses"; lockdown();');
    project.write("lockdown-min.mjs", 'import "ses"; lockdown({ overrideTaming: "min" });');
  });

  const hosts = {
    "node --frozen-intrinsics": { first: [], flags: ["--frozen-intrinsics"] },
    "SES after lockdown()": { first: ["./lockdown.mjs"] },
    "SES with the least override taming": { first: ["./lockdown-min.mjs"] },
  };
  for (const [name, { first, flags }] of Object.entries(hosts)) {
    it(`${name}: the pure entries work, with no warning`, () => {
      const { result, stderr } = project.evaluate(loadAndRun, [...first, "./pure.mjs"], flags);
      expectAllRight(result);
      expect(warningsIn(stderr)).to.eql([]);
    });

    it(`${name}: the auto entries warn once and go on`, () => {
      const modules = [...first, "iterwise/auto", "iterwise/extensions/auto", "./pure.mjs"];
      const { result, stderr } = project.evaluate(loadAndRun, modules, flags);
      expectAllRight(result);
      expect(warningsIn(stderr)).to.have.length(1);
      expect(warningsIn(stderr)[0]).to.include("frozen").and.include('from "iterwise"');
    });
  }

  it("the pure entries, loaded before lockdown(), work after it", () => {
    const modules = ["./pure.mjs", "./lockdown.mjs", "./pure.mjs"];
    expectAllRight(project.evaluate(loadAndRun, modules).result);
  });

  async function installThenLockDown({ entry, force }) {
    await import(entry);
    if (force) (await import("iterwise")).installIntoGlobal({ force });
    await import("./lockdown.mjs");
    const chain = "[1, 2, 3].values().drop(1).map((n) => n * 2).toArray()";
    const heir = Object.create(Iterator.prototype);
    heir.constructor = "assigned";
    return {
      ...(await (await import("./pure.mjs")).run()),
      frozen: [Object.isFrozen(Iterator.prototype), true],
      installedHelpers: [
        Iterator.from(new Set([1, 2]))
          .map(String)
          .toArray(),
        ["1", "2"],
      ],
      inCompartment: [new Compartment().evaluate(chain), [4, 6]],
      assignedConstructor: [heir, { constructor: "assigned" }],
      operatorsAreRemoved: ["innerJoin" in Iterator.prototype, false],
    };
  }

  for (const input of [
    { entry: "iterwise/auto/standard" },
    { entry: "iterwise/auto" },
    { entry: "iterwise/extensions/auto" },
    { entry: "iterwise", force: true },
  ]) {
    it(`lockdown() succeeds after ${input.force ? "a forced install" : input.entry}`, () => {
      expectAllRight(project.evaluate(installThenLockDown, input).result);
    });
  }
});
