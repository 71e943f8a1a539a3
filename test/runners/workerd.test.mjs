// Cloudflare's runtime, whose clock stands still while code runs, and whose messages let no timer fire.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { buildSync } from "esbuild";
import { expect } from "chai";
import { projectWithRunners, run } from "./support.mjs";

const configOf = (date, flags) => `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (
  services = [(name = "suite", worker = (
    modules = [(name = "worker.js", esModule = embed "worker.js")],
    compatibilityDate = "${date}",
    compatibilityFlags = ${JSON.stringify(flags)},
  ))],
);`;

describe("a worker in workerd", () => {
  let project;
  let workerd;
  before(() => {
    project = projectWithRunners();
    workerd = createRequire(import.meta.url)("workerd");
    const contents = readFileSync(new URL("suite/worker.mjs", import.meta.url), "utf8");
    const stdin = { contents, resolveDir: project.folder };
    buildSync({ stdin, bundle: true, format: "esm", outfile: project.path("worker.js") });
  });

  const settings = {
    "an old compatibility date": ["2023-01-01", []],
    "a date that has MessageChannel": ["2025-09-01", []],
    "Node's setImmediate": ["2025-09-01", ["nodejs_compat"]],
  };
  for (const [name, setting] of Object.entries(settings)) {
    it(`runs chains with timers and signals, with ${name}`, () => {
      project.write("config.capnp", configOf(...setting));
      expect(JSON.parse(run(project, workerd.default, "test", "config.capnp"))).to.deep.equal({
        signal: "TimeoutError",
        "signal after timeout": "TimeoutError",
        timeout: "TimeoutError",
        limiter: [0, 1, 2, 3, 4],
        rateLimit: [0, 1, 2, 3, 4],
        heartbeats: ["ping", "ping"],
        "lines of a body": ["one"],
        share: [3, 0],
      });
    });
  }
});
