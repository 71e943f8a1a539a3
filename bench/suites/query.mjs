// Many different queries in one process, as in a real program. With one query a process, the engine
// would specialise each library for it.
import { moduleOf } from "../query/bundles.mjs";
import loops from "../query/contenders/loop.mjs";
import { engines, locate } from "../query/engines.mjs";
import { compare, report } from "../report.mjs";

const libraries = {
  "lazy.js": "lazy.mjs",
  lodash: "lodash.mjs",
  "es-toolkit": "es-toolkit.mjs",
  "es-toolkit/fp": "es-toolkit-fp.mjs",
  remeda: "remeda.mjs",
  rambda: "rambda.mjs",
  linq: "linq.mjs",
  ix: "ix.mjs",
  "iter-ops": "iter-ops.mjs",
  iterare: "iterare.mjs",
};
const peers = { ...libraries, arrays: "arrays.mjs" };
const contenders = {
  iterwise: "iterwise.mjs",
  "data-last": "data-last.mjs",
  jit: "jit.mjs",
  plugin: "iterwise.mjs",
  loop: "loop.mjs",
  ...peers,
};

const versus = (label, peers) => ({ label, ours: "iterwise", peers });
const pluginVersus = (label, peers) => ({
  label: `${label}, with the plugin`,
  ours: "plugin",
  peers,
});
const fastestLibrary = versus("the fastest library on each workload", Object.keys(libraries));
const timeOver = (slow, fast) => ({
  label: `${slow} over ${fast}`,
  ours: slow,
  peers: [fast],
  isTime: true,
});

const layout = {
  unit: "Nanoseconds a row",
  contenders,
  comparisons: [
    ...Object.keys(peers).map((peer) => versus(peer, [peer])),
    fastestLibrary,
    versus("the fastest library or array methods", Object.keys(peers)),
    ...Object.keys(peers).map((peer) => pluginVersus(peer, [peer])),
    pluginVersus("the fastest library or array methods", Object.keys(peers)),
    timeOver("plugin", "loop"),
    timeOver("plugin", "iterwise"),
    timeOver("data-last", "iterwise"),
    timeOver("jit", "loop"),
    timeOver("jit", "iterwise"),
    timeOver("iterwise", "loop"),
  ],
};

function choose(kind, chosen, known) {
  const unknown = chosen?.find((name) => !known.includes(name));
  if (unknown) throw new Error(`No ${kind} "${unknown}". There are: ${known.join(", ")}`);
  return chosen ?? known;
}

/** Prints a report for each engine and size, and gives the chart's bars. */
async function run({ only, workload, engine: chosenEngines, size: chosenSizes, rounds = 1 }) {
  const names = choose("contender", only, Object.keys(contenders));
  const workloads = choose("workload", workload, Object.keys(loops));
  const sizes = choose("size", chosenSizes, ["10", "1000", "100000"]).map(Number);
  const bars = [];
  for (const engineName of choose("engine", chosenEngines, Object.keys(engines))) {
    const engine = engines[engineName];
    const found = locate(engine);
    if (!found) {
      console.log(`Skipping ${engineName}: it is not installed.`);
      continue;
    }
    const entrants = [];
    for (const name of names) {
      const how = { withPlugin: name === "plugin", needsBundle: engine.needsBundle };
      entrants.push({ name, file: await moduleOf(contenders[name], how) });
    }
    for (const size of sizes) {
      const job = { contenders: entrants, workloads, size, rounds };
      const timings = await engine.race(job, found.path);
      const title = `Queries, ${size.toLocaleString("en")} rows, ${engine.title}`;
      console.log(`\n## ${title} ${found.version}\n\n${report(layout, timings)}`);
      const ratio = compare(timings, fastestLibrary);
      const label = `${title} ${Number.parseInt(found.version)}: the fastest library`;
      if (ratio) bars.push({ label, value: ratio.mean });
    }
  }
  return bars;
}

export default { run };
