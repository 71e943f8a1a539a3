import { expect } from "chai";
import { asyncOnly } from "../../scripts/generate/operators.mjs";
import { read, readContents } from "../../scripts/manual/contents.mjs";
import { COMMAND, generatedFiles } from "../../scripts/manual/generated.mjs";
import { record } from "../../scripts/manual/record.mjs";
import { scenarios } from "../../scripts/manual/scenarios.mjs";
import { pages } from "./pages.mjs";

describe("the index of the manual", () => {
  it("lists every page once", () => {
    const listed = readContents().sections.flatMap((section) => section.pages);
    const present = pages.map(({ file }) => file).filter((file) => file.startsWith("docs/"));
    expect(["docs/README.md", ...listed.map(({ file }) => file)]).to.have.members(present);
  });
});

describe("the generated pages", () => {
  it("are current", async () => {
    for (const [path, text] of Object.entries(await generatedFiles())) {
      expect(read(path), `${path} is stale: run ${COMMAND}`).to.equal(text);
    }
  });
});

describe("a timeline", () => {
  it("is there for each operator of time and concurrency", () => {
    const names = asyncOnly
      .filter(({ family }) => ["timing", "concurrency"].includes(family.name))
      .map(({ name }) => name);
    expect(names).to.include.members(["debounce", "merge"]);
    const missing = names.filter((name) => !Object.hasOwn(scenarios, name));
    expect(missing, `Add ${missing.join(", ")} to scripts/manual/scenarios.mjs`).to.eql([]);
  });

  it("notes the times of a run's values, its closing and its error", async () => {
    const lanes = await record({
      sources: { source: { a: 100, b: 900 } },
      query: ({ source }) => source.timeout(300),
    });
    const events = lanes.map(({ marks }) => marks.map(({ at, kind, text }) => [at, kind, text]));
    expect(events).to.eql([
      [
        [100, "value", "a"],
        [400, "closed", ""],
      ],
      [
        [100, "value", "a"],
        [400, "error", "TimeoutError"],
      ],
    ]);
  });
});
