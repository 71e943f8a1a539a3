import { expect } from "chai";
import { compile } from "./support/compile.mjs";
import { compileAndRun, compiledCount } from "./support/run.mjs";

const imports = `import { from, fromAsync } from "iterwise/extensions";
  import { filter, map, pipe, sum, toArray } from "iterwise/fp";
  import * as later from "iterwise/fp/async";
  const double = (n) => n * 2;`;

/** Each has an expression, its value, and how many chains it has if not one. */
const closed = {
  "a consumer": ["from([1, 2]).map(double).sum()", 6],
  "a consumer whose result is used": ["from([1, 2]).toArray().map(double).join()", "2,4"],
  "optional chaining after the consumer": ["from([{ a: 1 }]).find(() => true)?.a", 1],
  "a spread in an array": ["[0, ...from([1, 2]).map(double)]", [0, 2, 4]],
  "a spread in a call": ["Math.max(...from([1, 2]).map(double))", 4],
  "a for...of": ["(() => { for (const n of from([1]).map(double)) return n; })()", 2],
  "a for await": [
    "await (async () => { for await (const n of fromAsync([1]).map(double)) return n; })()",
    2,
  ],
  "a for await over a Query": [
    "await (async () => { for await (const n of from([1]).map(async (n) => n)) return n; })()",
    1,
  ],
  "an async consumer": ["await fromAsync([1, 2]).map(async (n) => await n).sum()", 3],
  "an await in an async chain's source": ["await fromAsync(await [1, 2]).sum()", 3],
  "an await in an argument": ["from([1, 2]).take(await 1).sum()", 1],
  "a yield in an argument": [
    "[...(function* () { yield from([1]).take((yield 5) ?? 1).sum(); })()]",
    [5, 1],
  ],
  "`this` and `arguments`": [
    "(function () { return from(arguments[0]).map((n) => n * this.by).sum(); }).call({ by: 3 }, [1])",
    3,
  ],
  "spread arguments": [
    "from([1]).concat([2], ...[[3], [4]]).concat(...[]).take(...[3]).toArray()",
    [1, 2, 3],
  ],
  "commas, comments and parentheses": [
    "((from((0, [1]),) /* ) */).map)(/* ( */ (0, double), // )\n).sum()",
    2,
  ],
  "a keyword with no space after it": ["(() => { return(from([1])).sum(); })()", 1],
  "line breaks after a return": ["(() => { return from\n([1])\n.sum\n(); })()", 1],
  "a chain in a callback": [
    "from([[1, 2], [3]]).map((row) => from(row).sum()).toArray()",
    [3, 3],
    2,
  ],
  "a chain as a source and as an argument": [
    "from(from([1, 2]).toArray()).take(from([1]).sum()).sum()",
    1,
    3,
  ],
  "a pipe": ["pipe([1, 2], filter((n) => n > 1), map(double), toArray())", [4]],
  "a pipe in a spread": ["[...pipe([1, 2], (map(double)))]", [2, 4]],
  "a pipe in a pipe": ["pipe([[1, 2]], map((row) => pipe(row, sum())), toArray())", [3], 2],
};

