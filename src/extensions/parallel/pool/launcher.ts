// Starts workers, in Node's way or in the web's.

import { badValue } from "../../../shim/checks.js";
import { hasNodeThreads, host, type HostWorker, nodeModule } from "../host.js";
import { POOL_MARK } from "../protocol.js";
import { adviceOnLoading } from "./loading-advice.js";

/** The URL of a module that calls `serve`, or a function that makes a web or Node `Worker` of one. */
export type WorkerSource =
  | { readonly href: string }
  | (() => { postMessage(message: never): void; terminate(): unknown });

export interface Launcher {
  readonly cores: number;
  /** The URL of the workers' module, unless a function makes them. */
  readonly moduleUrl: string | undefined;
  launch(): HostWorker;
  /** What the user can do about a worker's failure to load, if that is known. */
  adviseOn(failure: unknown): string | undefined;
}

function requireWorker(made: unknown): HostWorker {
  const worker = made as HostWorker | undefined;
  if (typeof worker?.postMessage !== "function" || typeof worker.terminate !== "function") {
    throw badValue("createPool", "the function must return a Worker", made);
  }
  // No event would ever come from it.
  if (worker.threadId === -1) {
    throw new TypeError(
      "createPool: the function must return a new Worker, got one that has exited",
    );
  }
  return worker;
}

function start(source: WorkerSource, startAt: (href: string) => unknown): HostWorker {
  return requireWorker(typeof source === "function" ? source() : startAt(source.href));
}

function startWebWorker(href: string): unknown {
  if (!host.Worker) throw new TypeError("this engine has no workers");
  return new host.Worker(href, { type: "module" });
}

function webLauncher(source: WorkerSource): Omit<Launcher, "moduleUrl"> {
  return {
    cores: host.navigator?.hardwareConcurrency || 1,
    launch: () => start(source, startWebWorker),
    adviseOn: () => undefined,
  };
}

async function nodeLauncher(source: WorkerSource): Promise<Omit<Launcher, "moduleUrl">> {
  const [threads, os, fs, { URL }] = await Promise.all([
    nodeModule("worker_threads"),
    nodeModule("os"),
    nodeModule("fs"),
    nodeModule("url"),
  ]);
  // A worker inherits the flags of its process, and with this one it would refuse any file.
  const isFromText = host.process!.execArgv.some((flag) => flag.startsWith("--input-type"));
  const startAt = (href: string): unknown =>
    new threads.Worker(new URL(href), isFromText ? { execArgv: [] } : {});
  return {
    cores: os.availableParallelism?.() ?? (os.cpus().length || 1),
    launch() {
      // A worker gets a copy of the environment data as it is made, so only this one has the mark.
      threads.setEnvironmentData(POOL_MARK, true);
      try {
        return start(source, startAt);
      } finally {
        threads.setEnvironmentData(POOL_MARK, undefined);
      }
    },
    adviseOn: (failure) => adviceOnLoading(failure, fs.existsSync),
  };
}

export async function loadLauncher(source: WorkerSource): Promise<Launcher> {
  const launcher = hasNodeThreads() ? await nodeLauncher(source) : webLauncher(source);
  return { ...launcher, moduleUrl: typeof source === "function" ? undefined : source.href };
}
