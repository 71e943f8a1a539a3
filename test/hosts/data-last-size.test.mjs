// What the data-last form costs in a bundle, beside the plain functions that it is made from.
import { gzipSync } from "node:zlib";
import { expect } from "chai";
import { bundlers } from "./support/bundlers.mjs";
import { Project } from "./support/project.mjs";

const MOST_EXTRA_BYTES = 500;

const pipes = [
  ["sync", "takeWhile"],
  ["sync", "filter map toArray"],
  ["sync", "filter orderBy drop take groupBy map sum"],
  ["sync", "chunks pairwise distinct first"],
  ["async", "lines forEach"],
  ["async", "map mapConcurrent batch until toArray"],
];

describe("a bundle of data-last steps", () => {
  let project;
  before(() => void (project = new Project()));

  async function sizeOf(bundler, entry, names, steps) {
    const imports = `import { pipe, ${names.join(", ")} } from "iterwise/${entry}";`;
    const program = `${imports}\nglobalThis.run = (rows, f) => pipe(rows, ${steps});`;
    return gzipSync(await bundlers[bundler](project.write("main.js", program), project)).length;
  }

  for (const bundler of Object.keys(bundlers)) {
    for (const [engine, list] of pipes) {
      it(`is little larger than the ${engine} functions ${list}, in ${bundler}`, async () => {
        const names = list.split(" ");
        const calls = names.map((name) => `(source) => ${name}(source, f)`).join(", ");
        const steps = names.map((name) => `${name}(f)`).join(", ");
        const ofFunctions = await sizeOf(bundler, `extensions/${engine}`, names, calls);
        const ofSteps = await sizeOf(bundler, engine === "sync" ? "fp" : "fp/async", names, steps);
        expect(ofSteps - ofFunctions).to.be.at.most(MOST_EXTRA_BYTES);
      });
    }
  }
});
