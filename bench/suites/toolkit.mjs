import * as toolkit from "../async-query/toolkit.mjs";

const libraries = {
  readline: { load: toolkit.readline },
  ix: { load: toolkit.ix },
  Repeater: { load: toolkit.repeater },
  "p-limit": { load: toolkit.pLimit },
};

export default {
  title: "Stream toolkit",
  workloads: toolkit.workloads,
  contenders: { iterwise: { load: toolkit.iterwise }, ...libraries },
  comparisons: Object.keys(libraries).map((peer) => ({
    label: peer,
    ours: "iterwise",
    peers: [peer],
  })),
};
