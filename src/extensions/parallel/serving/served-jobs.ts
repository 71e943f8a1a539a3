import { ignore } from "../../../shim/async/flow.js";
import type { Callback } from "../../../shim/checks.js";
import { realNow } from "../../async/time.js";
import { host, importAtRunTime } from "../host.js";
import type { Instructions } from "../protocol.js";
import type { Parent } from "./parent.js";

/** How long after its first call of `serve` a module is taken to be loading, if nothing else tells. */
const LOADING_MS = 5000;

function jobNamesIn({ steps, fold }: Instructions): string[] {
  return [...steps, fold.by, fold.select].flatMap((part) =>
    part && "job" in part ? part.job : [],
  );
}

/**
 * The jobs of every call of `serve`. One module of jobs may import another, and await something before
 * it adds its own. So a job that is missing may be yet to come.
 */
export class ServedJobs {
  private readonly jobs = new Map<string, Callback>();
  private readonly firstServedAt = realNow();
  private loadingTime: Promise<unknown> | undefined;
  private onAdded: () => void = ignore;

  add(entries: Iterable<readonly [string, Callback]>): void {
    for (const [name, job] of entries) this.jobs.set(name, job);
    this.onAdded();
  }

  named(name: string): Callback {
    const job = this.jobs.get(name);
    if (job) return job;
    const names = [...this.jobs.keys()].join(", ") || "none";
    throw new TypeError(`parallel: the worker has no job "${name}". It serves: ${names}`);
  }

  /** Settles once the jobs of a run are all there, or the worker's module has finished loading. */
  async waitFor(run: Instructions, parent: Parent, moduleUrl: string | undefined): Promise<void> {
    const areThere = (): boolean => jobNamesIn(run).every((name) => this.jobs.has(name));
    if (areThere()) return;
    let stopWatching: () => void = ignore;
    await new Promise<void>((resolve) => {
      this.onAdded = () => {
        if (areThere()) resolve();
      };
      stopWatching = parent.whenIdle(resolve);
      void (this.loadingTime ??= this.outlastLoading(moduleUrl)).then(() => resolve());
    });
    stopWatching();
  }

  private async outlastLoading(moduleUrl: string | undefined): Promise<void> {
    const remainingMs = Math.max(0, this.firstServedAt + LOADING_MS - realNow());
    // The timer must not keep the thread from being idle.
    await new Promise<void>((resolve) => host.setTimeout(resolve, remainingMs).unref?.());
    // Importing the worker's own module runs nothing again, and settles once its last `await` has.
    if (moduleUrl !== undefined) await importAtRunTime(moduleUrl).catch(ignore);
  }
}
