import { expect } from "chai";
import { codeIn, resultIn } from "./cells.mjs";
import { Examples } from "./examples.mjs";
import { pagesWithPrograms, tableRows } from "./pages.mjs";

const PROGRAMS = ["ts", "js"];
const NOT_PROGRAMS = ["text", "sh", "bash", "console", "json", "jsonc", "html", "csv", "mermaid"];

/** Rows with the columns "iterwise" and "Result" go on from the first block of their page. */
function tableProgram(page) {
  const rows = tableRows(page).filter(({ cells }) => "iterwise" in cells && "Result" in cells);
  if (rows.length === 0) return [];
  const lines = rows.map(({ place, cells }) => {
    const expression = codeIn(cells.iterwise, place);
    const { literal, errorName } = resultIn(cells.Result, place);
    if (!errorName) return `${expression}; // => ${literal}`;
    const outcome = `(async () => ${expression})().then(() => "no error", ({ name }) => name)`;
    return `await ${outcome}; // => "${errorName}"`;
  });
  const code = [page.blocks[0].code, ...lines].join("\n");
  return [{ place: `${page.file}, ${rows.length} table rows`, language: "ts", code }];
}

describe("examples in the docs", function () {
  this.timeout(300_000);
  const blocks = pagesWithPrograms.flatMap((page) => [...page.blocks, ...tableProgram(page)]);
  // A bundler's configuration needs the built plugin, so plugin/test runs it.
  const programs = blocks.filter(
    ({ language, code }) => PROGRAMS.includes(language) && !code.includes('"unplugin-iterwise/'),
  );
  let examples;
  before(() => (examples = new Examples(programs)));

  it("name a language, so that no program goes unchecked", () => {
    const known = [...PROGRAMS, ...NOT_PROGRAMS];
    const places = blocks.filter(({ language }) => !known.includes(language)).map((b) => b.place);
    expect(places, `${places.join(", ")}: use one of ${known.join(", ")}`).to.eql([]);
    expect(programs).not.to.be.empty;
  });

  for (const block of programs) {
    it(`${block.place} type-checks`, () => examples.typeCheck(block));
    it(`${block.place} runs`, () => examples.run(block));
  }
});

describe("the check of examples", function () {
  this.timeout(300_000);
  const faults = [
    ["a wrong value", "run", "[1, 2]\n  .map(String); // => [1, 2]", /deeply equal/],
    ["a value that it cannot check", "run", "const a = 1; // => 1", /top-level expression/],
    ["an error", "run", 'throw new Error("broken");', /broken/],
    ["a program that never gets to its end", "run", "await new Promise(() => {});", /status 13/],
    ["an implicit any", "typeCheck", "export const f = (x) => x;", /TS7006/],
    ["a helper that only another block imports", "typeCheck", "[1].values().take(1);", /TS2339/],
  ].map(([place, step, code, error]) => ({ place, step, code, error, language: "ts" }));
  const lender = { code: 'import "iterwise/auto";', language: "ts" };
  const [module, importer] = [
    "// answer.ts\nexport const answer: number = 42;",
    'import { answer } from "./answer.js";\nanswer; // => 42',
  ].map((code) => ({ code, language: "ts" }));
  let examples;
  before(() => (examples = new Examples([lender, module, importer, ...faults])));

  it("lets a block import one that names its file", () => {
    expect(() => examples.typeCheck(importer)).not.to.throw();
    expect(() => examples.run(importer)).not.to.throw();
  });

  for (const fault of faults) {
    it(`refuses ${fault.place}`, () => {
      expect(() => examples[fault.step](fault)).to.throw(fault.error);
    });
  }
});
