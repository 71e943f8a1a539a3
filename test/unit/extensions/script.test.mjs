import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { runInNewContext } from "node:vm";
import { expect } from "chai";
import * as collections from "iterwise/collections";
import * as extensions from "iterwise/extensions";
import * as asyncFunctions from "iterwise/extensions/async";

it("offers the extensions and the collections to a script tag, as one global", () => {
  const path = createRequire(import.meta.url).resolve("iterwise/dist/iterwise.extensions.min.js");
  const globals = {};
  runInNewContext(readFileSync(path, "utf8"), globals);
  expect(Object.keys(globals)).to.deep.equal(["iterwise"]);
  expect(Object.keys(globals.iterwise)).to.have.members(
    Object.keys({ ...extensions, ...collections, async: asyncFunctions }),
  );
  expect(Object.keys(globals.iterwise.async)).to.have.members(Object.keys(asyncFunctions));
  const { from, structural } = globals.iterwise;
  expect(
    from([[2], [1], [2]])
      .distinct({ equality: structural })
      .order()
      .join(),
  ).to.equal("1,2");
});
