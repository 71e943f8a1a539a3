// The manual's examples give what they show when they are compiled.
import { expect } from "chai";
import { importsOf, programOf } from "../../scripts/manual/forms.mjs";
import * as documented from "../../scripts/generate/operators.mjs";
import { Examples, toJavaScript, withAssertions } from "../../test/docs/examples.mjs";
import { pagesWithPrograms } from "../../test/docs/pages.mjs";
import { compile } from "./support/compile.mjs";
import { compiledCount, defaultExportOf } from "./support/run.mjs";

const ENTRIES = ["iterwise/extensions", "iterwise/extensions/async"];

describe("the example in a doc comment, compiled,", () => {
  const { syncOperators, twins, asyncOnly, functions, queryMethods } = documented;
  const operators = [...syncOperators, ...twins, ...asyncOnly, ...functions, ...queryMethods];
  let chainCount = 0;
  after(() => expect(chainCount, "compiled chains").to.be.above(operators.length * 0.8));

  for (const { name, example, isAsync } of operators) {
    it(`of ${isAsync ? "async " : ""}${name} gives what it shows`, async () => {
      const imports = await importsOf(example, isAsync ? ENTRIES.toReversed() : ENTRIES);
      const code = withAssertions({ place: name, code: programOf({ code: example, imports }) });
      const compiled = compile(
        `const shown = []; const assertShown = (...all) => shown.push(all); export default shown; ${code}`,
        "example.ts",
      );
      chainCount += compiledCount(compiled);
      const results = await defaultExportOf(compiled.code, "example.ts");
      expect(results).not.to.be.empty;
      for (const [actual, shown, label] of results) expect(actual, label).to.deep.equal(shown);
    });
  }
});

describe("a block of the manual, compiled,", () => {
  const blocks = pagesWithPrograms
    .flatMap((page) => page.blocks)
    .filter(
      ({ language, code }) => /^[jt]s$/.test(language) && !code.includes('"unplugin-iterwise/'),
    )
    .map((block) => {
      const { code, map } = compile(toJavaScript(withAssertions(block)));
      // A block that others import is known by its first line, and is left as it is.
      const isImported = /^\/\/ [\w-]+\.ts\n/.test(block.code);
      return map && !isImported ? { ...block, code, isCompiled: true } : block;
    });
  const compiledBlocks = blocks.filter(({ isCompiled }) => isCompiled);
  let examples;
  before(() => (examples = new Examples(blocks)));

  it("is one of many", () => expect(compiledBlocks).to.have.length.above(20));

  for (const block of compiledBlocks) it(`${block.place} runs`, () => examples.run(block));
});
