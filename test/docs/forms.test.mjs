// The site shows each operator's example in every form. Each must give the result that it shows.
import { expect } from "chai";
import { sections } from "../../scripts/generate/reference.mjs";
import { formsOf, programOf } from "../../scripts/manual/forms.mjs";
import { Examples, runInProcess } from "./examples.mjs";

const entries = sections.flatMap((section) => section.entries);

// The other forms are the doc comments themselves, which test/api/examples.test.mjs checks.
const rewritten = [];
for (const entry of entries) {
  for (const form of await formsOf(entry)) {
    if (form.title !== "Function" && form.title !== "Data-last") continue;
    const place = `${entry.name}, ${form.title}`;
    rewritten.push({ form, block: { place, language: "ts", code: programOf(form) } });
  }
}

describe("an operator's example", () => {
  let examples;
  before(() => (examples = new Examples(rewritten.map(({ block }) => block))));

  it("is rewritten into each form", async () => {
    const forms = await formsOf(entries.find(({ name }) => name === "take"));
    expect(forms.map(({ code }) => code.split(";")[0])).to.eql([
      "from([1, 2, 3]).take(2).toArray()",
      "toArray(take([1, 2, 3], 2))",
      "pipe([1, 2, 3], take(2), toArray())",
      "await fromAsync([1, 2, 3]).take(2).toArray()",
    ]);
  });

  for (const { form, block } of rewritten) {
    it(`type-checks for ${block.place}`, () => examples.typeCheck(block));
    it(`gives what it shows for ${block.place}`, () =>
      runInProcess({ ...form, place: block.place }));
  }
});
