export * from "./functions.js";
export * from "./operators/index.js";
export { AsyncQuery, fromAsync, type MemoizedAsyncQuery, type OrderedAsyncQuery } from "./query.js";
export type * from "./types.js";
