import chains from "../sync/chains.mjs";
import loops from "../sync/loops.mjs";
import { mix } from "../sync/mix.mjs";

const after = (setUp) => async () => {
  await setUp();
  return chains;
};

const forceIterwise = async () =>
  (await import("../../dist/esm/index.js")).installIntoGlobal({ force: true });
const autoIterwise = () => import("../../dist/esm/auto/index.js");
const installPolyfill = async () => (await import("iterator-helpers-polyfill")).installIntoGlobal();

const versus = (peer) => ({
  label: peer,
  ours: "iterwise",
  peers: [peer],
  inChart: peer !== "loop",
});

export default {
  title: "Sync helpers",
  workloads: Object.keys(chains),
  mix: (contender) => contender === "loop" || mix(),
  contenders: {
    iterwise: { load: after(forceIterwise) },
    "core-js": { load: after(() => import("core-js/actual/iterator/index.js")) },
    "es-iterator-helpers": { load: after(() => import("es-iterator-helpers/auto")) },
    "iterator-helpers-polyfill": { load: after(installPolyfill) },
    loop: { load: () => loops },
    "26 native": { needsNode26: true, load: () => chains },
    "26 auto": { needsNode26: true, load: after(autoIterwise) },
    "26 force": { needsNode26: true, load: after(forceIterwise) },
  },
  comparisons: [
    versus("core-js"),
    versus("es-iterator-helpers"),
    versus("iterator-helpers-polyfill"),
    versus("loop"),
    { label: "Node 26's own, with force", ours: "26 force", peers: ["26 native"], inChart: true },
    { label: "Node 26's own, after auto", ours: "26 auto", peers: ["26 native"] },
  ],
};
