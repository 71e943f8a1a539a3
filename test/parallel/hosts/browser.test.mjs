// Pools of web workers in a real Chromium: from plain modules, and from bundlers' production builds.
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { expect } from "chai";
import { Project, requireTool, toolFolder } from "../../hosts/support/project.mjs";

const executablePath = ["chromium", "chromium-browser", "google-chrome"]
  .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
  .find(existsSync);

const WORKERS = ["jobs", "throws", "rejects", "late", "page-worker"];
const pageFor = (script) => `<!doctype html><body><script type="module" src="${script}"></script>`;
const mainWith = (startWorker) => `import { scenarios } from "./page.mjs";
  globalThis.scenarios = scenarios(${startWorker});`;

/** Bundlers look for this very form. */
const workerMakers = WORKERS.map(
  (name) =>
    `"${name}": () => new Worker(new URL("./${name}.mjs", import.meta.url), { type: "module" })`,
);
const BUNDLED_MAIN = mainWith(
  `(name) => ({ ${workerMakers.join()} })[name] ?? new URL("/absent.js", location.href)`,
);

/** Each prepares a site in the project, and gives its folder. */
const sites = {
  // An import map does not reach into workers, so the modules name the package's files.
  "plain modules"(project) {
    const { exports } = JSON.parse(project.read("node_modules/iterwise/package.json"));
    const fileOf = (_, entry) => `"/node_modules/iterwise/${exports[`.${entry}`].import.default}"`;
    for (const file of ["page.mjs", "jobs.mjs", "rejects.mjs", "late.mjs"]) {
      project.write(file, project.read(file).replace(/"iterwise(\/.*?)"/g, fileOf));
    }
    project.write("main.mjs", mainWith("(name) => new URL(`./${name}.mjs`, import.meta.url)"));
    project.write("index.html", pageFor("/main.mjs"));
    return project.folder;
  },
  async "a Vite build"(project) {
    project.write("main.mjs", BUNDLED_MAIN);
    project.write("index.html", pageFor("/main.mjs"));
    const vite = await import(pathToFileURL(`${toolFolder("vite")}/dist/node/index.js`));
    const warnings = [];
    const warn = (message) => warnings.push(message);
    const customLogger = { ...vite.createLogger("error"), warn, warnOnce: warn };
    // Only the modules with a top-level await need the format.
    const worker = { format: "es" };
    await vite.build({
      root: project.folder,
      configFile: false,
      logLevel: "warn",
      customLogger,
      worker,
    });
    expect(warnings).to.eql([]);
    return project.path("dist");
  },
  async "a webpack build"(project) {
    const entry = project.write("main.mjs", BUNDLED_MAIN);
    const output = { path: project.path("dist"), publicPath: "/" };
    const options = { mode: "production", context: project.folder, entry, output };
    const stats = await promisify(requireTool("webpack"))(options);
    expect(stats.toString("errors-warnings")).to.equal("webpack compiled successfully");
    project.write("dist/index.html", pageFor("/main.js"));
    return output.path;
  },
};

async function serveFolder(folder) {
  const server = createServer((request, response) => {
    const file = join(folder, new URL(request.url, "http://127.0.0.1").pathname);
    if (!/\.(html|m?js)$/.test(file) || !existsSync(file)) return response.writeHead(404).end();
    response.writeHead(200, {
      "content-type": file.endsWith(".html") ? "text/html" : "text/javascript",
      // No code may be made from text, and the page may use SharedArrayBuffer.
      "content-security-policy": "default-src 'self'",
      "cross-origin-opener-policy": "same-origin",
      "cross-origin-embedder-policy": "require-corp",
    });
    response.end(readFileSync(file));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server;
}

const failures = {
  raise: /^Error: outer, caused by TypeError: inner/,
  exit: /closed itself/,
  crash: /caused by .*crashed/,
  missingJob: /^TypeError.*no job "absent"/,
  badValue: /^DataCloneError/,
  badResult: /^DataCloneError/,
  abort: /^TimeoutError/,
  throwsAtLoad: /caused by .*cannot load/,
  rejectsAtLoad: /caused by .*cannot load/,
  missingModule: /could not be loaded/,
};

describe("parallel queries in Chromium", function () {
  let browser;

  before(async function () {
    if (executablePath === undefined) this.skip();
    const onlyOurServer = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1";
    const args = [onlyOurServer, "--no-proxy-server", "--disable-gpu"];
    browser = await requireTool("playwright-core").chromium.launch({ executablePath, args });
  });
  after(() => browser?.close());

  for (const [site, prepare] of Object.entries(sites)) {
    describe(`from ${site}`, () => {
      let server;
      let page;
      const run = (name) => page.evaluate((key) => globalThis.scenarios[key](), name);

      before(async () => {
        const project = new Project();
        project.copy("test/parallel/workers", ".");
        project.copy("test/parallel/hosts/page.mjs", "page.mjs");
        server = await serveFolder(await prepare(project));
        page = await browser.newPage();
        await page.goto(`http://127.0.0.1:${server.address().port}/index.html`);
      });
      after(async () => {
        await page?.close();
        server?.close();
      });

      it("runs over a range, typed arrays and a stream", async () => {
        expect(await run("counts")).to.eql([0, 2, 4, 6, 8].map((digit) => [digit, 10_000]));
        expect(await run("typed")).to.equal(9_999_900_000);
        expect(await run("shared")).to.equal(200);
        expect(await run("stream")).to.eql([97, 98, 99]);
        expect(await run("views")).to.equal(16);
      });

      it("waits for a job that is served late", async () => {
        expect(await run("lateJob")).to.equal(42);
      });

      it("is silent in a worker that is no pool's", async () => {
        expect(await run("firstWordOutsideAPool")).to.equal(2);
      });

      for (const work of ["heavy", "light"]) {
        it(`leaves the page responsive during ${work} work`, async () => {
          expect(await run(work)).to.equal("ticked");
        });
      }

      for (const [name, expected] of Object.entries(failures)) {
        it(`rejects, and serves the next query: ${name}`, async function () {
          const { error, cause, next } = await run(name);
          expect(`${error}, caused by ${cause}`).to.match(expected);
          expect(next).to.equal(6);
        });
      }
    });
  }
});
