// Sources and callbacks that take time on a fake clock, and note what is done to them.
import { AsyncLocalStorage } from "node:async_hooks";
import { EventEmitter } from "node:events";
import fc from "fast-check";
import {
  asCompleted,
  channel,
  fromAsync,
  fromEvent,
  fromObservable,
  interval,
  limiter,
  paginate,
  retry,
  withRetry,
} from "iterwise/extensions";

export const storage = new AsyncLocalStorage();

/** The waits before a source's values and then before its end, or those of a callback's calls. */
export const anyScript = fc.record({
  waits: fc.array(fc.constantFrom(0, 0, 1, 2, 3, 7), { minLength: 1, maxLength: 5 }),
  fails: fc.constantFrom(false, false, false, true),
  isStuck: fc.constantFrom(false, false, false, false, false, true),
  isKept: fc.constantFrom(false, false, false, true),
  count: fc.integer({ min: 1, max: 3 }),
});

export class TimedWorld {
  faults = [];
  /** Each gives a fault, or nothing, once the run is over. */
  checks = [];
  /** Each says whether some work is over or aborted. */
  works = [];
  /** How many timers are the world's own. */
  timers = 0;
  calls = 0;

  async sleep(ms) {
    if (ms === 0) return;
    this.timers++;
    await new Promise((resolve) => setTimeout(resolve, ms));
    this.timers--;
  }

  checkContext() {
    if (storage.getStore() !== "reader")
      this.faults.push(`a callback ran as ${storage.getStore()}`);
  }

  /** `state.isOver` says whether it has ended or failed. */
  source({ waits, fails, isStuck, isKept }, state = {}) {
    let [pulls, closes, isPending] = [0, 0, false];
    const iterator = {
      next: async () => {
        if (isPending || closes > 0 || state.isOver) this.faults.push("a pull came out of turn");
        isPending = true;
        await this.sleep(waits[pulls++]);
        if (pulls === waits.length && isStuck) await new Promise(() => {});
        isPending = false;
        state.isOver = pulls === waits.length;
        if (state.isOver && fails) throw "a source failed";
        return { done: state.isOver, value: pulls };
      },
      // Like a generator's, it is not answered while a pull is pending.
      return: () => (closes++, isPending ? new Promise(() => {}) : Promise.resolve({})),
    };
    this.checks.push(() => {
      const isRight = isKept ? closes === 0 : closes === 1 || (closes === 0 && state.isOver);
      return isRight ? undefined : `a source was closed ${closes} times`;
    });
    return isKept ? fromAsync(iterator).keepOpen() : iterator;
  }

  /** Notes work that has started. */
  follow(signal, state = {}) {
    this.checkContext();
    this.works.push(() => state.isOver || signal.aborted);
    return state;
  }

  /** A callback's result: a source, or a promise of one. */
  inner(script, signal) {
    const source = this.source(script, this.follow(signal));
    return script.count === 1 ? source : this.sleep(script.waits[0]).then(() => source);
  }

  /** A callback's result. With `fails`, two calls in three reject. */
  async call(script, signal, value) {
    const state = this.follow(signal);
    const index = this.calls++;
    await this.sleep(script.waits[index % script.waits.length]);
    state.isOver = true;
    if (script.fails && index % 3 > 0) throw "a call failed";
    return value;
  }

  /** Calls `give` and at last `end` as the script says, in a context that is not the reader's. */
  push({ waits, fails, isStuck }, give, end) {
    void storage.run("an outsider", async () => {
      for (const ms of waits) await this.sleep(ms).then(() => void give(ms));
      if (!isStuck) end(fails);
    });
  }
}

const policyOf = ({ count }) => ({ attempts: count, delayMs: 2, jitter: false });