const leftAlone = {
  "const q = from(a).map(f)": "kept or passed on",
  "const [x] = from(a).map(f)": "kept or passed on",
  "({ ...from(a).map(f) })": "kept or passed on",
  "for (const key in from(a).map(f));": "kept or passed on",
  "from(a).sum": "kept or passed on",
  "from(a).sum`1`": "kept or passed on",
  "new (from(a).sum)()": "kept or passed on",
  "for (const x of fromAsync(a).map(f));": "for await",
  "[...fromAsync(a).map(f)]": "for await",
  "from?.(a).sum()": "optional chaining",
  "from(a)?.sum()": "optional chaining",
  "from(a).sum?.()": "optional chaining",
  'from(a)["sum"]()': "brackets",
  "from(...a).sum()": "exactly one source",
  "from().sum()": "exactly one source",
  "from(a, b()).sum()": "exactly one source",
  "from(a).mine().sum()": "mine",
  "from(a).constructor().sum()": "constructor",
  "from(a).memoize().sum()": "memoize",
  "fromAsync(a).take(1 + (await n)).sum()": "await",
  "const start = from; start(a).sum()": "stored in a variable",
  "pipe(a, map(f))": "kept or passed on",
  "pipe(a, map(f), toArray)": "step 2",
  "pipe(a, (x) => x, toArray())": "step 1",
  "from(a).toAsync().sum()": "fromAsync",
  "pipe(a, ...steps)": "step 1",
  "pipe(...a, toArray())": "exactly one source",
  "(map) => pipe(a, map(f), toArray())": "step 1",
  "pipe(a, toArray(), sum())": "follows toArray()",
  "pipe(a, map(f), later.sum())": "both",
  "later.pipe(a, later.map(f), later.sum())": "already imports only",
  "pipe(a, later.sum())": "already imports only",
  'require("iterwise/extensions")': "import statement",
  'import("iterwise/fp")': "import statement",
};

describe("a closed chain", () => {
  for (const [name, [expression, expected, count = 1]] of Object.entries(closed)) {
    it(`is compiled with ${name}`, async () => {
      const result = await compileAndRun(
        `${imports} export default ${String(expression)};`,
        expected,
      );
      expect(compiledCount(result)).to.equal(count);
    });
  }

  it("is compiled through TypeScript's wrappers", async () => {
    const code = `${imports} export default [
      (from<number>([1, 2] as number[])!.map<number>(double) as any).sum()! as number,
      (<any>(from!([1]) satisfies object))
        .sum() as number,
      [...(from([1]).map(double) as Iterable<number>)],
      pipe([1], (map<number, number>)(double) as any, sum()!),
    ];`;
    expect(compiledCount(await compileAndRun(code, [6, 1, [2], 2], "a.ts"))).to.equal(4);
  });

  it("is compiled in JSX", async () => {
    const code = `${imports} const React = { createElement: (tag, props, child) => [props, child] };
      export default <ul from="a">{from([1]).map((n) => <li>{n}</li>).toArray()}</ul>;`;
    for (const filename of ["a.jsx", "a.tsx"]) {
      const result = await compileAndRun(code, [{ from: "a" }, [[null, 1]]], filename);
      expect(result.code).not.to.match(/import {[^}]*\bfrom\b[^}]*}/);
    }
  });

  it("evaluates its arguments once, in the order written", async () => {
    const code = `${imports} const order = []; const note = (n, value) => (order.push(n), value);
      from(note(1, [])).concat(note(2, []), ...note(3, [])).reduce(note(4, double), note(5, 0));
      export default order;`;
    expect(compiledCount(await compileAndRun(code, [1, 2, 3, 4, 5]))).to.equal(1);
  });
});

describe("a chain that the plugin is not sure of", () => {
  for (const [statement, reason] of Object.entries(leftAlone)) {
    it(`is left, with a reason: ${statement}`, () => {
      const code = `${imports}\n${statement}`;
      const result = compile(code);
      expect(result.code).to.equal(code);
      expect(result.report).to.have.length(1);
      expect(result.report[0].line).to.equal(5);
      expect(result.report[0].reason).to.include(reason);
    });
  }

  it("still has the chains inside it compiled", async () => {
    const code = `${imports} const q = from([[1, 2]]).map((row) => from(row).sum()); export default [...q];`;
    expect(compiledCount(await compileAndRun(code, [3]))).to.equal(1);
  });

  it("is not a pipe of plain functions, which is no chain", () => {
    const code = `import { map, pipe, sum } from "iterwise/extensions"; pipe(a, map(f), sum());`;
    expect(compile(code).report).to.eql([]);
  });
});
