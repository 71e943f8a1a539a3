import { expect } from "chai";
import { brokenLinks } from "./links.mjs";
import { pages, parsePage } from "./pages.mjs";

describe("links in the docs", () => {
  for (const page of pages) {
    it(`resolve in ${page.file}`, () => {
      const broken = brokenLinks(page);
      expect(broken, broken.join(", ")).to.eql([]);
    });
  }

  it("are reported where the file or the heading is missing", () => {
    const text = `# The \`auto\` entry, again
      [a](#the-auto-entry-again) [b](#nowhere) [c](../LICENSE) [d](gone.md) \`list[0](code)\`
      [e](typescript.md#typescript) [f](typescript.md#gone) <img src="gone.svg">`;
    expect(brokenLinks(parsePage("docs/page.md", text))).to.eql([
      "#nowhere",
      "gone.md",
      "typescript.md#gone",
      "gone.svg",
    ]);
  });
});
