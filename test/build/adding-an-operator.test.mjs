// Follows CONTRIBUTING.md in a copy of the project.
import { expect } from "chai";
import { readPage } from "../docs/pages.mjs";
import { copyWith } from "./generated-copy.mjs";

const [operator, twin, testCase] = readPage("CONTRIBUTING.md")
  .blocks.map(({ code }) => code)
  .filter((code) => code.includes("dropThrough"));

describe("the operator that CONTRIBUTING.md adds", () => {
  let copy;
  const contractTests = (pattern) =>
    copy.node(
      "node_modules/mocha/bin/mocha.js",
      "test/unit/*/contract.test.mjs",
      "--grep",
      pattern,
    );

  before(() => {
    copy = copyWith({ "slicing/sync.ts": operator, "slicing/async.ts": twin });
    const { status, stdout, stderr } = copy.node("esbuild.mjs");
    expect(status, stdout + stderr).to.equal(0);
  });

  it("is in the reference", () => {
    expect(copy.read("docs/operators.md")).to.include("dropThrough(predicate)");
  });

  it("is asked for its case, and with that passes the contract suites", () => {
    expect(contractTests("covers every").stdout).to.include("Add a case for each");
    copy.edit("test/unit/extensions/cases.mjs", (table) =>
      table.replace("  takeUntil:", `  ${testCase}\n  takeUntil:`),
    );
    const { status, stdout } = contractTests("dropThrough|every (exported|sync|method)");
    expect(status, stdout).to.equal(0);
    expect(Number(/(\d+) passing/.exec(stdout)[1])).to.be.above(20);
  });
});
