import type { Stage } from "../../shim/sync/stage.js";
import { collectionStage, isPlainCollection } from "./collection-reader.js";
import { abandon, type Candidate, iteratorOf, notASource, stageOf, valuesOf } from "./open.js";
import type { Plan } from "./operator.js";
import { deferred, releaseAfterError } from "./stages.js";

const isOneShot = (source: unknown): boolean => typeof (source as Candidate)?.next === "function";

export function isSource(value: unknown): boolean {
  if (typeof value === "function" || typeof value === "string") return true;
  if (typeof value !== "object" || value === null) return false;
  const candidate: Candidate = value;
  const method = candidate[Symbol.iterator];
  if (method !== undefined && method !== null) return typeof method === "function";
  if (candidate[Symbol.asyncIterator]) return false;
  return isOneShot(value) || (typeof candidate.length === "number" && candidate.length >= 0);
}

export function secondRunError(caller: string, name: string): Error {
  return new TypeError(
    `${caller}: ${name} can be read only once. Use memoize(), or a function that makes a new one`,
  );
}

/** Opens a source that is read once, by index where it can. */
export function openOnce(caller: string, name: string, source: unknown): Stage {
  const values = valuesOf(source);
  if (isPlainCollection(values)) return collectionStage(values);
  return stageOf(iteratorOf(caller, name, values));
}

/** A checked source that each run of a Query opens anew. */
export class Input {
  private readonly caller: string;
  private readonly name: string;
  private readonly source: unknown;
  /** The last run's iterator, or its source if that was one-shot. */
  private spent: unknown;

  constructor(caller: string, name: string, source: unknown) {
    if (!isSource(source)) throw notASource(caller, name, source);
    this.caller = caller;
    this.name = name;
    this.source = source;
  }

  get isOneShot(): boolean {
    return isOneShot(this.source);
  }

  open(): Stage {
    const { caller, name } = this;
    const values = valuesOf(this.source);
    if (isPlainCollection(values)) return collectionStage(values);
    const iterator = iteratorOf(caller, name, values);
    const identity = isOneShot(values) ? values : iterator;
    if (identity === this.spent) throw secondRunError(caller, name);
    this.spent = identity;
    return stageOf(iterator);
  }

  /** A stage that opens the source when it is pulled. A one-shot source counts as open already. */
  openLazily(): Stage {
    const { source } = this;
    return isOneShot(source) || isPlainCollection(source)
      ? this.open()
      : deferred(() => this.open());
  }

  /** Closes a one-shot source that no run has opened, after an error elsewhere. */
  abandon(): void {
    if (this.spent !== undefined || !isOneShot(this.source)) return;
    this.spent = this.source;
    abandon(this.source);
  }
}

export function requireInputs(caller: string, sources: unknown[]): Input[] {
  return Array.from(sources, (source) => new Input(caller, "each source", source));
}

/**
 * The plan of an operator that has other sources. `run` gets the stages of a run, with the
 * receiver's first. If one fails to open, all are closed.
 */
export function planWith<Result>(inputs: Input[], run: (stages: Stage[]) => Result): Plan<Result> {
  const plan: Plan<Result> = (receiver) => {
    const stages = [receiver];
    try {
      for (const input of inputs) stages.push(input.openLazily());
    } catch (error) {
      for (const stage of stages) releaseAfterError(stage, error);
      for (const input of inputs) input.abandon();
      throw error;
    }
    return run(stages);
  };
  plan.inputs = inputs;
  return plan;
}
