import { expect } from "chai";
import { tscPath } from "../types/compilers.mjs";
import { Project } from "./support/project.mjs";
import { buildTable, testTablePage } from "./support/table.mjs";

describe("the table example, built with Vite", () => {
  let project;
  before(() => {
    project = new Project(["vite"]);
    buildTable(project);
  });

  it("type-checks", () => {
    const { status, stdout } = project.spawn(tscPath("newest"), "--project", ".");
    expect(status, stdout).to.equal(0);
  });

  describe("in Chromium", () => testTablePage(() => project));
});
