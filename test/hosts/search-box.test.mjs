// examples/browser/search-box, in a real Chromium whose clock the tests move.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect } from "chai";
import { launchChromium } from "./support/chromium.mjs";
import { Project } from "./support/project.mjs";

const PAUSE_MS = 200;

describe("the search box in Chromium", () => {
  let browser;
  let server;
  let address;
  let page;
  let searches;
  let errors;

  before(async () => {
    browser = await launchChromium(this, "the search box");
    const project = new Project();
    project.copy("examples/browser/search-box", ".");
    const stdio = ["ignore", "pipe", "inherit"];
    server = spawn(process.execPath, [project.path("server.mjs")], { stdio });
    [address] = /http:\S+/.exec(await once(server.stdout, "data"));
  });
  after(async () => {
    server?.kill();
    await browser?.close();
  });

  beforeEach(async () => {
    page = await browser.newPage();
    await page.clock.install({ time: 0 });
    await page.goto(address);
    await page.clock.pauseAt(3_600_000);
    searches = [];
    errors = [];
    page.on("request", (request) => searches.push(new URL(request.url()).searchParams.get("q")));
    page.on("pageerror", (error) => errors.push(error));
  });
  afterEach(async () => {
    await page.close();
    expect(errors).to.eql([]);
  });

  async function type(text, thenWaitMs = PAUSE_MS) {
    await page.getByRole("searchbox").pressSequentially(text);
    await page.clock.runFor(thenWaitMs);
  }
  async function namesShownWith(message) {
    await page.getByText(message).waitFor();
    return page.getByRole("listitem").allTextContents();
  }

  it("searches only after a pause in the typing", async () => {
    await type("p", PAUSE_MS - 1);
    await type("e", PAUSE_MS - 1);
    await type("a");
    expect(await namesShownWith('2 found for "pea"')).to.eql(["peach", "pear"]);
    expect(searches).to.eql(["pea"]);
  });

  it("aborts each stale request, and shows nothing of it", async () => {
    await page.route(/\?q=ap?$/, () => {}); // Never answered, so that they are sure to be overtaken.
    const aborted = [];
    page.on("requestfailed", (request) =>
      aborted.push([new URL(request.url()).search, request.failure().errorText]),
    );
    for (const letter of "apr") {
      expect(await page.getByRole("status").textContent()).to.equal("");
      await Promise.all([page.waitForRequest(/search/), type(letter)]);
    }
    expect(await namesShownWith('1 found for "apr"')).to.eql(["apricot"]);
    expect(aborted).to.eql([
      ["?q=a", "net::ERR_ABORTED"],
      ["?q=ap", "net::ERR_ABORTED"],
    ]);
  });

  it("goes on working after a search fails", async () => {
    await page.route(/\?q=f$/, (route) => route.fulfill({ status: 503 }));
    await type("f");
    expect(await namesShownWith("The search failed: status 503")).to.eql([]);
    await type("i");
    expect(await namesShownWith('1 found for "fi"')).to.eql(["fig"]);
  });
});
