// node bench/load.mjs: the time that loading takes, in fresh processes that take turns.
import { execFileSync } from "node:child_process";
import { median } from "./measure.mjs";
import { benchFolder, installPeers } from "./peers.mjs";
import { table } from "./report.mjs";

const loaders = {
  import: { type: "module", ours: "../dist/esm/auto/index.js", load: "await import" },
  require: { type: "commonjs", ours: "../dist/cjs/auto/index.cjs", load: "require" },
};
const coreJs = "core-js/actual/iterator/index.js";

function timeLoading({ type, load }, specifier) {
  const code = `const start = performance.now(); ${load}("${specifier}"); console.log(performance.now() - start);`;
  const args = [`--input-type=${type}`, "--eval", code];
  return Number(execFileSync(process.execPath, args, { cwd: benchFolder, encoding: "utf8" }));
}

installPeers();
const rows = Object.entries(loaders).map(([name, loader]) => {
  const turns = Array.from({ length: 21 }, () =>
    [loader.ours, coreJs].map((entry) => timeLoading(loader, entry)),
  );
  const [ours, theirs] = [0, 1].map((side) => median(turns.map((turn) => turn[side])));
  return [name, ours.toFixed(1), theirs.toFixed(1), (ours / theirs).toFixed(2)];
});
console.log(table([["Milliseconds", "iterwise/auto", coreJs, "Ratio"], ...rows]));
