import * as contenders from "../async-query/contenders.mjs";

const libraries = {
  ix: { load: contenders.ix },
  "iter-ops": { load: contenders.iterOps },
  "p-map": { load: contenders.pMap },
  "Node's Readable": { load: contenders.nodeStreams },
};

export default {
  title: "Async queries",
  workloads: contenders.workloads,
  contenders: { iterwise: { load: contenders.iterwise }, ...libraries },
  comparisons: [
    {
      label: "the fastest library on each workload",
      ours: "iterwise",
      peers: Object.keys(libraries),
      inChart: true,
    },
    ...Object.keys(libraries).map((peer) => ({ label: peer, ours: "iterwise", peers: [peer] })),
  ],
};
