import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { expect } from "chai";
import { publint } from "publint";
import { formatMessage } from "publint/utils";

const require = createRequire(import.meta.url);

/** Adds the tests that any package of ours must pass. `locate` gives the path of its tarball. */
export function checkTarball(locate) {
  it("gives publint nothing to say, not even a suggestion", async () => {
    const tarball = new Uint8Array(readFileSync(locate())).buffer;
    const { messages, pkg } = await publint({ pack: { tarball }, level: "suggestion" });
    expect(messages.map((message) => formatMessage(message, pkg))).to.deep.equal([]);
  });

  it("has the right types in every resolution mode, by @arethetypeswrong/cli", () => {
    const manifest = require.resolve("@arethetypeswrong/cli/package.json");
    const command = join(dirname(manifest), require(manifest).bin.attw);
    const options = ["--format", "ascii", "--no-definitely-typed"];
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      [command, locate(), ...options],
      { encoding: "utf8" },
    );
    expect(status, stdout + stderr).to.equal(0);
    expect(stdout).to.include("No problems found");
  });
}
