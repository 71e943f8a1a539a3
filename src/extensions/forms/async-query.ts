import { asyncIteratorKey } from "../../shim/async/host-prototype.js";
import { badValue, isObject } from "../../shim/checks.js";
import { defineProperty } from "../../shim/intrinsics.js";
import { AsyncChain } from "../async/chain.js";
import { type AsyncDefinition, perform } from "../async/operator.js";
import { planRun, type Run } from "../async/sources/run.js";
import { requireSource, CheckedSource } from "../async/sources/source.js";
import type {
  AsyncDisposes,
  AsyncOneShot,
  AsyncSource,
  OtherAsyncValues,
} from "../contract/async-types.js";
import { type Operator } from "../contract/definition.js";
import { allOperators } from "../generated/async-operators.js";
import type {
  AsyncQueryMethods,
  OrderedAsyncQueryMethods,
} from "../generated/async-query-methods.js";
import { inspectKey, nextSerial, printQuery } from "./query-identity.js";

/** An AsyncQuery that ends in an ordering, which `thenBy` can refine. */
export interface OrderedAsyncQuery<T> extends AsyncQuery<T>, OrderedAsyncQueryMethods<T> {}

/** An AsyncQuery that replays what it has read. */
export type MemoizedAsyncQuery<T> = AsyncQuery<T> & AsyncDisposes;

/* oxlint-disable typescript/no-unsafe-declaration-merging -- `defineOperators` defines the methods */
export interface AsyncQuery<T> extends AsyncQueryMethods<T> {
  /** Starts a run. */
  [Symbol.asyncIterator](): AsyncOneShot<T>;
}

/** What `JSON.stringify` gives. It cannot wait for the values, and to throw would fail a logger. */
const AS_JSON = "[AsyncQuery: await toArray() for its values]";

/** A deferred chain of async operators, run afresh at each iteration. `fromAsync` makes one. */
// oxlint-disable-next-line no-unused-vars -- the interface above uses `T`
export class AsyncQuery<out T> {
  readonly #chain: AsyncChain;
  /** @internal */
  readonly "[[Serial]]" = nextSerial();

  /** @internal */
  constructor(chain: AsyncChain) {
    if (!(chain instanceof AsyncChain)) {
      throw new TypeError("AsyncQuery: use fromAsync() to make one");
    }
    this.#chain = chain;
  }

  #print(): string {
    const names: string[] = [];
    for (let link = this.#chain.last; link; link = link.previous) names.push(link.definition.name);
    return printQuery("AsyncQuery", [...names, this.#chain.source.caller]);
  }

  #apply(operator: Operator<AsyncDefinition>, args: unknown[]): unknown {
    const { definition } = operator;
    switch (definition.kind) {
      case "lazy":
        return new AsyncQuery(this.#chain.extendByMethod(definition, args));
      case "readers":
        return (perform(definition, this, args, true) as object[]).map(
          (reader) =>
            new AsyncQuery(
              new AsyncChain(new CheckedSource(definition.name, "each reader", reader)),
            ),
        );
      case "replayable": {
        const replayable = perform(definition, this, args, true) as AsyncIterable<T>;
        const { [asyncIteratorKey]: _, ...methods } = replayable;
        return Object.assign(fromAsync(replayable), methods);
      }
      case "reopening":
        return fromAsync(operator(this, ...args) as AsyncIterable<T>);
      default:
        return operator(this, ...args);
    }
  }

  /** @internal Not a static block, which React Native cannot compile. */
  static defineOperators(): void {
    type Method = (query: AsyncQuery<unknown>, args: unknown[]) => unknown;
    const defineMethod = (key: PropertyKey, name: string, method: Method): void => {
      const { [name]: value } = {
        [name](this: unknown, ...args: unknown[]): unknown {
          if (isObject(this) && #chain in this) return method(this, args);
          throw badValue(name, "this must be an AsyncQuery", this);
        },
      };
      defineProperty(this.prototype, key, { value, writable: true, configurable: true });
    };
    defineMethod(planRun, "planRun", (query, [run]) => query.#chain[planRun](run as Run));
    defineMethod(asyncIteratorKey, "[Symbol.asyncIterator]", (query) =>
      query.#chain[asyncIteratorKey](),
    );
    defineMethod(inspectKey, "inspect", (query) => query.#print());
    defineMethod("toJSON", "toJSON", () => AS_JSON);
    for (const operator of allOperators() as Operator<AsyncDefinition>[]) {
      const { name } = operator.definition;
      defineMethod(name, name, (query, args) => query.#apply(operator, args));
    }
    // With a tag, Vue leaves it unproxied. A proxy would lack the private fields.
    defineProperty(this.prototype, Symbol.toStringTag, {
      value: "AsyncQuery",
      configurable: true,
    });
  }
}
AsyncQuery.defineOperators();

/**
 * Makes an AsyncQuery over an async iterable, a web or Node stream, anything that `from` takes, or a
 * promise of one of those. The values of a sync source are awaited. An iterator or a stream can be
 * read only once, so a second run over one is a TypeError.
 * @example
 * await fromAsync([Promise.resolve(1), 2]).sum(); // => 3
 */
export function fromAsync<T, S extends AsyncSource<unknown> = never>(
  source: AsyncSource<T> | S,
): AsyncQuery<T | OtherAsyncValues<S, T>> {
  if (source instanceof AsyncQuery) return source as AsyncQuery<T>;
  return new AsyncQuery(new AsyncChain(requireSource("fromAsync", "source", source)));
}
