import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { transformSync } from "esbuild";
import { temporaryFolder } from "../../../test/support/packed.mjs";
import { PluginProject, hasQueryClass } from "./support/project.mjs";

const query = `import { from } from "iterwise/extensions";
export default from([1, 2]).sum();`;
const printing = (...files) =>
  `${files.map((file, index) => `import v${index} from ${JSON.stringify(file)};`).join("\n")}
  console.log(JSON.stringify([${files.map((_, index) => `v${index}`).join()}]));`;

describe("what the plugin leaves alone", () => {
  let project;
  before(() => {
    project = new PluginProject();
    for (const file of ["src/a.js", "src/old/b.js", "node_modules/library/c.js"])
      project.write(file, query);
    project.write("all.js", printing("./src/a.js", "./src/old/b.js", "library/c.js"));
  });

  const compiledFiles = (options) =>
    project
      .build("esbuild", "all.js", { ...options, report: true })
      .report.map((line) => line.split(":")[0]);

  it("is node_modules by default", () => {
    expect(compiledFiles({})).to.have.members(["src/a.js", "src/old/b.js"]);
    expect(project.run()).to.eql([3, 3, 3]);
  });

  it("is what `exclude` names, and what `include` does not", () => {
    expect(compiledFiles({ exclude: "**/old/**" })).to.eql(["src/a.js"]);
    expect(compiledFiles({ include: "./src/**", exclude: ["src/a.js"] })).to.eql(["src/old/b.js"]);
    expect(compiledFiles({ include: ["node_modules/library/**"] })).to.eql([
      "node_modules/library/c.js",
    ]);
  });

  it("can be named by a RegExp, and a bad option is refused by name", () => {
    const { result } = project.evaluate(async () => {
      const { default: iterwise } = await import("unplugin-iterwise/rollup");
      const { transformInclude } = iterwise({ include: /\.vue$/g, exclude: /Old/ });
      const ids = ["/A.vue", "/B.vue?vue&lang.ts", "/B.vue?vue&type=style", "/Old.vue", "/a.js"];
      const refusals = [{ include: 5 }, { report: "yes" }, { reprot: true }].map((options) => {
        try {
          return iterwise(options);
        } catch (error) {
          return error.message;
        }
      });
      return { included: ids.filter(transformInclude), refusals };
    });
    expect(result.included).to.eql(["/A.vue", "/B.vue?vue&lang.ts"]);
    for (const [index, words] of ["include must", "report must", "reprot"].entries()) {
      expect(result.refusals[index]).to.include(words);
    }
  });

  it("prints no report unless asked, and gives the reason for an open chain", () => {
    project.write("open.js", `${query}\nexport const open = from([1]).map(String);`);
    expect(project.build("esbuild", "open.js").report).to.eql([]);
    const { report } = project.build("esbuild", "open.js", { report: true });
    expect(report[1]).to.match(/^open.js:3 from.map: not compiled: .*toArray\(\)/);
  });

  it("is a file that it cannot parse, with a warning", () => {
    project.write("strange.js", `${query}\nconst a = 1 |> double;`);
    const { result } = project.evaluate(async () => {
      const { default: iterwise } = await import("unplugin-iterwise/vite");
      const { build } = await import("vite");
      const lowering = {
        name: "lowering",
        enforce: "post",
        transform: (code) => code.replace("|> double", ""),
      };
      const warnings = [];
      const { output } = await build({
        logLevel: "error",
        plugins: [iterwise(), lowering],
        build: {
          ssr: "strange.js",
          write: false,
          rolldownOptions: { onwarn: (w) => warnings.push(w.message) },
        },
      });
      return { warnings, code: output[0].code };
    });
    expect(result.warnings.join()).to.include("strange.js are not compiled");
    expect(result.code).to.include("from([1, 2]).sum()");
  });

  it("is not a file in a language that another plugin has lowered", () => {
    project.write("lowered.js", `@@ a line of another language\n${query}`);
    const { stderr } = project.evaluate(async () => {
      const { default: iterwise } = await import("unplugin-iterwise/rollup");
      const { rollup } = await import("rollup");
      const lowering = { name: "lowering", transform: (code) => code.replace(/@@.*\n/, "") };
      const plugins = [iterwise({ report: true }), lowering];
      await rollup({ input: "lowered.js", external: /^iterwise/, plugins });
      return null;
    });
    expect(stderr).to.include("lowered.js:3 from.sum: compiled");
  });

  it("is a script that esbuild imports as text", () => {
    const script = `import { from } from "iterwise/extensions"; export default from([1]).sum();`;
    project.write("sample.js", script);
    project.write(
      "shows.js",
      `import text from "./sample.js" with { type: "text" }; console.log(JSON.stringify(text));`,
    );
    project.build("esbuild", "shows.js");
    expect(project.run()).to.equal(script);
  });

  it("is the source map that a script brings to esbuild", () => {
    const written = `import { from } from "iterwise/extensions";
      interface Gone {
        field: 1;
      }
      console.log(JSON.stringify(from([1]).map(() => new Error().stack).first()));`;
    const options = { loader: "ts", sourcemap: "inline", sourcefile: "written.ts" };
    project.write("lowered.js", transformSync(written, options).code);
    expect(hasQueryClass(project.build("esbuild", "lowered.js").code)).to.equal(false);
    expect(project.run().split("\n")[1]).to.include("written.ts:5:");
  });

  it("keeps the loaders that esbuild was given", () => {
    project.write("jsx.js", `${query}\nexport const View = () => <p />;`);
    project.write("a.text.js", query);
    project.write("loaders.js", printing("./jsx.js", "./a.text.js"));
    expect(hasQueryClass(project.build("esbuild", "loaders.js").code)).to.equal(false);
    expect(project.run()).to.eql([3, query]);
  });

  for (const bundler of ["webpack", "rspack"]) {
    it(`is a script that ${bundler} copies as an asset`, () => {
      project.write("asset.js", 'console.log(new URL("./src/a.js", import.meta.url).href);');
      project.build(bundler, "asset.js");
      expect(project.read("out/a.js")).to.equal(query);
    });
  }

  it("is a file that finds iterwise only through the bundler, with a warning", () => {
    const outside = join(temporaryFolder(), "src");
    mkdirSync(outside);
    writeFileSync(join(outside, "a.js"), query);
    const { result } = project.evaluate(
      async (file) => {
        const { default: iterwise } = await import("unplugin-iterwise/esbuild");
        const { build } = await import("esbuild");
        const { warnings, outputFiles } = await build({
          entryPoints: [file],
          bundle: true,
          write: false,
          logLevel: "error",
          alias: { "iterwise/extensions": "./node_modules/iterwise/dist/esm/extensions/index.js" },
          plugins: [iterwise()],
        });
        return { warnings: warnings.map(({ text }) => text), code: outputFiles[0].text };
      },
      join(outside, "a.js"),
    );
    expect(result.warnings.join()).to.include("iterwise is not in node_modules");
    expect(hasQueryClass(result.code)).to.equal(true);
  });

  describe("with another iterwise", () => {
    const file = "node_modules/iterwise/package.json";
    let original;
    before(() => {
      original = project.read(file);
    });
    after(() => project.write(file, original));

    const changes = {
      "iterwise 9.0.0 is installed": (manifest) => (manifest.version = "9.0.0"),
      "no iterwise/internal": (manifest) => delete manifest.exports["./internal"],
    };
    for (const [problem, change] of Object.entries(changes)) {
      it(`is everything, with one warning: ${problem}`, () => {
        const manifest = JSON.parse(original);
        change(manifest);
        project.write(file, JSON.stringify(manifest));
        const { warnings, report } = project.build("rolldown", "all.js", { report: true });
        expect(warnings).to.have.length(1);
        expect(warnings[0]).to.include(problem);
        expect(report[0]).to.include("not compiled").and.include(problem);
        expect(project.run()).to.eql([3, 3, 3]);
      });
    }

    it("is not the case in this repository", () => {
      const plugin = JSON.parse(
        readFileSync(new URL("../../package.json", import.meta.url), "utf8"),
      );
      const { version } = JSON.parse(original);
      expect([plugin.version, plugin.peerDependencies.iterwise]).to.eql([version, version]);
    });
  });
});
