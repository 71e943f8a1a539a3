import { spawnSync } from "node:child_process";
import { expect } from "chai";
import { flat, from, range, traverse } from "iterwise/extensions";
import { cases } from "./cases.mjs";

describe("operators on large input", function () {
  this.timeout(300_000);

  it("take a million values without overflowing the stack", () => {
    const million = Array.from({ length: 1e6 }, (_, index) => index % 7);
    const failures = Object.entries(cases).flatMap(([name, { args, kind, shape, after }]) => {
      const source = from(million).map(shape ?? Number);
      try {
        const result = (after ? source[after[0]](after[1]) : source)[name](...args([1, 2]));
        const isEndless = /^(permutations|combinations|powerset)/.test(name);
        const outputs = kind === "consumer" ? [] : [result].flat().reverse();
        for (const output of outputs)
          from(output)
            .take(isEndless ? 3 : 1e6)
            .consume();
        return [];
      } catch (error) {
        return [`${name}: ${error.message}`];
      }
    });
    expect(failures).to.deep.equal([
      "zipStrict: zipStrict: source 2 is shorter than the first",
      "single: single: there is a second value, at index 1",
    ]);
  });

  it("take data nested 50,000 deep", () => {
    const nested = from(range(50_000)).reduce((inner) => [inner, 2], [1]);
    expect(from(flat(nested, Infinity)).count()).to.equal(50_001);
    expect(from(nested).flat(Infinity).first()).to.equal(1);
    for (const order of ["depth", "breadth"]) {
      const nodes = from(traverse(0, (n) => (n < 50_000 ? [n + 1] : []), { order }));
      expect([nodes.last(), nodes.elementAt(49_999)]).to.deep.equal([50_000, 49_999]);
    }
  });

  it("select from, and share, 5 million rows in a 48 MB heap", () => {
    const program = `
      import { from, generate } from "iterwise/extensions";
      const rows = from(generate((id) => ({ id, score: (id * 7919) % 5e6 }), 5e6));
      const [left, right] = rows.tee();
      const page = rows.orderBy("score").drop(20).take(10).map((row) => row.score).join();
      console.log(page);
      console.log(rows.orderByDescending("score").take(10).last().score, left.zip(right).count());`;
    const flags = ["--max-old-space-size=48", "--input-type=module", "--eval", program];
    const { stdout, stderr } = spawnSync(process.execPath, flags, {
      cwd: new URL(".", import.meta.url),
    });
    expect(String(stdout).trim(), String(stderr)).to.equal(
      "20,21,22,23,24,25,26,27,28,29\n4999990 5000000",
    );
  });
});
