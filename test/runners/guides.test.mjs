// The guides to threads and to testing show the files of one project. Each block starts with its path.
import { fileURLToPath } from "node:url";
import { expect } from "chai";
import { withAssertions } from "../docs/examples.mjs";
import { readPage } from "../docs/pages.mjs";
import { packageFolder, tscPath } from "../types/compilers.mjs";
import { engineFor, projectWithRunners, run, runJest, runVitest } from "./support.mjs";

const files = ["docs/guides/threads.md", "docs/guides/testing.md"]
  .flatMap((page) => readPage(page).blocks)
  .filter(({ language }) => language !== "sh")
  .map((block) => {
    const [firstLine, path] = /^\/\/ (\S+)\n/.exec(block.code);
    return { ...block, path, code: block.code.slice(firstLine.length) };
  });
const codeOf = (path) => files.find((file) => file.path === path).code;

const compilerOptions = {
  strict: true,
  skipLibCheck: true,
  module: "nodenext",
  target: "es2023",
  types: ["node"],
  rewriteRelativeImportExtensions: true,
  rootDir: ".",
  outDir: "compiled",
};

/** The guides' project. `worker` takes the place of the pool's URL, as the table of runners says. */
function guideProject(worker) {
  const project = projectWithRunners();
  for (const { path, code } of files) project.write(path, code);
  if (worker) {
    const pool = codeOf("src/pool.ts").replace(/new URL\(.*?\)/, worker);
    expect(pool).to.include(worker);
    project.write("src/pool.ts", pool);
  }
  return project;
}

const urlOf = (file) => `new URL(${file}, import.meta.url)`;
const LOADER = urlOf('"./load-jobs.mjs"');
const EITHER = urlOf('import.meta.url.endsWith(".ts") ? "./jobs.ts" : "./jobs.js"');

/** Makes src/main.ts check the results that it shows, and say that it got to its end. */
function checkMain(project) {
  const main = withAssertions(files.find(({ path }) => path === "src/main.ts"));
  const assertion = 'import { deepStrictEqual as assertShown } from "node:assert";';
  project.write("src/main.ts", `${assertion}\n${main}\nconsole.log("done");`);
  return project;
}

/** Gives the jobs what stripping the types cannot run. */
function needCompiler(project) {
  project.write("src/base.ts", "export enum Base { Decimal = 10 }");
  const jobs = codeOf("src/jobs.ts").replaceAll("% 10", "% Base.Decimal");
  project.write("src/jobs.ts", `import { Base } from "./base.js";\n${jobs}`);
  return project;
}

describe("the program in the guide to threads", () => {
  const expectToRun = (...args) => expect(run(...args)).to.equal("done\n");
  const TSX = "node_modules/tsx/dist/cli.mjs";

  for (const engine of ["node-22", "node-24", "bun-latest"]) {
    it(`runs as it is on ${engine}`, function () {
      expectToRun(checkMain(guideProject()), engineFor(this, engine), "src/main.ts");
    });
  }

  for (const node of ["node-18", "node-24"]) {
    it(`runs under tsx on ${node}, with the loader`, function () {
      const project = needCompiler(checkMain(guideProject(LOADER)));
      expectToRun(project, engineFor(this, node), TSX, "src/main.ts");
    });
  }

  it("type-checks with the tests, and runs both compiled and not", function () {
    const project = checkMain(guideProject(EITHER));
    project.link("@types/node", packageFolder("@types/node"));
    project.write("tsconfig.json", JSON.stringify({ compilerOptions, include: ["src", "test"] }));
    project.node(tscPath("newest"));
    expectToRun(project, engineFor(this, "node-18"), "compiled/src/main.js");
    expectToRun(project, engineFor(this, "node-24"), "src/main.ts");
  });

  it("says what to do where the worker cannot load its jobs", function () {
    const misnamed = guideProject(urlOf('"./jobs.js"'));
    expect(() => run(misnamed, engineFor(this, "node-24"), "src/main.ts")).to.throw(
      /There is \S+jobs\.ts, .*threads\.md#typescript/,
    );
    expect(() => run(guideProject(), engineFor(this, "node-20"), TSX, "src/main.ts")).to.throw(
      /cannot run TypeScript.*threads\.md#typescript/,
    );
  });
});

describe("the tests in the guide to testing", () => {
  it("pass under Vitest", function () {
    expect(runVitest(guideProject(), engineFor(this, "node-24"), ".test.ts")).to.equal(6);
  });

  it("pass under Vitest's threads on Node 20, with the loader", function () {
    const project = needCompiler(guideProject(LOADER));
    const args = ["--pool=threads", "jobs.test.ts"];
    expect(runVitest(project, engineFor(this, "node-20"), ...args)).to.equal(2);
  });

  it("need the comment that they name to start a pool under Vitest's jsdom", function () {
    const project = guideProject();
    const args = [engineFor(this, "node-24"), "--environment=jsdom", "jobs.test.ts"];
    expect(() => runVitest(project, ...args)).to.throw(/scheme file.*\n.*pathToFileURL/);
    const test = `// @vitest-environment node\n${codeOf("test/jobs.test.ts")}`;
    project.write("test/jobs.test.ts", test);
    expect(runVitest(project, ...args)).to.equal(2);
  });

  it("pass under Jest, with jest for vi", function () {
    const project = guideProject(
      'require("node:url").pathToFileURL(require.resolve("./load-jobs.mjs"))',
    );
    for (const { path, code } of files.filter(({ path }) => path.endsWith(".test.ts"))) {
      project.write(path, code.replace(/.*"vitest";/, "").replaceAll(/\bvi\./g, "jest."));
    }
    project.write(
      "strip-types.cjs",
      `const { transformSync } = require(${JSON.stringify(fileURLToPath(import.meta.resolve("esbuild")))});
      exports.process = (code) => transformSync(code, { loader: "ts", format: "cjs" });`,
    );
    const transform = { "\\.ts$": "<rootDir>/strip-types.cjs" };
    project.write("jest.config.json", JSON.stringify({ transform }));
    expect(runJest(project, engineFor(this, "node-20"))).to.equal(7);
  });
});
