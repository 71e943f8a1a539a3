import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect } from "chai";
import { workerUrl } from "./support/pools.mjs";

const cwd = fileURLToPath(new URL("programs", import.meta.url));

function linesOf(...args) {
  const env = { ...process.env, FORCE_COLOR: "0" };
  const options = { cwd, env, encoding: "utf8", timeout: 100_000 };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, options);
  expect({ status, stderr }).to.eql({ status: 0, stderr: "" });
  return stdout.trim().split(/\r?\n/);
}

describe("a process with a pool", () => {
  it("ends by itself after every kind of failure, though the pool is never closed", () => {
    expect(linesOf("never-closed.mjs")).to.eql([...Array(9).fill("rejected"), "true", "0"]);
  });

  it("may be CommonJS, and so may its workers", () => {
    expect(linesOf("common.cjs")).to.eql(["12"]);
  });

  it("passes ten million values through map and sum in a 64 MB heap", function () {
    if (process.versions.bun) this.skip();
    expect(linesOf("--max-old-space-size=64", "ten-million.mjs")).to.eql(["99999990000000"]);
  });

  it("may have its program as text", function () {
    if (process.versions.bun) this.skip();
    const program = `import { createPool } from "iterwise/parallel";
      console.log(await createPool(new URL("${workerUrl().href}")).from([1, 2]).sum());`;
    expect(linesOf("--input-type=module", "--eval", program)).to.eql(["3"]);
  });
});
