import { expect } from "chai";
import { launchChromium } from "../../../test/hosts/support/chromium.mjs";
import { lineOf, PluginProject } from "./support/project.mjs";

describe("the plugin in Vite's tools", () => {
  let project;
  before(() => {
    project = new PluginProject();
  });

  it("compiles in Vitest, where a failure points to the user's line", () => {
    project.write(
      "vitest.config.js",
      `import iterwise from "unplugin-iterwise/vite";
      export default { plugins: [iterwise({ report: true })] };`,
    );
    project.write(
      "orders.test.js",
      `import { expect, it } from "vitest";
      import { fail, total } from "./orders.ts";
      it("adds", () => expect(total).toBe(7));
      it("is compiled", () => expect(String(fail)).not.toContain(".filter("));
      it("fails", fail);`,
    );
    const { stdout, stderr } = project.spawn(
      "node_modules/vitest/vitest.mjs",
      "run",
      "--reporter=json",
    );
    const [adds, isCompiled, fails] = JSON.parse(stdout).testResults[0].assertionResults;
    expect([adds.status, isCompiled.status], stdout).to.eql(["passed", "passed"]);
    const line = lineOf(project.read("orders.ts"), "throw new");
    expect(fails.failureMessages[0].split("\n")[1]).to.include(`orders.ts:${line}:13`);
    expect(stderr).to.include("from.filter.sum: compiled");
  });

  describe("in the dev server", () => {
    let browser, server, page;
    const requests = [];

    before(async function () {
      browser = await launchChromium(this, "the plugin in Vite's dev server");
      const { createServer } = await import("vite");
      server = await createServer({
        root: project.folder,
        configFile: project.path("page/vite.config.js"),
        logLevel: "error",
        server: { host: "127.0.0.1", port: 0, fs: { strict: false } },
      });
      await server.listen();
      page = await browser.newPage();
      page.on("request", (request) => requests.push(new URL(request.url()).pathname));
      await page.goto(`${server.resolvedUrls.local[0]}page/`);
    });

    after(async () => {
      await browser?.close();
      await server?.close();
    });

    const shows = (selector, text) =>
      page.locator(selector, { hasText: text }).waitFor({ timeout: 0 });
    const served = async (path) => (await server.transformRequest(path)).code;

    it("serves compiled modules and components, with no second load of the page", async () => {
      await shows("#script", "7 Lima,Oslo 3");
      await shows("#vue", "6 3");
      await shows("#svelte", "15 6");
      expect(await served("/orders.ts")).not.to.match(/\bfrom\(orders/);
      expect(await served("/components/Totals.vue")).not.to.match(/\bfrom\((props|\[)/);
      expect(await served("/components/Totals.svelte")).not.to.match(/\bfrom\(/);
      expect(requests.filter((path) => path === "/page/")).to.have.length(1);
    });

    it("compiles a chain again when it is edited", async () => {
      const file = "components/Totals.vue";
      project.write(file, project.read(file).replace(".sum()", ".map((n) => n * 10).sum()"));
      await shows("#vue", "60 3");
      expect(requests.filter((path) => path === "/page/")).to.have.length(1);
    });
  });
});
