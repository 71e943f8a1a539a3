import { readFileSync } from "node:fs";
import { expect } from "chai";
import { createReport, reportFile } from "./report.mjs";

describe("the API report", () => {
  it("matches the build", () => {
    const advice = "The public API has changed. If that is meant, run `npm run api`";
    expect(createReport(), advice).to.equal(readFileSync(reportFile, "utf8"));
  });
});
