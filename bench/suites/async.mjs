import chains from "../async/chains.mjs";
import loops from "../async/loops.mjs";
import { mix } from "../async/mix.mjs";

const installers = {
  iterwise: () => import("../../dist/esm/auto/index.js"),
  "core-js": () => import("core-js/full/async-iterator/index.js"),
  "iterator-helpers-polyfill": async () =>
    (await import("iterator-helpers-polyfill")).installIntoGlobal(),
};

const contenders = { "for await": { load: () => loops } };
for (const [name, install] of Object.entries(installers)) {
  contenders[name] = { load: () => install().then(() => chains) };
}

export default {
  title: "Async helpers",
  workloads: Object.keys(chains),
  mix: (contender) => contender === "for await" || mix(),
  contenders,
  comparisons: ["core-js", "iterator-helpers-polyfill", "for await"].map((peer) => ({
    label: peer,
    ours: "iterwise",
    peers: [peer],
    inChart: peer !== "for await",
  })),
};
