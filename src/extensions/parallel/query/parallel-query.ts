// The methods of a ParallelQuery. Each names a fold for the workers, and merges the items that come
// back with an AsyncQuery. types.ts has the signatures that users see.

import { badValue, isObject, requireCallable } from "../../../shim/checks.js";
import {
  compareOf,
  equalityOf,
  type KeyArgument,
  optionOf,
  withOptionsAt,
} from "../../contract/arguments.js";
import type { AsyncOneShot, HostAbortSignal } from "../../contract/async-types.js";
import type { CompareOptions, EqualityOptions } from "../../contract/options.js";
import { closeUnopened } from "../../contract/unopened.js";
import { type AsyncQuery, fromAsync } from "../../forms/async-query.js";
import { NumberSum, requireNumberAt, Sum } from "../../operators/statistics/accumulators.js";
import { appendTo, type Chunk } from "../chunks.js";
import type { Scheduler } from "../pool/scheduler.js";
import type { FoldRequest, JobStep, Term } from "../protocol.js";
import { Execution } from "./execution.js";
import { isJob, optionalSelector, requireJob, requireSelector } from "./jobs.js";
import { type ParallelOptions, requireOptions } from "./options.js";
import { ChunkSource } from "./source.js";

type Entry<Value = unknown> = [key: unknown, value: Value];

/** What all the queries that stem from one `pool.from` share. */
interface Origin {
  readonly scheduler: Scheduler;
  readonly source: ChunkSource;
  readonly options: ParallelOptions<unknown>;
}

/** The folds whose items may come out of order. The others' results would depend on timing. */
const unorderedFolds = ["values", "count", "some", "every", "find"];

/** Runs the check of a call's arguments. A failure closes the source. */
function checked<Result>(source: ChunkSource, check: () => Result): Result {
  try {
    return check();
  } catch (error) {
    void source.abandon();
    throw error;
  }
}

class ParallelQuery {
  readonly #origin: Origin;
  readonly #steps: readonly JobStep[];

  constructor(origin: Origin, steps: readonly JobStep[]) {
    this.#origin = origin;
    this.#steps = steps;
  }

  /** Vue wraps no object that has a tag in a proxy, which could not reach the private fields. */
  get [Symbol.toStringTag](): string {
    return "ParallelQuery";
  }

  map(job: unknown): ParallelQuery {
    return this.#followedBy("map", job);
  }

  filter(job: unknown): ParallelQuery {
    return this.#followedBy("filter", job);
  }

  flatMap(job: unknown): ParallelQuery {
    return this.#followedBy("flatMap", job);
  }

  mapChunks(job: unknown): ParallelQuery {
    return this.#followedBy("mapChunks", job);
  }

  async count(job?: unknown): Promise<number> {
    const passing = job === undefined ? this : this.#followedBy("filter", job, "count");
    return passing.#items<number>({ kind: "count" }).sum();
  }

  async sum(select?: unknown): Promise<number | bigint> {
    const amounts = new Sum("sum");
    await this.#addUp("sum", select, (amount, index) => amounts.add(amount, index));
    return amounts.total;
  }

