import { createRequire } from "node:module";
import { setTimeout as sleep } from "node:timers/promises";
import { installToolsOf } from "../../scripts/install-tools.mjs";
import { startServer } from "../../examples/demo-server.mjs";
import { startExample } from "../support/run-example.mjs";

/** Waits until `condition()` is truthy, and gives that value. */
export async function waitFor(condition) {
  for (const deadline = Date.now() + 90_000; Date.now() < deadline; await sleep(5)) {
    const value = condition();
    if (value) return value;
  }
  throw new Error(`This never came true: ${condition}`);
}

/** Readies a suite for one folder of examples/. What a test starts through it is ended afterwards. */
export function useExample(name) {
  const cleanups = [];
  before(() => installToolsOf(`examples/${name}`));
  afterEach(() => cleanups.splice(0).forEach((cleanup) => cleanup()));

  function start(file, args, env) {
    const program = startExample(`${name}/${file}`, args, env);
    cleanups.push(() => program.kill("SIGKILL"));
    return program;
  }
  return {
    require: createRequire(new URL(`../../examples/${name}/`, import.meta.url)),
    start: (args, env) => start(`${name}.mjs`, args, env),
    startDemo: (env) => start("demo.mjs", [], env),
    async serve(handleRequest) {
      const server = await startServer(handleRequest);
      cleanups.push(server.stop);
      return server;
    },
  };
}
