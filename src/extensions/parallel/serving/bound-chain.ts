import { badValue, type Callback, describe } from "../../../shim/checks.js";
import { identity } from "../../contract/arguments.js";
import type { Chunk } from "../chunks.js";
import type { Instructions, Property, JobOrProperty, JobStep } from "../protocol.js";
import type { TimeSlice } from "../time-slice.js";
import { type ChunkFold, folds } from "./folds.js";
import { type BoundJob, calling, type Pending, pushAll, type Intake } from "./intakes.js";
import type { ServedJobs } from "./served-jobs.js";

/** Its error gives no index, since a worker does not know where in the query a value stands. */
function propertyReader({ property, caller }: Property): Callback {
  return (value) => {
    if (value !== undefined && value !== null) return (value as Record<string, unknown>)[property];
    throw badValue(caller, `each value must have a property ${describe(property)}`, value);
  };
}

/** A run's steps and its fold, bound to this worker's jobs. Each chunk gets a new one. */
export class BoundChain {
  readonly fold: ChunkFold;
  private readonly jobs: ServedJobs;
  private readonly context: unknown;
  private readonly push: Intake;
  /** For each `mapChunks`, first to last: runs its job on the values that have reached it. */
  private readonly flushes: (() => Pending)[] = [];

  constructor(jobs: ServedJobs, { steps, fold, context }: Instructions) {
    this.jobs = jobs;
    this.context = context;
    const by = fold.kind === "reduce" ? this.reducer(fold.by) : this.selector(fold.by);
    this.fold = folds[fold.kind]({ by, select: this.selector(fold.select), seed: fold.seed });
    this.push = steps.reduceRight((next, step) => this.intakeFor(step, next), this.fold.push);
  }

  /** Folds values until the time is over or the fold has its answer. Returns how many it used. */
  async run(values: Chunk, slice: TimeSlice): Promise<number> {
    const { push, fold } = this;
    let used = 0;
    while (used < values.length) {
      const pending = push(values[used++]);
      if (pending) await pending;
      if (fold.isSatisfied || slice.isOver()) break;
    }
    for (const flush of this.flushes) await flush();
    return used;
  }

  private intakeFor({ kind, job }: JobStep, next: Intake): Intake {
    const call: BoundJob = this.selector({ job });
    if (kind === "map") return calling(call, next);
    if (kind === "filter")
      return calling(call, (passes, value) => (passes ? next(value) : undefined));
    const expand = calling(call, (values) => pushAll(kind, values, next, this.fold));
    if (kind === "flatMap") return expand;
    const held: unknown[] = [];
    this.flushes.unshift(() => (held.length > 0 ? expand(held) : undefined));
    return (value) => void held.push(value);
  }

  private selector(selector: JobOrProperty | undefined): Callback {
    if (selector === undefined) return identity;
    if ("property" in selector) return propertyReader(selector);
    const { context } = this;
    const job = this.jobs.named(selector.job);
    return (value) => job(value, context);
  }

  private reducer(selector: JobOrProperty | undefined): Callback {
    const { context } = this;
    const job = this.jobs.named((selector as { job: string }).job);
    return (total, value) => job(total, value, context);
  }
}
