// Sharing files must cost a user's bundle nothing. test/hosts tries Vite and webpack as well.
import { expect } from "chai";
import { transformSync } from "esbuild";
import { parseSync } from "oxc-parser";
import { entries } from "../../scripts/build/entries.mjs";
import { queryFiles } from "../../scripts/build/shared-files.mjs";
import { bundleEach } from "../../scripts/bundle.mjs";
import { read, scriptsUnder } from "./built-files.mjs";

const isImport = ({ type }) => type === "ImportDeclaration";
const statementsOf = (code) => parseSync("file.js", code).program.body;

/** The first line of each statement that a bundler must keep, though nothing is used. */
function keptStatements(code) {
  const own = statementsOf(code).filter(({ type }) => !type.startsWith("Export"));
  const kept = transformSync(`${code.slice(0, own.at(-1).end)}\nexport {};`, {
    format: "esm",
    treeShaking: true,
  }).code;
  return statementsOf(kept)
    .filter((statement) => !isImport(statement))
    .map(({ start, end }) => kept.slice(start, end).split("\n")[0]);
}

describe("the top level of a shared file", () => {
  const definesQuery = (file) =>
    Object.keys(queryFiles).some((name) => file.endsWith(`/${name}.js`));

  for (const file of scriptsUnder("dist/esm/shared").filter((file) => !definesQuery(file))) {
    it(`has no side effect in ${file}`, () => expect(keptStatements(read(file))).to.eql([]));
  }

  it("is seen to have one when it reads a property", () => {
    const code = "const { a } = {}, b = 1; const next = [].values().next; export { b };";
    expect(keptStatements(code)).to.include("const next = [].values().next;");
  });
});

describe("one export in a bundle", () => {
  const names = ["iterwise/collections", "iterwise/extensions", "iterwise/extensions/async"];

  for (const { name, source } of entries.filter(({ name }) => names.includes(name))) {
    it(`of ${name} is as small as from the separate sources`, async () => {
      const exported = Object.keys(await import(name));
      const bundlesFrom = (from) =>
        bundleEach(exported.map((member) => `export { ${member} } from "${from}";`));
      const [built, separate] = [await bundlesFrom(name), await bundlesFrom(`./${source}`)];
      // The two differ a little in their minified names and their `const`s.
      const larger = exported.filter((_, at) => built[at].length > 1.05 * separate[at].length + 50);
      expect(exported).not.to.be.empty;
      expect(larger).to.eql([]);
    });
  }
});
