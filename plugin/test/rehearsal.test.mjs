// Calls whose arguments are all written in place, and so are made once at build time.
import { expect } from "chai";
import { compile } from "./support/compile.mjs";
import { compileAndRun } from "./support/run.mjs";

const IMPORT = 'import { from } from "iterwise/extensions";';

describe("a call with only functions and literals as its arguments", () => {
  it("needs no check at run time if it is a plain step, as one with a variable does", () => {
    const codeWith = (predicate) => compile(`${IMPORT} from(a).filter(${predicate}).sum();`).code;
    expect(codeWith("(n) => n > 1")).not.to.include("filterLoop");
    expect(codeWith("isLarge")).to.include("filterLoop");
  });

  it("is refused when it runs, with its advice, and not when it is built", async () => {
    const { report } = await compileAndRun(
      `${IMPORT}
      const refusalOf = (run) => { try { run(); } catch ({ message }) { return message; } };
      export default [
        refusalOf(() => from([1]).take(() => 1).toArray()),
        refusalOf(() => from([1]).map("id").toArray()),
        refusalOf(() => from([1]).order((a, b) => a - b).toArray()).includes("use orderBy"),
      ];`,
      [
        "take: limit must be a number, got a function",
        'map: mapper must be a function, got "id". Write (value) => value["id"]',
        true,
      ],
    );
    expect(report.map(({ reason }) => reason)).to.eql([undefined, undefined, undefined]);
  });

  it("works with its own function, where the operator wraps that in another", async () => {
    await compileAndRun(
      `${IMPORT} export default from([[1, 2]]).mapSpread((a, b) => a + b).sum();`,
      3,
    );
  });
});
