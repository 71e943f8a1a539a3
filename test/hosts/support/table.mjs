// Uses examples/table in Chromium, under a policy that allows no generated code.
import { readdirSync } from "node:fs";
import { extname } from "node:path";
import { expect } from "chai";
import { startServer } from "../../../examples/demo-server.mjs";
import { launchChromium } from "./chromium.mjs";

const types = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };
const policy = "default-src 'self'; img-src data:";
const columns = ["id", "customer", "city", "product", "status", "shipped", "cents"];

/** Builds the example with the project's Vite. @returns `{ code, stderr }` */
export function buildTable(project) {
  for (const path of ["index.html", "src", "tsconfig.json"]) {
    project.copy(`examples/table/${path}`, path);
  }
  const { stderr } = project.node("node_modules/vite/bin/vite.js", "build");
  const script = readdirSync(project.path("dist/assets")).find((name) => name.endsWith(".js"));
  return { code: project.read(`dist/assets/${script}`), stderr };
}

/** Adds the tests of the page that has been built in `projectOf()`. */
export function testTablePage(projectOf) {
  let browser, server, page;
  const errors = [];

  before(async function () {
    browser = await launchChromium(this, "the table example");
    server = await startServer(({ url }, response) => {
      const file = url === "/" ? "/index.html" : url;
      const headers = { "Content-Type": types[extname(file)], "Content-Security-Policy": policy };
      response.writeHead(200, headers).end(projectOf().read(`dist${file}`));
    });
    page = await browser.newPage();
    page.setDefaultTimeout(300_000);
    page.on("pageerror", (error) => errors.push(error.message));
    page.on("console", (message) => errors.push(message.text()));
  });
  beforeEach(() => page.goto(server.url));
  afterEach(() => expect(errors).to.eql([]));
  after(async () => {
    await browser?.close();
    server?.stop();
  });

  const cells = (column) => page.locator(`tbody td.${column}`).allTextContents();
  const numberIn = (text) => Number(text.replace(/[^\d.]/g, ""));
  const clickHeading = (column, ...modifiers) => page.click(`th.${column} button`, { modifiers });

  /** The rows of this page and of all that follow, as objects of texts. */
  const allRows = () =>
    page.evaluate((names) => {
      const rows = [];
      for (const next = document.querySelector("#next"); ; next.click()) {
        for (const row of document.querySelectorAll("tbody tr:not(.group)")) {
          rows.push(Object.fromEntries(names.map((name, at) => [name, row.cells[at].textContent])));
        }
        if (next.disabled) return rows;
      }
    }, columns);

  it("pages through every row, in the order given", async () => {
    expect(await page.textContent("#page")).to.equal("Page 1 of 334");
    const ids = (await allRows()).map(({ id }) => Number(id));
    expect(ids).to.eql(Array.from({ length: 5000 }, (_, index) => index + 1));
  });

  it("searches for every word, whatever its case and accents", async () => {
    const expected = (await allRows()).filter(
      ({ city, product }) => city === "Zürich" && product === "Lamp",
    );
    await page.fill("input", "zurich LAMP");
    expect(await allRows()).to.eql(expected).and.not.be.empty;
    await page.fill("input", "nothing has this");
    expect(await page.textContent("[role=status]")).to.equal("0 orders, €0.00 in all");
  });

  it("sorts by several columns, with empty cells last in both directions", async () => {
    await page.fill("input", "desk");
    const rows = await allRows();
    await clickHeading("city");
    await clickHeading("cents", "Shift");
    for (const direction of [1, -1]) {
      const expected = rows.toSorted(
        (a, b) =>
          !a.city - !b.city ||
          direction * a.city.localeCompare(b.city, "en") ||
          numberIn(a.cents) - numberIn(b.cents),
      );
      expect(await allRows()).to.eql(expected);
      await clickHeading("city", "Shift");
    }
  });

  it("heads a group with the count and total of all its pages", async () => {
    const open = (await allRows()).filter(({ status }) => status === "Open");
    await page.selectOption("select", "status");
    expect(await cells("id")).to.eql(open.slice(0, 15).map(({ id }) => id));
    expect(numberIn(await page.textContent(".group small"))).to.equal(open.length);
    const total = open.reduce((sum, { cents }) => sum + numberIn(cents), 0);
    expect(numberIn(await page.textContent(".group td"))).to.be.closeTo(total, 0.001);
  });
}
