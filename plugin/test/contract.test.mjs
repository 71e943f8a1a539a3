// The operators' contract holds for compiled chains, however they are closed.
import { expect } from "chai";
import { AsyncQuery, Query } from "iterwise/extensions";
import { cases } from "../../test/unit/extensions/cases.mjs";
import { describeContract } from "../../test/unit/extensions/contract.mjs";
import { compile } from "./support/compile.mjs";
import { defaultExportOf } from "./support/run.mjs";

const IMPORT = 'import { from, fromAsync } from "iterwise/extensions";';

/** These hand out a Query or an object of their own, so they close no chain. */
const handOut = ["into", "memoize", "peekable", "span", "tee", "unzip"];
const names = Object.keys(cases).filter((name) => !handOut.includes(name));
const lazyNames = names.filter((name) => cases[name].kind === "lazy");

function chainOf(name) {
  const { after } = cases[name];
  return `from(source)${after ? `.${after[0]}(...before)` : ""}.${name}(...args)`;
}

const closings = {
  "a consumer": [
    names,
    (name) => `return ${chainOf(name)}${lazyNames.includes(name) ? ".toArray()" : ""};`,
  ],
  "a spread": [lazyNames, (name) => `return [...${chainOf(name)}];`],
  "for...of": [
    lazyNames,
    (name) => `const all = []; for (const value of ${chainOf(name)}) all.push(value); return all;`,
  ],
};

for (const [closing, [closedNames, bodyOf]] of Object.entries(closings)) {
  const methods = closedNames.map((name) => `${name}(source, before, args) { ${bodyOf(name)} }`);
  const { code, report } = compile(`${IMPORT} export default { ${methods.join(",\n")} };`);
  const compiled = await defaultExportOf(code);

  describe(`the operators' contract, compiled and closed by ${closing}`, () => {
    it("is tested on compiled code alone", () => {
      expect(report.map(({ reason }) => reason)).to.eql(closedNames.map(() => undefined));
    });

    for (const name of closedNames) {
      describeContract([name], {
        isClosed: true,
        start: (source) => ({ source }),
        apply: ({ source, before }, called, args) =>
          called === name ? compiled[name](source, before, args) : { source, before: args },
      });
    }
  });
}

describe("every method that is an operator", () => {
  const notOperators = ["constructor", "toJSON", "toAsync"];
  for (const [start, { prototype }] of Object.entries({ from: Query, fromAsync: AsyncQuery })) {
    it(`of ${start} is compiled, unless it needs a real query`, () => {
      const methods = Object.getOwnPropertyNames(prototype).filter(
        (name) => !notOperators.includes(name),
      );
      const loops = methods.map((name) => `for await (const value of ${start}(x).${name}(y));`);
      const { report } = compile(`${IMPORT} ${loops.join("\n")}`);
      expect(report).to.have.length(methods.length);
      const reasons = report.map(({ reason }) => reason).filter(Boolean);
      expect(reasons.filter((reason) => !/needs a real query/.test(reason))).to.eql([]);
    });
  }
});
