// INTERRUPTS=200 SEED=7 npx mocha test/programs/import-job.test.mjs
import { mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect } from "chai";
import fc from "fast-check";
import { temporaryFolder } from "../support/packed.mjs";
import { useExample } from "./support.mjs";

const seed = Number(process.env.SEED ?? 1);
const numRuns = Number(process.env.INTERRUPTS ?? 8);

const upTo = (length) => Array.from({ length }, (_, index) => index + 1);
const productOf = (id) => ({ id: String(id), name: `Café ${id}`, price: id / 4 });
/** Line `n` has the id `n`. */
const linesUpTo = (count) => upTo(count).map((id) => JSON.stringify({ id, name: `Café ${id}` }));
const gzippedUpTo = (count) => gzipSync(linesUpTo(count).join("\n"));

/** What the API does for an id before it gives the price: a status, or "drop" for a broken connection. */
function troublesOf(id) {
  if (id % 50 === 0) return [404];
  if (id % 70 === 0) return [500, 500, 500, 500];
  if (id % 11 === 0) return ["drop", 429];
  return id % 5 === 0 ? [503] : [];
}
const isHopeless = (id) => id % 50 === 0 || id % 70 === 0;

describe("examples/import-job", () => {
  const example = useExample("import-job");
  const folders = temporaryFolder();

  function readDatabase(path) {
    const database = new (example.require("node-sqlite3-wasm").Database)(path);
    try {
      const products = database.all("SELECT * FROM products ORDER BY id + 0");
      return { products, failures: database.all("SELECT * FROM failures ORDER BY line") };
    } finally {
      database.close();
    }
  }

  /** Runs the job to its end. `onRequest(count, job)` is called as each request comes. */
  async function importFile(content, onRequest) {
    const requests = [];
    const open = { now: 0, most: 0 };
    const api = await example.serve((request, response) => {
      const id = Number(request.url.split("=")[1]);
      const trouble = troublesOf(id)[requests.filter((earlier) => earlier === id).length];
      requests.push(id);
      onRequest?.(requests.length, job);
      open.most = Math.max(open.most, ++open.now);
      setTimeout(() => {
        open.now--;
        if (trouble === "drop") response.destroy();
        else response.writeHead(trouble ?? 200).end(JSON.stringify({ price: id / 4 }));
      }, id % 7);
    });
    const folder = mkdtempSync(join(folders, "run-"));
    const [file, database] = [join(folder, "products.jsonl.gz"), join(folder, "products.db")];
    if (content !== undefined) writeFileSync(file, content);
    const job = example.start([file, api.url, database]);
    return { ...(await job.ended), ...readDatabase(database), requests, mostOpen: open.most };
  }

  function expectDoneUpTo(last, { products, failures }) {
    expect(products).to.eql(
      upTo(last)
        .filter((id) => !isHopeless(id))
        .map(productOf),
    );
    expect(failures.map(({ line }) => line)).to.eql(upTo(last).filter(isHopeless));
  }

  it("retries within the API's limits, writes the rows and keeps those that fail", async () => {
    const start = performance.now();
    const run = await importFile(gzippedUpTo(340));
    const periods = Math.ceil((performance.now() - start) / 1000);

    expectDoneUpTo(340, run);
    expect(run.failures[0]).to.eql({
      line: 50,
      text: linesUpTo(50).at(-1),
      problem: "the API answered 404",
    });
    const attemptsOf = (id) => troublesOf(id).length + (isHopeless(id) ? 0 : 1);
    expect(run.requests.sort((a, b) => a - b)).to.eql(
      upTo(340).flatMap((id) => Array(attemptsOf(id)).fill(id)),
    );
    expect(run.mostOpen).to.be.at.most(8);
    expect(run.requests.length).to.be.at.most(200 * periods);
    expect(run.stderr).to.match(/^(\d+ imported, \d+ failed so far\n){4,}$/);
    expect(run).to.include({
      status: 2,
      stdout: `\
330 imported, 10 failed
  6, the first on line 50: the API answered 404
  4, the first on line 70: the API answered 500
`,
    });
  });

  const moments = fc.tuple(fc.integer({ min: 1, max: 300 }), fc.nat(20), fc.boolean());
  for (const [request, ms, comesTwice] of fc.sample(fc.noBias(moments), { seed, numRuns })) {
    const moment = `${ms} ms after request ${request}${comesTwice ? ", and again at the next" : ""}`;
    it(`loses no row that it has started, with SIGINT ${moment}`, async () => {
      let isSent = false;
      const run = await importFile(gzippedUpTo(20_000), (count, job) => {
        if (count === request) setTimeout(() => (isSent = job.kill("SIGINT")), ms);
        if (isSent && comesTwice) isSent = !job.kill("SIGINT");
      });
      expect(run.status, run.stderr).to.equal(130);
      const lastStarted = Math.max(...run.requests);
      expect(lastStarted).to.be.below(20_000);
      expectDoneUpTo(lastStarted, run);
      expect(run.stdout).to.include(
        `${run.products.length} imported, ${run.failures.length} failed\n`,
      );
    });
  }

  it("writes the rows before the damage in a truncated file, and names the cause", async () => {
    const run = await importFile(gzippedUpTo(60).subarray(0, -40));
    expect(run.status).to.equal(1);
    expect(run.stderr).to.include("the file is truncated");
    expectDoneUpTo(Math.max(0, ...run.requests), run);
  });

  it("lets the later of two lines with one id win, though the first needs retries", async () => {
    const { products, status } = await importFile(
      '{"id":11,"name":"Old"}\n{"id":"11","name":"Café 11"}',
    );
    expect({ products, status }).to.eql({ products: [productOf(11)], status: 0 });
  });

  const TEXT = linesUpTo(3).join("\n");
  const readable = {
    "plain text, with blank lines": `\n${TEXT.replace("\n", "\n \n")}\n\n`,
    "UTF-16 from Windows": Buffer.from(`\uFEFF${TEXT.replaceAll("\n", "\r\n")}`, "utf16le"),
    "accents that are characters of their own": TEXT.normalize("NFD"),
  };
  for (const [name, content] of Object.entries(readable)) {
    it(`reads ${name}`, async () => {
      const run = await importFile(content);
      expect(run).to.include({ status: 0, stdout: "3 imported, 0 failed\n" });
      expectDoneUpTo(3, run);
    });
  }

  it("lists each bad line with its cause, and imports the others", async () => {
    const bad = {
      '{"id":4,"na': "it is not a valid JSON object",
      '{"id":4}': '"name" must be some text',
      '{"id":9007199254740993,"name":"x"}': '"id" must be some text',
      '{"id":4,"name":"Café"}': '"name" is not UTF-8. Save the file as UTF-8',
    };
    const badLines = Buffer.from(Object.keys(bad).join("\n"), "latin1");
    const run = await importFile(Buffer.concat([Buffer.from(`${TEXT}\n`), badLines]));
    expect(run.status).to.equal(2);
    expect(run.products).to.eql(upTo(3).map(productOf));
    expect(run.failures.map(({ line, problem }) => [line, problem])).to.eql(
      Object.values(bad).map((problem, index) => [4 + index, problem]),
    );
  });

  for (const [content, cause] of [
    [undefined, "there is no such file"],
    ["", "the file has no rows"],
  ]) {
    it(`says when ${cause}`, async () => {
      expect(await importFile(content)).to.include({ status: 1, stderr: `import-job: ${cause}\n` });
    });
  }

  it("has a demo that accounts for its thousand rows", async () => {
    const { stdout } = await example.startDemo({ TMPDIR: folders }).ended;
    const { products, failures } = readDatabase(/The database is (.*)/.exec(stdout)[1]);
    expect(products.length + failures.length).to.equal(1000);
    expect(products.length).to.be.above(900);
  });
});
