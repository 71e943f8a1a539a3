import type { Stage } from "../../shim/sync/stage.js";
import { collectionStage, isPlainCollection } from "./collection-reader.js";
import { abandon, type Candidate, iteratorOf, notASource, stageOf, valuesOf } from "./open.js";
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

  /**
   * A stage for a run that reads `receiver` too, which is closed if this fails. The source is opened
   * only when it is pulled, but a one-shot source counts as open already.
   */
  openBeside(receiver: Stage): Stage {
    try {
      const { source } = this;
      return isOneShot(source) || isPlainCollection(source)
        ? this.open()
        : deferred(() => this.open());
    } catch (error) {
      throw releaseAfterError(receiver, error);
    }
  }

  /** Closes a one-shot source that no run has opened, after an error elsewhere. */
  abandon(): void {
    if (this.spent !== undefined || !isOneShot(this.source)) return;
    this.spent = this.source;
    abandon(this.source);
  }
}

/** Checks several sources. The result gives the stages of a run, with the receiver's first. */
export function requireInputs(caller: string, sources: unknown[]): (receiver: Stage) => Stage[] {
  const inputs = Array.from(sources, (source) => new Input(caller, "each source", source));
  return (receiver) => [receiver, ...inputs.map((input) => input.openBeside(receiver))];
}
