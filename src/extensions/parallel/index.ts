export { createPool, type Pool, type PoolOptions } from "./pool/create-pool.js";
export type { WorkerSource } from "./pool/launcher.js";
export type { Job, JobsOf } from "./query/jobs.js";
export type { ParallelOptions } from "./query/options.js";
export type { ParallelQuery } from "./query/types.js";
