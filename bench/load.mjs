// node bench/load.mjs [TURNS]: the time that loading takes, in fresh processes that take turns.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { median } from "./measure.mjs";
import { benchFolder, installPeers } from "./peers.mjs";
import { table } from "./report.mjs";

const turns = Number(process.argv[2] ?? 21);
const root = fileURLToPath(new URL("..", import.meta.url));

const ways = {
  import: { type: "module", load: "await import" },
  require: { type: "commonjs", load: "require" },
};

// Each is loaded by name, so that finding it is part of the time.
const coreJs = { name: "core-js/actual/iterator/index.js", cwd: benchFolder };
const contenders = [
  coreJs,
  { name: "iterwise/auto", cwd: root },
  { name: "iterwise/extensions", cwd: root },
  { name: "iterwise/extensions/sync", cwd: root },
];

function timeLoading({ type, load }, { name, cwd }) {
  const code = `const start = performance.now(); ${load}("${name}"); const time = performance.now() - start; console.log(time);`;
  const args = [`--input-type=${type}`, "--eval", code];
  return Number(execFileSync(process.execPath, args, { cwd, encoding: "utf8" }));
}

installPeers();
const rows = Object.entries(ways).flatMap(([wayName, way]) => {
  const times = Array.from({ length: turns }, () =>
    contenders.map((contender) => timeLoading(way, contender)),
  );
  const medians = contenders.map((_, index) => median(times.map((turn) => turn[index])));
  return contenders.map(({ name }, index) => [
    `${wayName} ${name}`,
    medians[index].toFixed(1),
    (medians[index] / medians[contenders.indexOf(coreJs)]).toFixed(2),
  ]);
});
console.log(table([["Loading", "Milliseconds", "Of core-js's time"], ...rows]));
