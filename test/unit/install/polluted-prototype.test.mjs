import { readFileSync } from "node:fs";
import { expect } from "chai";
import { entries } from "../../../scripts/build/entries.mjs";
import { inChild } from "../../support/child.mjs";

const scriptFiles = ["iterwise.min.js", "iterwise.extensions.min.js"].map((name) =>
  readFileSync(new URL(`../../../dist/${name}`, import.meta.url), "utf8"),
);

/** Loads each of `sources` while Object.prototype has `field`, and gives the messages of what threw. */
async function loadPolluted({ field, format, sources }) {
  const { createRequire } = await import("node:module");
  const { runInThisContext } = await import("node:vm");
  const load = {
    import: (name) => import(name),
    require: createRequire(`${process.cwd()}/`),
    script: (code) => runInThisContext(code),
  }[format];
  const errors = [];
  Object.prototype[field] = () => {};
  for (const source of sources) {
    try {
      const { installIntoGlobal } = (await load(source)) ?? {};
      installIntoGlobal?.({ force: true });
    } catch (error) {
      errors.push(`${source.slice(0, 40)}: ${error.message}`);
    }
  }
  const rows = Iterator.zipKeyed({ n: [1, 2, 3].values().drop(1) }).map(({ n }) => n);
  const values = await rows.toAsync().toArray();
  delete Object.prototype[field];
  return { errors, values };
}

describe("with a field of descriptors on Object.prototype", () => {
  const names = entries.map(({ name }) => name);
  const sourcesByFormat = { import: names, require: names, script: scriptFiles };

  for (const field of ["get", "set", "value"]) {
    for (const [format, sources] of Object.entries(sourcesByFormat)) {
      it(`every entry loads by ${format}, under an inherited ${field}`, () => {
        const outcome = inChild(loadPolluted, { input: { field, format, sources } });
        expect(outcome).to.eql({ errors: [], values: [2, 3] });
      });
    }
  }
});
