export * from "./generated/async-functions.js";
export type { PrimitiveWrapper } from "./operators/filtering/type-test.js";
export type { SlidingWindowOptions } from "./operators/neighbours/sliding-window.js";
export type * from "./operators/sorting/types.js";
export { type Limiter, limiter } from "./operators/timing/limiter.js";
export { pipe } from "./forms/pipe.js";
export {
  AsyncQuery,
  fromAsync,
  type MemoizedAsyncQuery,
  type OrderedAsyncQuery,
} from "./forms/async-query.js";
export type * from "./contract/async-types.js";
export type * from "./contract/async-options.js";
export * from "./producers/async/generating.js";
export * from "./producers/async/index.js";
