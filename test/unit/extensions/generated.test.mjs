import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect } from "chai";

it("has generated files that match the operators' declarations", function () {
  this.timeout(60_000);
  const generator = fileURLToPath(new URL("../../../scripts/generate/index.mjs", import.meta.url));
  const { status, stderr } = spawnSync(process.execPath, [generator, "--check"]);
  expect(status, String(stderr)).to.equal(0);
});
