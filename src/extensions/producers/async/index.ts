// The async sources that have no sync namesake.

export { paginate, retry } from "./fetching.js";
export { fromEvent } from "./from-event.js";
export { fromObservable } from "./from-observable.js";
export { interval } from "./interval.js";
export { asCompleted, channel } from "./pushing.js";
export { withRetry } from "./with-retry.js";
export type * from "./types.js";
