// What compiled queries call. It is not for people, and may change in any release.

export * from "./compiling/async-runtime.js";
export * from "./compiling/runtime.js";

export * from "./operators/collecting/loops.js";
export * from "./operators/comparing/loops.js";
export * from "./operators/counting/loops.js";
export * from "./operators/elements/loops.js";
export * from "./operators/filtering/loops.js";
export * from "./operators/flattening/loops.js";
export * from "./operators/grouping/loops.js";
export * from "./operators/linq/loops.js";
export * from "./operators/mapping/loops.js";
export * from "./operators/neighbours/loops.js";
export * from "./operators/sets/loops.js";
export * from "./operators/slicing/loops.js";
export * from "./operators/sorting/loops.js";
export * from "./operators/standard/loops.js";
export * from "./operators/statistics/loops.js";

// LINQ's names are methods alone, so no other entry exports them.
export * from "./operators/linq/sync.js";
export {
  where as whereAsync,
  select as selectAsync,
  skip as skipAsync,
  skipWhile as skipWhileAsync,
  skipLast as skipLastAsync,
  all as allAsync,
  any as anyAsync,
  aggregate as aggregateAsync,
  selectMany as selectManyAsync,
} from "./operators/linq/async.js";
