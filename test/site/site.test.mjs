// The built site, in a real Chromium.
import { expect } from "chai";
import { launchChromium } from "../hosts/support/chromium.mjs";
import { serveBuiltSite } from "./served.mjs";

describe("the site in Chromium", () => {
  let browser;
  let site;
  let page;
  let problems;

  before(async function () {
    browser = await launchChromium(this, "the site");
    site = await serveBuiltSite();
  });
  after(async () => {
    await browser?.close();
    site?.close();
  });

  beforeEach(async () => {
    page = await browser.newPage();
    page.setDefaultTimeout(120_000);
    problems = [];
    page.on("pageerror", (error) => problems.push(error.message));
    page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
    page.on("request", (request) => {
      const url = request.url();
      if (!url.startsWith(site.address) && !/^(blob|data):/.test(url)) problems.push(url);
    });
  });
  afterEach(async () => {
    await page.close();
    expect(problems, "errors, and requests that leave the site").to.eql([]);
  });

  async function open(path) {
    await page.goto(site.address + path);
    await page.waitForFunction(() => document.querySelector("#app").__vue_app__);
  }

  const press = (within, name) => within.getByRole("button", { name, exact: true }).click();
  const heading = (name) => page.getByRole("heading", { level: 1, name }).waitFor();

  /** Runs the code in a panel, and gives what it prints. */
  async function run(panel) {
    await press(panel, "Run");
    await panel.locator('[data-state="ended"]').waitFor();
    return panel.locator("samp").allTextContents();
  }

  async function runInstead(code) {
    const example = page.locator(".example").first();
    if ((await example.getByRole("textbox").count()) === 0) await press(example, "Edit");
    await example.getByRole("textbox").fill(code);
    return run(example);
  }

  it("finds an operator, runs its example, and runs an edit of it", async () => {
    await open("guides/polyfilling.html");
    await page.getByRole("button", { name: "Search" }).click();
    await page.getByRole("searchbox").fill("takeEvery");
    await page.locator('.result.selected[aria-label="takeEvery"]').waitFor();
    await page.keyboard.press("Enter");
    await heading("takeEvery");

    const example = page.locator(".example").first();
    expect(await run(example)).to.eql(["[1, 3, 5]"]);
    await press(example, "Edit");
    const code = await example.getByRole("textbox").inputValue();
    expect(await runInstead(code.replace("takeEvery(2)", "takeEvery(3)"))).to.eql(["[1, 4]"]);
    await press(example, "Reset");
    expect(await run(example)).to.eql(["[1, 3, 5]"]);
  });

  it("finds an operator by a word of its name", async () => {
    await open("start.html");
    await page.getByRole("button", { name: "Search" }).click();
    await page.getByRole("searchbox").fill("while");
    await page.locator('.result[aria-label="dropWhile"]').waitFor();
  });

  it("shows an operator in each form, and they all run", async () => {
    await open("operators/countBy.html");
    const titles = await page.locator(".vp-doc h2").evaluateAll((all) => all.map(({ id }) => id));
    expect(titles).to.eql(["method", "function", "data-last", "async"]);
    const results = [];
    for (const example of await page.locator(".example").all()) results.push(await run(example));
    expect(results).to.eql(titles.map(() => ["[[3, 2], [4, 1]]"]));
  });

  it("stops an endless loop, even one that prints, and runs the next example", async () => {
    await open("start.html");
    expect(await runInstead("while (true);")).to.eql(["Stopped after 5 seconds."]);
    const flood = await runInstead('while (true) console.log("again");');
    expect(flood).to.have.length.within(3, 300);
    expect(flood.at(-1)).to.equal("Stopped after 5 seconds.");
    expect(await runInstead("1 + 1")).to.eql(["2"]);
  });

  it("shows HTML that an example prints or throws as text", async () => {
    await open("start.html");
    const html = "<b id=printed>bold</b>";
    const printed = await runInstead(`console.log("${html}"); throw new Error("${html}");`);
    expect(printed).to.eql([html, `Error: ${html}`]);
    expect(await page.locator("#printed").count()).to.equal(0);
  });

  it("says what is wrong with an example", async () => {
    await open("start.html");
    expect((await runInstead("const = 1;"))[0]).to.match(/^SyntaxError/);
    expect((await runInstead('import "node:fs";'))[0]).to.include('Cannot import "node:fs"');
  });

  it("prints values that are cyclic or endless", async () => {
    await open("start.html");
    const printed = await runInstead(`import { from, repeat } from "iterwise/extensions";
      const cycle: { self?: object } = {};
      cycle.self = cycle; // =>
      [from(repeat(1)), new Map([[1n, "a"]])]`);
    expect(printed).to.eql(["{ self: [Circular] }", '[[Query], Map([[1n, "a"]])]']);
  });

  it("runs every example that has a Run button, outside the operators' pages", async () => {
    const paths = [...site.files]
      .filter(([path]) => path.endsWith(".html") && !path.startsWith("operators/"))
      .filter(([, html]) => html.includes('class="example'))
      .map(([path]) => path);
    expect(paths).to.include.members(["index.html", "start.html", "toolkit.html"]);
    for (const path of paths) {
      await open(path);
      for (const example of await page.locator(".example").all()) await run(example);
      expect(await page.locator(".printed.error").allTextContents(), path).to.eql([]);
    }
  });

  it("draws a timeline on the page of a timing operator", async () => {
    await open("operators/debounce.html");
    const label = await page.locator(".timeline svg").first().getAttribute("aria-label");
    expect(label).to.include("result: d at 450 ms, e at 850 ms, end at 1000 ms.");
  });

  it("compiles each sample in the playground to code that gives the same result", async () => {
    await open("playground.html");
    const [before, after] = ["Your program", "After the plugin"].map((name) =>
      page.getByRole("region", { name }),
    );
    await after.getByText("is compiled.").waitFor();
    expect(await after.locator("pre").textContent()).to.include("iterwise/internal");
    for (const sample of await page.locator(".samples button").all()) {
      await sample.click();
      expect(await run(after)).to.eql(await run(before));
      expect(await page.locator(".printed.value").count()).to.equal(2);
    }
    await after.getByText("is not compiled").waitFor();
    await before.getByRole("textbox").fill("from(");
    await after.getByText("SyntaxError").waitFor();
  });

  it("keeps the links of its bars right from page to page", async () => {
    await open("guides/polyfilling.html");
    for (const name of ["Streams", "Polyfilling", "Closing"]) {
      await page.locator(".VPSidebar").getByRole("link", { name, exact: true }).click();
      await heading(name);
    }
    expect(page.url()).to.equal(`${site.address}closing.html`);
  });

  it("shows an error that follows a flood of output, and a failed assertion", async () => {
    await open("start.html");
    const flood = await runInstead(
      'for (let n = 0; n < 300; n++) console.log(n); throw new Error("late");',
    );
    expect(flood.at(-1)).to.equal("Error: late");
    expect(await runInstead("console.assert(false, 1);")).to.eql(["Assertion failed 1"]);
  });

  it("leads home from a missing page, however deep", async () => {
    await page.goto(`${site.address}operators/deeper/missing.html`);
    await page.locator(`a[href="${site.address}"]`).waitFor();
    problems = problems.filter((problem) => !problem.includes("404"));
  });

  it("fits a phone's width", async () => {
    await page.setViewportSize({ width: 320, height: 700 });
    for (const path of ["", "start.html", "operators.html", "timelines.html", "playground.html"]) {
      await open(path);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), path).to.equal(320);
    }
  });

  it("has no broken link, and loads nothing from elsewhere", () => {
    const broken = [];
    let links = 0;
    for (const [path, html] of site.files) {
      if (!path.endsWith(".html")) continue;
      for (const [, tag, link] of String(html).matchAll(/<(\w+)[^<>]* (?:href|src)="([^"]*)"/g)) {
        if (link.startsWith("data:") || (tag === "a" && link.startsWith("https:"))) continue;
        links++;
        const [url, anchor] = new URL(link, site.address + path).href.split("#");
        const target = site.files.get(url.replace(site.address, "") || "index.html");
        const isFound = anchor ? target?.includes(` id="${decodeURIComponent(anchor)}"`) : target;
        if (!isFound) broken.push(`${path}: ${link}`);
      }
    }
    expect(broken, broken.join("\n")).to.eql([]);
    expect(links).to.be.above(site.files.size);
  });
});