  async average(select?: unknown): Promise<number | undefined> {
    const amounts = new NumberSum();
    const count = await this.#addUp("average", select, (amount, index) =>
      amounts.add(requireNumberAt("average", amount, index)),
    );
    return count === 0 ? undefined : amounts.dividedBy(count);
  }

  async minBy(key: KeyArgument, options?: object): Promise<unknown> {
    return (await this.#candidates("min", key, options).minBy(0, options))?.[1];
  }

  async maxBy(key: KeyArgument, options?: object): Promise<unknown> {
    return (await this.#candidates("max", key, options).maxBy(0, options))?.[1];
  }

  async some(job: unknown): Promise<boolean> {
    return (await this.#search("some", job)) === true;
  }

  async every(job: unknown): Promise<boolean> {
    return (await this.#search("every", job)) !== false;
  }

  async find(job: unknown): Promise<unknown> {
    return this.#search("find", job);
  }

  async reduce(job: unknown, seed: unknown, combine: unknown): Promise<unknown> {
    const by = this.#check(() => requireJob("reduce", job));
    const join = this.#check(() => requireCallable("reduce", "combine", combine));
    return this.#items({ kind: "reduce", by, seed }).reduce(
      (left, right, index) => (index === 0 ? right : join(left, right)),
      seed,
    );
  }

  async toArray(): Promise<unknown[]> {
    return this.#abortable(this.#chunks({ kind: "values" })).reduce(appendTo, []);
  }

  groupBy(key: KeyArgument, ...rest: unknown[]): AsyncQuery<Entry> {
    // A job is an object, so it must not be mistaken for the options.
    const [selector, options] = (isJob(rest[0]) ? rest : withOptionsAt(1, rest)) as [
      unknown,
      object?,
    ];
    const select = this.#check(() => optionalSelector("groupBy", selector));
    if (this.#check(() => equalityOf("groupBy", options))) {
      // An equality cannot go to a worker, and merging groups here would lose the values' order.
      return this.#entries("groupBy", key, options, { kind: "pairs", select }).groupBy(
        0,
        1,
        options,
      );
    }
    const groups = this.#entries<unknown[]>("groupBy", key, options, { kind: "groups", select });
    return groups.aggregateBy(
      0,
      (): unknown[] => [],
      (all, [, values]) => appendTo(all, values),
    );
  }

  countBy(key: KeyArgument, options?: object): AsyncQuery<Entry> {
    return this.#entries<number>("countBy", key, options, { kind: "counts" }).aggregateBy(
      0,
      () => 0,
      (total, [, count]) => total + count,
      options,
    );
  }

  distinctBy(key: KeyArgument, options?: object): AsyncQuery<unknown> {
    const firsts = this.#entries("distinctBy", key, options, { kind: "distinct" });
    return firsts.distinctBy(0, options).map(([, value]) => value);
  }

  toAsync(): AsyncQuery<unknown> {
    return this.#items({ kind: "values" });
  }

  [Symbol.asyncIterator](): AsyncOneShot<unknown> {
    return this.toAsync()[Symbol.asyncIterator]();
  }

  [closeUnopened](): void {
    void this.#origin.source.abandon();
  }

  #check<Result>(check: () => Result): Result {
    return checked(this.#origin.source, check);
  }

  #followedBy(kind: JobStep["kind"], job: unknown, caller: string = kind): ParallelQuery {
    const step = { kind, ...this.#check(() => requireJob(caller, job)) };
    return new ParallelQuery(this.#origin, [...this.#steps, step]);
  }

  /** The items of each chunk. */
  #chunks(fold: FoldRequest): AsyncQuery<Chunk> {
    const { scheduler, source, options } = this.#origin;
    const ordered = options.ordered || !unorderedFolds.includes(fold.kind);
    const runs = {
      [Symbol.asyncIterator]: () =>
        new Execution(scheduler, source, { steps: this.#steps, fold }, { ...options, ordered }),
      [closeUnopened]: () => this[closeUnopened](),
    };
    return fromAsync<Chunk>(runs);
  }

  #abortable<T>(query: AsyncQuery<T>): AsyncQuery<T> {
    const { signal } = this.#origin.options;
    return signal ? query.withSignal(signal as HostAbortSignal) : query;
  }

  #items<Item>(fold: FoldRequest): AsyncQuery<Item> {
    const asArray = (chunk: Chunk): unknown[] =>
      Array.isArray(chunk) ? chunk : appendTo([], chunk);
    return this.#abortable(this.#chunks(fold).flatMap(asArray)) as AsyncQuery<Item>;
  }

  /** Calls `add` with each term of a sum and its index, and tells how many values there were. */
  #addUp(
    caller: string,
    select: unknown,
    add: (amount: unknown, index: number) => void,
  ): Promise<number> {
    const by = this.#check(() => optionalSelector(caller, select));
    return this.#items<Term>({ kind: "sum", by }).reduce((index, [amount, count]) => {
      add(amount, index);
      return index + count;
    }, 0);
  }

  /** The best value of each chunk. With a `compare`, which cannot go to a worker, it is every value. */
  #candidates(
    kind: "min" | "max",
    key: KeyArgument,
    options: CompareOptions<never> | undefined,
  ): AsyncQuery<Entry> {
    const caller = `${kind}By`;
    const by = this.#check(() => requireSelector(caller, "key", key));
    this.#check(() => compareOf(caller, options));
    return this.#items({ kind: optionOf(caller, "compare", options) ? "pairs" : kind, by });
  }

  #search(kind: "some" | "every" | "find", job: unknown): Promise<unknown> {
    const by = this.#check(() => requireJob(kind, job));
    return this.#items({ kind, by }).find(() => true);
  }

  /** The items of a fold by key. An object's copies are never identical, so it needs an equality. */
  #entries<Value>(
    caller: string,
    key: KeyArgument,
    options: EqualityOptions<never> | undefined,
    fold: FoldRequest,
  ): AsyncQuery<Entry<Value>> {
    const by = this.#check(() => requireSelector(caller, "key", key));
    const equality = this.#check(() => equalityOf(caller, options));
    const entries = this.#items<Entry<Value>>({ ...fold, by });
    if (equality) return entries;
    return entries.tap(([found]) => {
      if (!isObject(found)) return;
      throw badValue(
        caller,
        "between threads, a key must be primitive or have { equality }",
        found,
      );
    });
  }
}

export function queryOver(
  scheduler: Scheduler,
  values: unknown,
  options?: ParallelOptions<unknown>,
): object {
  const source = new ChunkSource(values);
  const checkedOptions = checked(source, () => requireOptions("from", options));
  return new ParallelQuery({ scheduler, source, options: checkedOptions }, []);
}
