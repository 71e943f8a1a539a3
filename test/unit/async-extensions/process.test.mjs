import { execFile } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { expect } from "chai";

/** Runs a program whose standard input gives a line and stays open. Fails unless it ends well. */
async function run(path, ...args) {
  const file = fileURLToPath(new URL(path, import.meta.url));
  const running = promisify(execFile)(process.execPath, [file, ...args], { timeout: 100_000 });
  running.child.stdin.write("line\n");
  const { stdout, stderr } = await running;
  expect(stderr).to.equal("");
  return stdout.trim();
}

describe("a process that reads stalled sources", () => {
  let server;
  before(async () => {
    server = createServer((socket) =>
      socket
        .on("error", () => {})
        .resume()
        .write("line\n"),
    );
    await once(server.listen(0, "127.0.0.1"), "listening");
  });
  after(() => server.close());

  const outcomes = {
    early: "done",
    error: "RangeError",
    timeout: "TimeoutError",
    abort: "AbortError",
  };
  for (const [exit, outcome] of Object.entries(outcomes)) {
    it(`ends by itself after: ${exit}`, async () => {
      expect(await run("support/stalled-program.mjs", server.address().port, exit)).to.equal(
        outcome,
      );
    });
  }
});
