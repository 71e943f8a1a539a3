// npm run bench -- [SUITE...] [--rounds N] [--mode plain|mixed] [--only CONTENDER]... [--workload NAME]...
import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { benchFolder, installPeers, nodeFor } from "./peers.mjs";
import { report } from "./report.mjs";

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: "string", default: "3" },
    mode: { type: "string" },
    only: { type: "string", multiple: true },
    workload: { type: "string", multiple: true },
  },
});

function runWorker(node, args) {
  const output = execFileSync(node, [`${benchFolder}worker.mjs`, ...args], { encoding: "utf8" });
  return Object.entries(JSON.parse(output));
}

/** Each workload's best time over the rounds. Contenders take turns, so that drift hits them all. */
function timeSuite(suiteName, suite, mode) {
  const workloads = options.workload ?? suite.workloads;
  // Plain workloads get a process each, or the earlier ones would make the later ones mixed.
  const batches = mode === "plain" ? workloads.map((name) => [name]) : [workloads];
  const contenders = (options.only ?? Object.keys(suite.contenders)).filter((name) => {
    if (nodeFor(suite.contenders[name])) return true;
    console.log(`Skipping ${name}: set NODE26 to the path of a Node 26.`);
    return false;
  });
  const timings = Object.fromEntries(workloads.map((name) => [name, {}]));
  const firstResults = {};
  for (let round = 0; round < Number(options.rounds); round++) {
    for (const batch of batches) {
      for (const contender of contenders) {
        const node = nodeFor(suite.contenders[contender]);
        for (const [name, { ms, digest }] of runWorker(node, [
          suiteName,
          contender,
          mode,
          ...batch,
        ])) {
          const first = (firstResults[name] ??= { contender, digest });
          if (first.digest !== digest) {
            throw new Error(`${contender} and ${first.contender} disagree on "${name}"`);
          }
          timings[name][contender] = Math.min(ms, timings[name][contender] ?? Infinity);
        }
      }
    }
  }
  return timings;
}

installPeers();
console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0].model}`);
const allSuites = readdirSync(`${benchFolder}suites`).map((file) => file.replace(".mjs", ""));
for (const suiteName of positionals.length > 0 ? positionals : allSuites) {
  const { default: suite } = await import(`./suites/${suiteName}.mjs`);
  for (const mode of suite.mix ? ["plain", "mixed"] : ["plain"]) {
    if (options.mode && options.mode !== mode) continue;
    const timings = timeSuite(suiteName, suite, mode);
    console.log(`\n## ${suite.title}, ${mode}\n\n${report(suite, timings)}`);
  }
}
