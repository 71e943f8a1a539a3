// The operators that have no sync twin.

export * from "./concurrency.js";
export * from "./timing.js";
export * from "./streaming.js";
