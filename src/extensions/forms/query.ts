// The Query of `iterwise/extensions`. The build makes that of `iterwise/extensions/sync` from this
// file, by leaving out what is async. Neither extends the other, since every call of an operator
// makes a Query, and a derived class is slower to construct.

import { badValue, isObject } from "../../shim/checks.js";
import { type AsyncQuery, fromAsync } from "./async-query.js";
import type { OrderedQueryMethods, QueryMethods } from "../generated/query-methods.js";
import { nextSerial } from "./query-identity.js";
import type { Disposes, OneShot, OtherValues, Source } from "../contract/types.js";
import { closeUnopened } from "../contract/unopened.js";
import { defineMethods, requirePlan } from "./query-methods.js";
import { startIterator, planOfSource } from "../sync/plan-operator.js";
import { abandonCall, type Plan, planKey } from "../sync/plan.js";
import { collect } from "../sync/sinks.js";

/** A Query that ends in an ordering, which `thenBy` can refine. */
export interface OrderedQuery<out T> extends Query<T>, OrderedQueryMethods<T> {}

/** A Query that replays what it has read. */
export type MemoizedQuery<T> = Query<T> & Disposes;

/* oxlint-disable typescript/no-unsafe-declaration-merging -- `defineMethods` defines the methods */
export interface Query<T> extends QueryMethods<T> {}

// `out` spares each program's compiler from working the variance out of all the methods.
/** A deferred chain of operators, which runs afresh at each iteration. `from` makes one. */
export class Query<out T> {
  readonly #plan: Plan;
  /** @internal */
  readonly "[[Serial]]" = nextSerial();

  /** @internal */
  constructor(plan: Plan) {
    this.#plan = requirePlan(plan);
  }

  /** Starts a run. */
  [Symbol.iterator](): OneShot<T> {
    return startIterator(this.#plan) as OneShot<T>;
  }

  /**
   * Runs the Query, and returns its values as an array. `JSON.stringify` calls this.
   * @example
   * JSON.stringify({ ids: from([1, 2]) }); // => '{"ids":[1,2]}'
   */
  toJSON(): T[] {
    return collect(this.#plan) as T[];
  }

  /**
   * Returns an AsyncQuery over the same values, and awaits each of them.
   * @example
   * await from([1, 2]).toAsync().map(async (n) => n * 10).toArray(); // => [10, 20]
   */
  toAsync(): AsyncQuery<Awaited<T>> {
    return fromAsync(this) as AsyncQuery<Awaited<T>>;
  }

  /** @internal */
  [planKey](): Plan {
    return this.#plan;
  }

  /** @internal */
  [closeUnopened](): void {
    abandonCall(this.#plan);
  }

  /** @internal */
  static planOf(this: void, caller: string, receiver: unknown): Plan {
    if (isObject(receiver) && #plan in receiver) return receiver.#plan;
    throw badValue(caller, "this must be a Query", receiver);
  }
}
defineMethods(Query.prototype, { planOf: Query.planOf, wrap: (plan) => new Query(plan) });

/**
 * Makes a Query over an iterable, a bare `{ next }` iterator, an array-like, or a function that
 * returns one of those for each run. An iterator can be read only once, so a second run over one is
 * a TypeError.
 * @example
 * from(new Set([3, 1, 2])).order().toArray(); // => [1, 2, 3]
 */
export function from<T, S extends Source<unknown> = never>(
  source: Source<T> | S,
): Query<T | OtherValues<S, T>> {
  if (source instanceof Query) return source as Query<T>;
  return new Query(planOfSource("from", source));
}
