// Type-checks and runs the example in each doc comment, and the one derived for each async twin.
import { expect } from "chai";
import * as documented from "../../scripts/generate/operators.mjs";
import { importsOf, programOf } from "../../scripts/manual/forms.mjs";
import { Examples, runInProcess } from "../docs/examples.mjs";

const ENTRIES = ["iterwise/extensions", "iterwise/extensions/async"];

/** An example has no imports, so the block that is checked has them added. */
async function blockOf(place, { example: code, isAsync }) {
  const imports = await importsOf(code, isAsync ? ENTRIES.toReversed() : ENTRIES);
  const example = { place, code, imports };
  return { place, language: "ts", code: programOf(example), example };
}

const run = ({ example }) => runInProcess(example);

const { syncOperators, twins, asyncOnly, functions, queryMethods } = documented;
const groups = {
  "": [...syncOperators, ...asyncOnly, ...functions, ...queryMethods],
  "the twin of ": twins,
};
const programs = await Promise.all(
  Object.entries(groups).flatMap(([prefix, operators]) =>
    operators
      .filter(({ example }) => example)
      .map((operator) => blockOf(prefix + operator.name, operator)),
  ),
);

describe("a doc comment", () => {
  for (const [prefix, operators] of Object.entries(groups)) {
    it(`of ${prefix}every operator and source has an example`, () => {
      expect(operators).to.have.length.above(100);
      expect(operators.filter(({ example }) => !example).map(({ name }) => name)).to.eql([]);
    });
  }
});

describe("the example in a doc comment", function () {
  this.timeout(300_000);
  let examples;
  before(() => (examples = new Examples(programs)));

  for (const program of programs) {
    it(`of ${program.place} type-checks`, () => examples.typeCheck(program));
    it(`of ${program.place} gives what it shows`, () => run(program));
  }

  const faults = {
    "from([1]).toArray(); // => [2]": /deeply equal/,
    "from([1]).toArray();": /results shown/,
  };
  for (const [example, message] of Object.entries(faults)) {
    it(`is refused if it is ${example}`, async () => {
      const error = await run(await blockOf("a fault", { example })).catch((thrown) => thrown);
      expect(error?.message).to.match(message);
    });
  }
});
