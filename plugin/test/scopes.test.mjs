import { expect } from "chai";
import { compile } from "./support/compile.mjs";
import { compileAndRun, compiledCount } from "./support/run.mjs";

// OURS is a chain of the import, and gives 3. THEIRS is one of a local `from`, and gives "mine".
const program = (body) => `
  import { from } from "iterwise/extensions";
  const mine = () => ({ sum: () => "mine" });
  const seen = [];
  ${body.replaceAll(/OURS|THEIRS/g, "seen.push(from([1, 2]).sum())")}
  export default seen;`;

const scripts = {
  "a parameter": "((from) => THEIRS)(mine); OURS;",
  "a nested pattern": "(({ a: [from = mine] }) => THEIRS)({ a: [] }); OURS;",
  "a pattern's key, which declares nothing": "(({ from: other }) => OURS)({});",
  "a pattern's default, which declares nothing": "(({ a = OURS }) => a)({});",
  "a pattern's computed key": "(({ [OURS]: a }) => a)({});",
  "a block": "{ const from = mine; THEIRS; } OURS;",
  "a declaration after the use": "{ const f = () => THEIRS; let from = mine; f(); } OURS;",
  "a var in an inner block": "(() => { { var from = mine; } THEIRS; })(); OURS;",
  "a var in an inner function": "(() => { (() => { var from; })(); OURS; })();",
  "a var in a loop's head": "(() => { for (var from of [mine]); THEIRS; })(); OURS;",
  "a body's var, unseen by a default": "((a = OURS) => { var from = mine; THEIRS; })();",
  "a hoisted function": "(() => { THEIRS; function from() { return mine(); } })(); OURS;",
  "a function in a block": "(() => { { function from() {} } OURS; })();",
  "a function expression's name": "(function from(a) { return a ? mine() : THEIRS; })(); OURS;",
  "a catch": "try { throw mine; } catch (from) { THEIRS; } finally { OURS; }",
  "a for": "for (let from = mine; from; from = null) THEIRS; OURS;",
  "a for...of": "for (const from of [mine]) THEIRS; OURS;",
  "a switch, but not its subject": "switch (OURS) { case 1: const from = mine; default: THEIRS; }",
  "a static block": "class A { static { { var from = mine; } THEIRS; } static b = OURS; }",
  "a method, a key and a label":
    "from: for (const a of [{ from() { OURS; } }]) { a.from(); break from; }",
};

const typeScripts = {
  "a parameter property": "new (class { constructor(private from: any) { THEIRS; } })(mine); OURS;",
  "a type": "{ type from = number; OURS; } { interface from {} OURS; }",
  "a namespace's own variable": "namespace A { const from = mine; THEIRS; } namespace A { OURS; }",
  "a namespace's export": "namespace A { export const from = mine; THEIRS; } OURS;",
};

describe("the plugin's scopes", () => {
  for (const [filename, cases] of Object.entries({ "a.js": scripts, "a.ts": typeScripts })) {
    for (const [name, body] of Object.entries(cases)) {
      it(`follow ${name}`, async () => {
        const expected = body.match(/OURS|THEIRS/g).map((mark) => (mark === "OURS" ? 3 : "mine"));
        const result = await compileAndRun(program(body), expected, filename);
        expect(compiledCount(result)).to.equal(body.match(/OURS/g).length);
        expect(result.code).not.to.include('"iterwise/extensions"');
      });
    }
  }

  it("follow classes and rest elements", () => {
    for (const body of [
      "{ THEIRS; class from {} }",
      "(class from { a = THEIRS; });",
      "(...from) => THEIRS;",
      "({ ...from }) => THEIRS;",
    ]) {
      expect(compile(program(body)).report, body).to.eql([]);
    }
  });

  it("leave a name that only TypeScript or a run can resolve, and keep its import", () => {
    for (const body of [
      "namespace A { export const from = mine; } namespace A { THEIRS; }",
      "namespace A { declare const from: any; OURS; }",
      "namespace A.from { THEIRS; }",
      "enum A { from = 1, b = THEIRS }",
      "with (mine) THEIRS;",
    ]) {
      const { code, report } = compile(
        program(`${body} OURS;`),
        body.startsWith("with") ? "a.js" : "a.ts",
      );
      expect(report[0].reason, body).to.include("another meaning");
      expect(report[1].reason, body).to.equal(undefined);
      expect(code).to.include('import { from } from "iterwise/extensions"');
    }
  });

  it("see through aliases and namespaces", async () => {
    const result = await compileAndRun(
      `import { from as query, "fromAsync" as later, range as from } from "iterwise/extensions";
       import * as iw from "iterwise/extensions/sync";
       const other = (iw) => iw.from([1]).sum();
       export default [
         query([1, 2]).sum(), await later([3]).sum(), iw.from([4]).sum(), [...from(0, 2)],
         other({ from: () => ({ sum: () => "mine" }) }),
       ];`,
      [3, 3, 4, [0, 1], "mine"],
    );
    expect(compiledCount(result)).to.equal(3);
    expect(result.code).not.to.include("* as iw");
  });

  it("know no `from` of another package, and none that is only a type", () => {
    for (const imports of [
      'import { from } from "rxjs"; import { range } from "iterwise/extensions";',
      'import type { from } from "iterwise/extensions";',
      'import { type from } from "iterwise/extensions";',
      'import { from } from "iterwise/extensions/async";',
    ]) {
      expect(compile(`${imports} from([]).sum();`, "a.ts").report, imports).to.eql([]);
    }
  });
});
