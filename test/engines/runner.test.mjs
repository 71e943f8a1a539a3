// The parts of the engine runs that need no engine.
import { readFileSync } from "node:fs";
import { expect } from "chai";
import { crossCheck, DISAGREEMENTS } from "./compat/cross-check.mjs";
import { rightSince } from "./compat/data.mjs";
import { page, withCurrentTable } from "./compat/table.mjs";
import { EXCEPTIONS, TEST262_EXCEPTIONS } from "./exceptions.mjs";
import { judge } from "./verdict.mjs";

describe("docs/engines.md", () => {
  const text = readFileSync(page, "utf8");

  it("has core-js-compat's current data (node test/engines/compat/table.mjs)", () => {
    expect(text).to.equal(withCurrentTable(text));
  });

  it("has a row for each engine that disagrees with core-js-compat", () => {
    const section = text.slice(text.indexOf("### Where the probes disagree"));
    for (const engine of Object.keys(DISAGREEMENTS)) expect(section).to.include(`| ${engine} `);
  });

  it("gives the reason for each exception", () => {
    for (const { reason } of [...EXCEPTIONS, ...TEST262_EXCEPTIONS])
      expect(text.replaceAll("`", "")).to.include(reason);
  });
});

describe("the cross-check with core-js-compat", () => {
  const engine = { name: "old", compatName: "node" };

  it("compares versions as numbers", () => {
    expect(rightSince("bun", ["es.iterator.reduce", "es.iterator.from"])).to.equal("1.2.11");
  });

  it("fails on a member that is kept against its data", () => {
    expect(crossCheck(engine, "18.0.0", { kept: [] }).problems).to.eql([]);
    expect(crossCheck(engine, "18.0.0", { kept: ["Iterator.zip"] }).problems).to.have.length(1);
  });
});

describe("the verdict on a run", () => {
  const exceptions = [{ engine: "old", modes: ["auto"], titles: /^odd/, reason: "a reason" }];
  const verdictOn = (statuses, engine = "old") => {
    const tests = Object.entries(statuses).map(([title, status]) => ({ title, status }));
    const { passed, excused, problems } = judge(engine, { mode: "auto", tests }, exceptions);
    return [passed, excused.length, problems.length];
  };

  it("excuses a listed failure, on that engine alone", () => {
    expect(verdictOn({ plain: "passed", odd: "failed" })).to.eql([1, 1, 0]);
    expect(verdictOn({ plain: "passed", odd: "failed" }, "new")).to.eql([1, 0, 1]);
  });

  it("fails an exception that passes, or that matches nothing", () => {
    expect(verdictOn({ odd: "passed" })).to.eql([0, 0, 1]);
    expect(verdictOn({ plain: "passed" })).to.eql([1, 0, 1]);
  });

  it("fails a run that crashed, or ran nothing", () => {
    expect(judge("new", { mode: "auto", crash: "lost" }).problems).to.eql(["lost"]);
    expect(verdictOn({ plain: "skipped" }, "new")).to.eql([0, 0, 1]);
  });
});
