import { SourceMap } from "node:module";
import { fileURLToPath } from "node:url";
import { expect } from "chai";
import { buildSync } from "esbuild";
import { compile, transform } from "./support/compile.mjs";
import { compileAndRun, compiledCount, defaultExportOf } from "./support/run.mjs";

const entry = '"iterwise/extensions"';
const importsOfEntry = (code, filename) =>
  compile(code, filename).code.match(/import [^;]* from "iterwise\/extensions";/g) ?? [];

describe("the imports of a compiled module", () => {
  it("lose what only the chains used, and nothing else", () => {
    const code = `import { range, from, type Query, of as unused } from ${entry}; from(range(0, 3)).sum();`;
    expect(importsOfEntry(code, "a.ts")).to.eql([
      `import { range, type Query, of as unused } from ${entry};`,
    ]);
  });

  for (const use of [
    "export { from };",
    "export const all = { from };",
    "lists.map(from);",
    "all[from];",
    "const open = from([]);",
    "type Start = typeof from;",
    'eval("from");',
    "<from.Thing />;",
  ]) {
    it(`keep a name for ${use}`, () => {
      const code = `import { from } from ${entry}; from([]).sum(); ${use}`;
      expect(compiledCount(compile(code, "a.tsx"))).to.equal(1);
      expect(importsOfEntry(code, "a.tsx")).to.have.length(1);
    });
  }

  it("keep no name for a property, or for an export of another module's", () => {
    const code = `import { from } from ${entry}; from([]).sum(); Array.from({ from: 1 });
      export { from as a } from "other"; export { b as from }; let b;`;
    expect(importsOfEntry(code)).to.eql([]);
  });

  it("leave apart the statements around one that goes", async () => {
    const code = `import { from } from ${entry}
      const list = [1]
      import { fromAsync } from ${entry};
      [1].forEach((n) => list.push(n))
      export default [from(list).sum(), await fromAsync(list).sum()]`;
    expect(compiledCount(await compileAndRun(code, [2, 2]))).to.equal(2);
  });

  it("come after a hashbang and the directives", () => {
    const head = '#!/usr/bin/env node\n"use client";\n';
    const { code } = compile(`${head}import { from } from ${entry}; from([]).sum(); // the end`);
    expect(code.startsWith(`${head}import`)).to.equal(true);
    expect(code).to.include("// the end\nfunction");
  });
});

describe("the names that the plugin adds", () => {
  it("differ from the module's own, in every scope", async () => {
    const chain = "from([3, 1, 2]).filter((n) => n > 1).order().toArray()";
    const added = new Set(compile(`import { from } from ${entry}; ${chain}`).code.match(/\b_\w+/g));
    expect(added.size).to.be.above(1);
    const taken = [...added].flatMap((name) => [name, `${name}2`]);
    const declarations = `let ${[...new Set(taken)].join(", ")};`;
    for (const [outside, inside] of [
      [declarations, ""],
      ["", declarations],
    ]) {
      const code = `import { from } from ${entry}; ${outside} export default (() => { ${inside} return ${chain}; })();`;
      expect(compiledCount(await compileAndRun(code, [2, 3]))).to.equal(1);
    }
  });
});

describe("a compiled module's text", () => {
  const code = `import {
      from,
    } from ${entry};
    export const total = /* é😀 */ from(rows)
      // a comment
      .filter((row) => row.isFirstMark)
      .map(
        (row) => row.secondMark,
      )
      .sum();
    thirdMark();`;
  const placeOf = (text, word) => {
    const lines = text.slice(0, text.indexOf(word)).split("\n");
    return [lines.length - 1, lines.at(-1).length];
  };

  it("keeps each callback on its line, and maps it to its column", () => {
    const result = compile(code);
    const map = new SourceMap(JSON.parse(result.map.toString()));
    for (const word of ["isFirstMark", "secondMark", "thirdMark"]) {
      const [line, column] = placeOf(result.code, word);
      const { originalLine, originalColumn } = map.findEntry(line, column);
      expect([originalLine, originalColumn]).to.eql(placeOf(code, word));
      expect(line).to.equal(originalLine);
    }
    expect(result.report).to.eql([
      { line: 4, column: 36, chain: "from.filter.map.sum", reason: undefined },
    ]);
  });

  it("maps each line of a compiled function to its chain", () => {
    const text = `import { from } from "iterwise/extensions";\n\n  from(a).sum();\nfrom(b).count();\n`;
    const { code, map } = compile(text);
    const lines = code.split("\n");
    const traced = ["sumLoop.define", "countLoop.define"].map((call) => {
      const entry = new SourceMap(map).findEntry(
        lines.findIndex((line) => line.includes(call)),
        20,
      );
      return [entry.originalLine, entry.originalColumn];
    });
    expect(traced).to.eql([
      [2, 2],
      [3, 0],
    ]);
  });

  it("does not depend on what the module means by undefined and Infinity", async () => {
    const { code } = compile(`import { from } from "iterwise/extensions";
      const undefined = 1, Infinity = 1;
      export default from(new Set([3, 1, 2])).order().toArray();`);
    expect(await defaultExportOf(code)).to.eql([1, 2, 3]);
  });

  it("is reported where it exports a chain's start again", () => {
    const { report } = compile(`export { from as query } from "iterwise/extensions";
      export { range } from "iterwise/extensions";
      export * from "iterwise/fp";`);
    expect(report.map(({ line }) => line)).to.eql([1, 3]);
    expect(report[0].reason).to.include("exported again");
  });

  it("is not changed by a second pass", () => {
    const once = compile(code).code;
    expect(compile(once).code).to.equal(once);
  });
});

describe("the transform", () => {
  it("parses no module that does not name an entry with chains", () => {
    const refuse = () => expect.fail("it was parsed");
    for (const code of ["from(a).sum()", 'import "iterwise/auto"; // iterwise/fp']) {
      expect(transform(code, "a.js", refuse)).to.eql({ code, map: undefined, report: [] });
    }
  });

  it("bundles for a browser", () => {
    const file = fileURLToPath(new URL("../src/transforming/transform.ts", import.meta.url));
    const { metafile } = buildSync({
      entryPoints: [file],
      bundle: true,
      format: "esm",
      write: false,
      metafile: true,
    });
    expect(Object.keys(metafile.inputs).join()).not.to.match(/oxc-parser|unplugin/);
  });

  it("takes trees deeper than the engine's stack", () => {
    const sum = `export default from([1]).sum()${" + 1".repeat(20_000)};`;
    expect(compiledCount(compile(`import { from } from ${entry}; ${sum}`))).to.equal(1);
  });

  it("throws, and does not crash, on a tree too deep for the parser", () => {
    const code = `import { from } from ${entry}; ${"if (a) b(); else ".repeat(200_000)};`;
    expect(() => compile(code)).to.throw("nested too deeply");
  });

  it("takes thousands of chains in a module", () => {
    const code = `import { from } from ${entry};${"\nfrom(a).map(f).sum();".repeat(3000)}`;
    const result = compile(code);
    expect(compiledCount(result)).to.equal(3000);
    expect(result.report.at(-1).line).to.equal(3001);
  });
});
