export type { Compare, CompareOptions, Equality, EqualityOptions } from "./contract/options.js";
export * from "./generated/sync-functions.js";
export type { PrimitiveWrapper } from "./operators/filtering/type-test.js";
export type { SlidingWindowOptions } from "./operators/neighbours/sliding-window.js";
export type * from "./operators/sorting/types.js";
export { pipe } from "./forms/pipe.js";
export { from, type MemoizedQuery, type OrderedQuery, Query } from "./generated/sync-query.js";
export * from "./producers/sync.js";
export type * from "./contract/types.js";
