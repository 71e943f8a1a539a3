// The async twins of the sync operators. Their types and doc comments are generated from those of
// the sync operators, into ../functions.ts.

export * from "./standard.js";
export * from "./slicing.js";
export * from "./mapping.js";
export * from "./extending.js";
export * from "./flattening.js";
export * from "./neighbours.js";
export * from "./combining.js";
export * from "./sets.js";
export * from "./joins.js";
export * from "./grouping.js";
export * from "./sorting.js";
export * from "./combinatorics.js";
export * from "./sharing.js";
export * from "./elements.js";
export * from "./counting.js";
export * from "./statistics.js";
export * from "./comparing.js";
export * from "./collecting.js";
