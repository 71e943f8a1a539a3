// The engines that the queries are timed on. They are those of the engine tests.
import { fork } from "node:child_process";
import { ENGINES, installEngines } from "../../test/engines/engines.mjs";
import { raceInFirefox } from "./firefox/host.mjs";
import { race } from "./race.mjs";

function startProcess(execPath) {
  const child = fork(new URL("runner.mjs", import.meta.url), { execPath });
  let waiting;
  child.on("message", (answer) => waiting(answer));
  child.on("exit", () => waiting?.({ error: "its process ended early" }));
  return {
    send(message) {
      child.send(message);
      return new Promise((resolve) => (waiting = resolve));
    },
    stop: () => child.kill(),
  };
}

const raceInProcesses = (job, path) => race(job, () => startProcess(path));

export const engines = {
  node20: { title: "Node", testedAs: "node-20", race: raceInProcesses },
  node26: { title: "Node", testedAs: "node-26", race: raceInProcesses },
  bun: { title: "Bun", testedAs: "bun-latest", race: raceInProcesses },
  firefox: { title: "Firefox", testedAs: "firefox", race: raceInFirefox, needsBundle: true },
};

/** An engine's `{ path, version }`, or undefined where it is not to be had. */
export function locate({ testedAs }) {
  installEngines();
  return ENGINES.find(({ name }) => name === testedAs).find();
}
