import { ignore, isThenable } from "../../../shim/async/flow.js";
import { Slot } from "../../../shim/async/slot.js";
import { badValue, requireCallable } from "../../../shim/checks.js";
import { onAbort, reasonOf, requireSignal } from "../../async/abort.js";
import type { Cancel } from "../../async/time.js";
import { requireCount } from "../../contract/arguments.js";
import { requireOptions } from "../../contract/async-arguments.js";
import type { LimiterOptions, LimiterRunOptions } from "../../contract/async-options.js";
import type { AbortSignalLike } from "../../contract/async-types.js";
import { type Rate, RateWindow, requireRate } from "./rate-window.js";

/** A limit that any number of queries and plain calls can share. */
export interface Limiter {
  /**
   * Calls `action` in its turn, and gives its result. The call keeps its place until that result has
   * settled. It runs in the async context of whoever called `run`.
   */
  readonly run: <Result>(
    action: () => Result,
    options?: LimiterRunOptions,
  ) => Promise<Awaited<Result>>;
  /** How many calls have had their turn, and have not settled. */
  readonly active: number;
  /** How many calls wait for their turn. */
  readonly waiting: number;
}

/** A call of `run` that waits in the queue. */
class Waiter extends Slot {
  readonly weight: number;
  readonly wake: () => void;
  stopListening: Cancel = ignore;

  constructor(weight: number, wake: () => void) {
    super();
    this.weight = weight;
    this.wake = wake;
  }
}

/** Gives calls their turns, first come first served. It holds a timer only while calls wait. */
class Turns {
  active = 0;
  waiting = 0;
  private readonly concurrency: number;
  private readonly window: RateWindow | undefined;
  private readonly queue = new Slot();

  constructor(concurrency: number, rate: Rate | undefined) {
    this.concurrency = concurrency;
    this.window = rate && new RateWindow(rate, () => this.admit());
  }

  run(action: () => unknown, weight: number, signal?: AbortSignalLike): Promise<unknown> {
    if (signal?.aborted) return Promise.reject(reasonOf(signal));
    // A reaction runs in the async context that added it, whoever gives the turn.
    return this.turn(weight, signal).then(() => this.begin(action, weight, signal));
  }

  private turn(weight: number, signal: AbortSignalLike | undefined): Promise<void> {
    return new Promise((resolve, reject) => {
      const waiter = new Waiter(weight, resolve);
      this.queue.push(waiter);
      this.waiting++;
      this.admit();
      if (!signal || !waiter.isQueued) return;
      waiter.stopListening = onAbort(signal, () => {
        this.dequeue(waiter);
        reject(reasonOf(signal));
        this.admit();
      });
    });
  }

  private admit(): void {
    const { queue, window } = this;
    while (!queue.isEmpty && this.active < this.concurrency) {
      const waiter = queue.next as Waiter;
      if (window && !window.reserve(waiter.weight)) return;
      this.dequeue(waiter);
      this.active++;
      waiter.wake();
    }
    if (queue.isEmpty) window?.stopTimers();
  }

  private dequeue(waiter: Waiter): void {
    waiter.remove();
    waiter.stopListening();
    this.waiting--;
  }

  private begin(action: () => unknown, weight: number, signal?: AbortSignalLike): unknown {
    let pending: Promise<unknown> | undefined;
    try {
      // It may have aborted in the tick since the turn was given.
      if (signal?.aborted) {
        this.window?.cancel(weight);
        throw reasonOf(signal);
      }
      this.window?.start(weight, !this.queue.isEmpty);
      const result = action();
      if (!isThenable(result)) return result;
      return (pending = Promise.resolve(result));
    } finally {
      if (pending) pending.then(this.release, this.release);
      else this.release();
    }
  }

  private readonly release = (): void => {
    this.active--;
    this.admit();
  };
}

function requireWeight(caller: string, weight: unknown, count: number): number {
  if (typeof weight !== "number") throw badValue(caller, "weight must be a number", weight);
  if (weight >= 0 && weight <= count && weight < Infinity) return weight;
  const range = count < Infinity ? `from 0 to count, which is ${count}` : "finite, and 0 or more";
  throw badValue(caller, `weight must be ${range}`, weight, RangeError);
}

const runOptions = ["signal", "weight"];

/**
 * A limit that any number of queries and plain calls can share. `run(action)` calls `action` in its
 * turn, first come first served, and gives its result. At most `concurrency` calls run at once, and at
 * most `count` start in any `perMs`. Called inside a callback that is retried, it limits the retries
 * too. An action that waits for another call of its own limiter may wait for ever.
 * @example
 * const api = limiter({ concurrency: 2, count: 10, perMs: 1000 });
 * const results = Promise.all([1, 2, 3].map((n) => api.run(async () => n * 2)));
 * [api.active, api.waiting]; // => [2, 1]
 * await results; // => [2, 4, 6]
 */
export function limiter(options: LimiterOptions): Limiter {
  const caller = "limiter";
  const known = ["concurrency", "count", "perMs"];
  const { concurrency, count, perMs } = requireOptions(caller, "options", options, known);
  const hasRate = count !== undefined || perMs !== undefined;
  if (!hasRate && concurrency === undefined) {
    throw new TypeError(`${caller}: concurrency must be given, or count and perMs`);
  }
  const places =
    concurrency === undefined ? Infinity : requireCount(caller, "concurrency", concurrency, 1);
  const rate = hasRate ? requireRate(caller, { count: count!, perMs: perMs! }) : undefined;
  const mostWeight = rate?.count ?? Infinity;
  const turns = new Turns(places, mostWeight < Infinity ? rate : undefined);

  function run(action: () => unknown, given?: LimiterRunOptions): Promise<unknown> {
    const name = "limiter.run";
    try {
      requireCallable(name, "action", action);
      const { signal, weight = 1 } = requireOptions(name, "options", given, runOptions);
      return turns.run(
        action,
        requireWeight(name, weight, mostWeight),
        signal === undefined ? undefined : requireSignal(name, signal),
      );
    } catch (error) {
      return Promise.reject(error);
    }
  }
  return {
    run: run as Limiter["run"],
    get active() {
      return turns.active;
    },
    get waiting() {
      return turns.waiting;
    },
  };
}
