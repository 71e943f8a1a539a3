// As with `npm run size`, a figure may grow by a tenth. To raise one, say why in the commit.
import { gzipSync } from "node:zlib";
import { expect } from "chai";
import { PluginProject } from "./support/project.mjs";

/** The gzipped bytes that each query adds to a bundle. */
const figures = {
  "from(rows).filter(f).map(g).toArray()": { esbuild: 1610, vite: 1565, webpack: 1953 },
  "from(rows).filter(f).orderBy(g).drop(20).take(10).groupBy(h).toArray()": {
    esbuild: 7319,
    vite: 7084,
    webpack: 7539,
  },
  "fromAsync(rows).lines().forEach(f)": { esbuild: 9853, vite: 9400, webpack: 9633 },
};

/** A query that is within its aim must stay there. */
const aims = { "fromAsync(rows).lines().forEach(f)": 10_000 };

describe("what a compiled query adds to a bundle", () => {
  let project;
  before(() => {
    project = new PluginProject();
  });

  for (const [query, byBundler] of Object.entries(figures)) {
    for (const [bundler, figure] of Object.entries(byBundler)) {
      it(`is about ${figure} bytes in ${bundler} for ${query}`, () => {
        project.write(
          "query.js",
          `import { from, fromAsync } from "iterwise/extensions";
          globalThis.run = (rows, f, g, h) => ${query};`,
        );
        const { code } = project.build(bundler, "query.js", {}, { minify: true });
        expect(gzipSync(code).length).to.be.at.most(
          Math.min(figure * 1.1, aims[query] ?? Infinity),
        );
      });
    }
  }
});
