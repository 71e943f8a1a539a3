// As with `npm run size`, a figure may grow by a tenth. To raise one, say why in the commit.
import { gzipSync } from "node:zlib";
import { expect } from "chai";
import { PluginProject } from "./support/project.mjs";

/** The gzipped bytes that each query adds to a bundle. */
const figures = {
  "from(rows).filter(f).map(g).toArray()": { esbuild: 1554, vite: 1527, webpack: 1897 },
  "from(rows).filter(f).orderBy(g).drop(20).take(10).groupBy(h).toArray()": {
    esbuild: 6849,
    vite: 6629,
    webpack: 7065,
  },
  "fromAsync(rows).lines().forEach(f)": { esbuild: 9855, vite: 9402, webpack: 9633 },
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
