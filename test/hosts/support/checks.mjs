import { expect } from "chai";
import { Project } from "./project.mjs";

/** A project that has the programs of test/hosts/programs at its root. */
export function projectWithPrograms(tools) {
  const project = new Project(tools);
  project.copy("test/hosts/programs", ".");
  return project;
}

/** Takes a program's `{ check: [actual, expected] }`. */
export function expectAllRight(checks) {
  const side = (index) => Object.entries(checks).map(([name, pair]) => ({ [name]: pair[index] }));
  expect(checks).to.be.an("object").that.is.not.empty;
  expect(side(0)).to.eql(side(1));
}

/** A snippet for `project.evaluate`: loads the modules in order, and runs the last. */
export async function loadAndRun(modules) {
  let last;
  for (const name of modules) last = await import(name);
  return last.run();
}
