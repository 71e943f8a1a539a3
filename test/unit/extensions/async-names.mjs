/** What `iterwise/extensions` exports that is async. */
export const asyncNames = [
  "AsyncQuery",
  "fromAsync",
  "asCompleted",
  "channel",
  "fromEvent",
  "fromObservable",
  "interval",
  "limiter",
  "paginate",
  "retry",
  "withRetry",
];
