import { expect } from "chai";
import { buildTable, testTablePage } from "../../../test/hosts/support/table.mjs";
import { PluginProject } from "./support/project.mjs";

describe("the table example, built with the plugin", () => {
  let project, report;
  before(() => {
    project = new PluginProject();
    project.write(
      "vite.config.js",
      `import iterwise from "unplugin-iterwise/vite";
      export default { plugins: [iterwise({ report: true })] };`,
    );
    report = buildTable(project).stderr.match(/^\[iterwise\] .*/gm);
  });

  it("has every pipe compiled", () => {
    const sources = project.read("src/query.ts") + project.read("src/orders.ts");
    expect(report).to.have.length(sources.match(/\bpipe\(/g).length);
    for (const line of report) expect(line).to.match(/: compiled$/);
  });

  describe("in Chromium", () => testTablePage(() => project));
});
