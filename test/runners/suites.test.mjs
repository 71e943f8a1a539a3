// The suite in suite/ runs each of its tests with real timers and with fake ones.
import { expect } from "chai";
import { engineFor, projectWithRunners, runJest, runVitest } from "./support.mjs";

const TESTS_IN_THE_SUITE = 31;

describe("a user's suite", () => {
  let project;
  before(() => {
    project = projectWithRunners();
    project.copy("test/runners/suite", ".");
  });

  const fakingFirst = { setupFiles: ["./fake-timers.mjs"] };
  const vitestSettings = {
    forks: { pool: "forks" },
    threads: { pool: "threads" },
    "forks, with timers faked before iterwise loads": { pool: "forks", ...fakingFirst },
    "threads and jsdom": { pool: "threads", environment: "jsdom" },
  };
  for (const [name, settings] of Object.entries(vitestSettings)) {
    it(`passes under Vitest's ${name}`, function () {
      const test = { include: ["vitest.mjs"], globals: true, ...settings };
      project.write("vitest.config.mjs", `export default ${JSON.stringify({ test })};`);
      expect(runVitest(project, engineFor(this, "node-24"))).to.equal(TESTS_IN_THE_SUITE);
    });
  }

  for (const node of ["node-18", "node-24"]) {
    for (const testEnvironment of ["node", "jsdom"]) {
      it(`passes under Jest's ${testEnvironment} on ${node}, with timers faked early or late`, function () {
        const projects = [false, true].map((enableGlobally) => ({
          displayName: enableGlobally ? "early" : "late",
          testMatch: ["<rootDir>/jest.cjs"],
          testEnvironment,
          fakeTimers: { enableGlobally },
        }));
        project.write("jest.config.json", JSON.stringify({ projects }));
        expect(runJest(project, engineFor(this, node))).to.equal(2 * TESTS_IN_THE_SUITE);
      });
    }
  }
});
