import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect } from "chai";
import { installToolsOf } from "../../scripts/install-tools.mjs";
import { ENGINES, installEngines } from "../engines/engines.mjs";
import { Project } from "../hosts/support/project.mjs";

const TOOLS = ["jest", "jest-environment-jsdom", "jsdom", "tsx", "vitest"];

/** A user's project, with the packed package and the runners. */
export function projectWithRunners() {
  installToolsOf("test/runners");
  const project = new Project();
  for (const name of TOOLS) {
    project.link(name, fileURLToPath(new URL(`node_modules/${name}`, import.meta.url)));
  }
  return project;
}

/** The path of one of the engines of test/engines. Skips the test if it does not run here. */
export function engineFor(test, name) {
  installEngines();
  return ENGINES.find((engine) => engine.name === name).find()?.path ?? test.skip();
}

/** Runs an engine in the project, which has to end by itself. Gives what it printed. */
export function run(project, engine, ...args) {
  const env = { ...process.env, NO_COLOR: "1" };
  const options = { cwd: project.folder, env, encoding: "utf8", timeout: 600_000 };
  const { status, stdout, stderr } = spawnSync(engine, args, options);
  expect(status, stdout + stderr).to.equal(0);
  return stdout;
}

/** Both runners write the same report. Gives how many tests passed, once all have. */
function passedIn(project) {
  const { numPassedTests, numTotalTests } = JSON.parse(project.read("report.json"));
  expect(numPassedTests).to.equal(numTotalTests);
  return numPassedTests;
}

export function runVitest(project, node, ...args) {
  const report = ["--reporter=dot", "--reporter=json", "--outputFile=report.json"];
  run(
    project,
    node,
    "node_modules/vitest/vitest.mjs",
    "run",
    "--testTimeout=120000",
    ...report,
    ...args,
  );
  return passedIn(project);
}

export function runJest(project, node, ...args) {
  const report = ["--json", "--outputFile=report.json"];
  const options = [
    "--runInBand",
    "--testTimeout=120000",
    `--cacheDirectory=${project.path("cache")}`,
  ];
  run(project, node, "node_modules/jest/bin/jest.js", ...options, ...report, ...args);
  return passedIn(project);
}