export const starts = {
  iterator: (world, script) => world.source(script),
  interval: (_, { count }) => fromAsync(interval(count)).take(5),
  asCompleted: (world, { waits, fails }) =>
    asCompleted(
      waits.map((ms) => world.sleep(ms).then(() => (fails && ms > 1 ? Promise.reject(ms) : ms))),
    ),
  retry: (world, script) => retry((_, signal) => world.inner(script, signal), policyOf(script)),
  "retry of a feed": (world, script) =>
    fromAsync(
      retry((_, signal) => world.inner(script, signal), {
        ...policyOf(script),
        timeoutMs: 5,
        resetOnValue: true,
        onRetry: () => world.checkContext(),
      }),
    ).take(8),
  fromObservable(world, script) {
    let subscribers = 0;
    const subscribe = (observer) => {
      subscribers++;
      const end = (fails) => (fails ? observer.error("an observable failed") : observer.complete());
      world.push(script, (value) => observer.next(value), end);
      return { unsubscribe: () => subscribers-- };
    };
    world.checks.push(() => (subscribers === 0 ? undefined : `${subscribers} subscriptions left`));
    return fromObservable({ subscribe }, { capacity: script.count });
  },
  paginate: (world, script) =>
    paginate((page = 0, signal) => world.call(script, signal, page + 1), {
      next: (page) => (page < 4 ? page : null),
      retry: policyOf(script),
    }),
  channel(world, script) {
    const values = channel({ capacity: script.count - 1 });
    const { send, close, fail } = values;
    let unanswered = 0;
    const give = (value) => (unanswered++, send(value).then(() => unanswered--));
    world.push(script, give, (fails) => (fails ? fail("a sender failed") : close()));
    world.checks.push(() => (unanswered > 0 ? "a sender still waits" : undefined));
    return values;
  },
  fromEvent(world, script) {
    const emitter = new EventEmitter().on("error", () => {});
    const emit = (type) => (value) => emitter.emit(type, value);
    const events = fromEvent(emitter, ["value", "other"], { capacity: script.count, endOn: "end" });
    world.push(script, emit("value"), (fails) => emit(fails ? "error" : "end")());
    const listeners = () => emitter.eventNames().flatMap((type) => emitter.listeners(type)).length;
    world.checks.push(() => (listeners() > 1 ? "a listener was left" : undefined));
    return events;
  },
};

export const links = {
  mergeMap: (query, world, script) =>
    query.mergeMap((_, __, signal) => world.inner(script, signal), { concurrency: script.count }),
  "mergeMap with no limit": (query, world, script) =>
    query.mergeMap((_, __, signal) => world.inner(script, signal), { concurrency: Infinity }),
  switchMap: (query, world, script) =>
    query.switchMap((_, __, signal) => world.inner(script, signal)),
  mapConcurrent: (query, world, script) =>
    query.mapConcurrent((value, _, signal) => world.call(script, signal, value), {
      concurrency: script.count,
      retry: policyOf(script),
    }),
  "mapConcurrent with key, onError and timeoutMs": (query, world, script) =>
    query.mapConcurrent((value, _, signal) => world.call(script, signal, value), {
      concurrency: 3,
      ordered: script.count > 1,
      key: (_, index) => index % script.count,
      retry: { ...policyOf(script), timeoutMs: 5 },
      onError: (error) => (world.checkContext(), error),
    }),
  "withRetry and limiter inside"(query, world, script) {
    const limit = limiter({ concurrency: script.count, count: 2, perMs: 4 });
    world.checks.push(() => (limit.active + limit.waiting > 0 ? "a place was left" : undefined));
    const attempt = (value) => (_, signal) =>
      limit.run(() => world.call(script, signal, value), { signal });
    return query.mapConcurrent(
      (value, _, signal) => withRetry(attempt(value), { ...policyOf(script), signal }),
      { concurrency: 4 },
    );
  },
  until: (query, world, { waits }) => query.until(world.sleep(waits[0] * 2)),
  keepAlive: (query, world, { count }) => query.keepAlive(count, () => world.checkContext()),
  combineLatest: (query, world, script) => query.combineLatest(world.source(script)),
  share(query, _, { count, fails }) {
    const shared = query.share({ capacity: count - 1, overflow: fails ? "error" : "wait" });
    return shared.merge(shared.take(count));
  },
  "batch by weight": (query, _, { count }) =>
    query.batch({ weight: (_, index) => index % 3, maxWeight: count, maxWaitMs: 4 }),
  "debounce with maxWaitMs": (query, _, { count }) => query.debounce(3, { maxWaitMs: count }),
  "trailing throttle": (query, _, { count }) => query.throttle(count, { trailing: true }),
  rateLimit: (query, _, { count }) => query.rateLimit({ count, perMs: 5 }),
  debounce: (query, _, { count }) => query.debounce(count),
  throttle: (query, _, { count }) => query.throttle(count),
  timeout: (query, _, { count }) => query.timeout(count * 3),
  batch: (query, _, { count }) => query.batch({ size: 2, maxWaitMs: count }),
  lines: (query, _, { count }) => query.map(() => "a\r\nb").lines({ maxLength: count }),
  tee(query, _, { count }) {
    const [left, right] = query.tee(2, { capacity: count });
    return left.merge(right.drop(3));
  },
  busy: (query, world, { waits }) => query.tap(() => (world.checkContext(), world.sleep(waits[0]))),
};
