import { expect } from "chai";
import { bundlers, lineOf, PluginProject, hasQueryClass } from "./support/project.mjs";

describe("the plugin, from its tarball", () => {
  let project;
  before(() => {
    project = new PluginProject();
  });

  it("has work to do: without it, a bundle carries the Query class", () => {
    expect(hasQueryClass(project.build("esbuild", "main.js", null).code)).to.equal(true);
  });

  for (const bundler of bundlers) {
    describe(`in ${bundler}`, () => {
      let built, printed, source;
      before(() => {
        built = project.build(bundler, "main.js", { report: true });
        printed = project.run();
        source = project.read("orders.ts");
      });

      it("compiles every chain, and keeps the results", () => {
        expect(printed.values).to.eql([7, ["Lima", "Oslo"], 3]);
        expect(hasQueryClass(built.code)).to.equal(false);
        expect(built.warnings).to.eql([]);
      });

      it("points a stack trace to the user's lines", () => {
        const [message, top, ...callers] = printed.stack.split("\n");
        expect(message).to.equal("Error: Lima has not paid");
        expect(top).to.include(`orders.ts:${lineOf(source, "throw new")}:13`);
        expect(callers.join()).to.include(`orders.ts:${lineOf(source, "function fail") + 1}:3`);
      });

      it("reports each chain at its written line", () => {
        expect(built.report).to.eql([
          `orders.ts:${lineOf(source, "const total")} from.filter.sum: compiled`,
          `orders.ts:${lineOf(source, "const cities")} pipe.filter.map.toArray: compiled`,
          `orders.ts:${lineOf(source, "const countLater")} fromAsync.count: compiled`,
          `orders.ts:${lineOf(source, "function fail") + 1} from.filter.forEach: compiled`,
        ]);
      });
    });
  }

  for (const bundler of ["vite", "webpack", "rspack"]) {
    it(`compiles the scripts and the markup of Vue and Svelte components, in ${bundler}`, () => {
      const { code, report } = project.build(bundler, "components/main.js", { report: true });
      expect(project.run()).to.eql(["6 3", "15 6"]);
      const expected = ["svelte", "vue"].flatMap((framework) => {
        const file = `components/Totals.${framework}`;
        const line = (name) => lineOf(project.read(file), `.${name}()`);
        return ["max", "sum", "toArray"].map(
          (name) => `${file}:${line(name)} from.${name}: compiled`,
        );
      });
      expect(report).to.have.members(expected);
      expect(hasQueryClass(code)).to.equal(false);
    });
  }

  it("loads by require too", () => {
    const { result } = project.evaluate(async (names) => {
      const require = (await import("node:module")).createRequire(import.meta.url);
      return names.map((name) => typeof require(`unplugin-iterwise/${name}`)());
    }, bundlers);
    expect(result).to.eql(bundlers.map(() => "object"));
  });
});
