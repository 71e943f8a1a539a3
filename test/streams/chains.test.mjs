// FETCH_CHAINS=5000 SEED=7 npx mocha --timeout 20m test/streams/chains.test.mjs
import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { expect } from "chai";
import { startLineServer } from "./support/line-server.mjs";

const { FETCH_CHAINS: count = "40", SEED: seed = "1" } = process.env;
const client = fileURLToPath(new URL("support/chain-client.mjs", import.meta.url));

describe("random chains of stream operators over fetch", () => {
  let server;
  let running;
  before(async () => (server = await startLineServer()));
  after(() => {
    running?.child.kill();
    server.close();
  });

  it("give the right values and error, end every request, and let the process exit", async () => {
    const args = ["--no-warnings=ExperimentalWarning", client, server.origin, seed, count];
    running = promisify(execFile)(process.execPath, args);
    expect(await running).to.deep.equal({ stdout: `${count} chains\n`, stderr: "" });
    expect(server.seen()).to.be.above(Number(count));
    await server.allEnded();
  });
});
