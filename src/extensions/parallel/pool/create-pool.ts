import { badValue, isObject } from "../../../shim/checks.js";
import { disposeSymbol } from "../../../shim/dispose.js";
import type { AsyncDisposal } from "../../../shim/pure/types/disposal.js";
import { optionOf, requireFiniteCount } from "../../contract/arguments.js";
import type { AsyncSource } from "../../contract/async-types.js";
import { createJobReferences, type JobsOf } from "../query/jobs.js";
import type { ParallelOptions } from "../query/options.js";
import { queryOver } from "../query/parallel-query.js";
import type { ParallelQuery } from "../query/types.js";
import type { WorkerSource } from "./launcher.js";
import { Scheduler } from "./scheduler.js";

export interface PoolOptions {
  /** The most workers at a time. The default is the number of cores. */
  readonly threads?: number | undefined;
}

/** Workers that run the jobs of one module. `await using` closes it. */
export interface Pool<Served> extends AsyncDisposal {
  /** A reference to each job, for the methods of a `ParallelQuery`. */
  readonly jobs: JobsOf<Served>;
  /** A query over any sync or async source. */
  from<T, Context = undefined>(
    source: AsyncSource<T>,
    options?: ParallelOptions<Context>,
  ): ParallelQuery<T, Context>;
  /** Ends the workers. Queries that are still running reject, and so do later ones. */
  close(): Promise<void>;
}

/** A pool whose workers start on demand. Idle ones do not keep a process alive. */
export function createPool<Served = Record<string, (...args: unknown[]) => unknown>>(
  worker: WorkerSource,
  options?: PoolOptions,
): Pool<Served> {
  if (typeof worker !== "function" && !(isObject(worker) && typeof worker.href === "string")) {
    throw badValue("createPool", "worker must be a URL, or a function that makes a Worker", worker);
  }
  const threads = optionOf("createPool", "threads", options);
  const scheduler = new Scheduler(
    worker,
    threads === undefined ? undefined : requireFiniteCount("createPool", "threads", threads, 1),
  );
  const close = (): Promise<void> => scheduler.close();
  return {
    jobs: createJobReferences(),
    from: (source: unknown, queryOptions?: object) => queryOver(scheduler, source, queryOptions),
    close,
    [disposeSymbol("asyncDispose")]: close,
  } as unknown as Pool<Served>;
}
