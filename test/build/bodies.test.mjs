import { spawnSync } from "node:child_process";
import { expect } from "chai";
import { root } from "../docs/pages.mjs";

it("refuses to compile a body that does not fit its operator's signatures", () => {
  const options = "--ignoreConfig --noEmit --strict --module nodenext --target es2022 --lib es2022";
  const command = ["node_modules/typescript/bin/tsc", ...options.split(" ")];
  const { status, stdout } = spawnSync(
    process.execPath,
    [...command, "test/build/misused-bodies.ts"],
    { cwd: root, encoding: "utf8" },
  );
  expect(status, stdout).to.equal(0);
});
