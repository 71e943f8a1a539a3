export { defaultCompare } from "./default-compare.js";
export { Deque } from "./deque.js";
export { HashMap } from "./hash-map.js";
export { HashSet } from "./hash-set.js";
export { Lookup } from "./lookup.js";
export type { Compare, CompareOptions, Equality, EqualityOptions } from "../contract/options.js";
export { PriorityQueue } from "./priority-queue.js";
export { structural } from "./structural/index.js";
