import * as contenders from "../query/contenders.mjs";

const libraries = {
  linq: { load: contenders.linq },
  ix: { load: contenders.ix },
  "lazy.js": { load: contenders.lazyJs },
  "iter-ops": { load: contenders.iterOps },
  iterare: { load: contenders.iterare },
  "es-toolkit": { load: contenders.esToolkit },
};

export default {
  title: "Queries",
  workloads: Object.keys(contenders.byHand()),
  contenders: {
    iterwise: { load: contenders.iterwise },
    ...libraries,
    "by hand": { load: contenders.byHand },
  },
  comparisons: [
    {
      label: "the fastest library on each workload",
      ours: "iterwise",
      peers: Object.keys(libraries),
      inChart: true,
    },
    ...[...Object.keys(libraries), "by hand"].map((peer) => ({
      label: peer,
      ours: "iterwise",
      peers: [peer],
    })),
  ],
};
