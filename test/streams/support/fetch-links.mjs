// The sources and operators that the chains over `fetch` are made of. Values are strings, all unlike.
//
// A link has `apply(query, kit)`, and `model(values)` unless it gives what it gets. Its flags:
//   fetches    it calls the server, so an ending may make its requests stall or fail
//   shuffles   its values may come in another order than the model's
//   drops      it may give only some of them, but at least one
// The kit has `count`, from 1 to 3, `pick(list)`, and the requests of chain-client.mjs.
import { EventEmitter } from "node:events";
import { Readable } from "node:stream";
import {
  fromAsync,
  fromEvent,
  fromObservable,
  limiter,
  paginate,
  retry,
  withRetry,
} from "iterwise/extensions";

export const hour = 3_600_000;
const expand = (value) => [`${value}a`, `${value}b`];
const expandAll = (values) => values.flatMap(expand);
const markAll = (values) => values.map((value) => `${value}!`);

/** The ways in which programs hand over a response, each as chunks of whole lines. */
export const bodyForms = {
  "the body": async (respond) => (await respond()).body,
  "a query of the body": async (respond) =>
    fromAsync((await respond()).body)
      .lines()
      .map((line) => `${line}\n`),
  async *"a generator over the body"(respond) {
    yield* (await respond()).body;
  },
  "a decoded body": async (respond) => (await respond()).body.pipeThrough(new TextDecoderStream()),
  "a Node stream of the body": async (respond) => Readable.fromWeb((await respond()).body),
};

function expanding({ pick, get }) {
  const form = pick(Object.values(bodyForms));
  return (value, index, signal) => form(() => get(expand(value), index, signal));
}

/** It repeats only what the link itself has made fail, however slow the machine is. */
const patiently = (more) => ({
  attempts: Infinity,
  delayMs: 1,
  backoff: 1,
  when: (error) => error.status === 503 || error.name === "TimeoutError",
  ...more,
});

/** A mapper whose first attempt at each value is `trouble(signal)`. */
function troubled({ getOne }, trouble) {
  const tried = new Set();
  return (value, index, signal) =>
    tried.size < tried.add(value).size ? trouble(signal) : getOne(`${value}!`, index, signal);
}

const marking = (optionsOf, mapperOf, flags) => ({
  fetches: true,
  model: markAll,
  apply: (query, kit) =>
    query.mapConcurrent(mapperOf(kit), { concurrency: kit.count + 1, ...optionsOf(kit) }),
  ...flags,
});
const plainly =
  ({ getOne }) =>
  (value, index, signal) =>
    getOne(`${value}!`, index, signal);

const firstValues = ["x", "y", "z"];
const starting = (open, flags) => ({
  fetches: true,
  model: () => firstValues,
  apply: (_, kit) => fromAsync(open(kit)),
  ...flags,
});

export const starts = {
  array: starting(() => firstValues, { fetches: false }),
  body: starting(({ get }) => fromAsync(get(firstValues, 0).then(({ body }) => body)).lines()),
  fromObservable: starting(({ get }) =>
    fromObservable({
      subscribe(observer, { signal }) {
        void fromAsync(get(firstValues, 0, signal).then(({ body }) => body))
          .lines({ separator: "\n" })
          .forEach(observer.next)
          .then(observer.complete, observer.error);
      },
    }),
  ),
  fromEvent: starting(
    () => {
      const emitter = new EventEmitter();
      const events = fromEvent(emitter, ["odd", "even"], { endOn: "close" });
      firstValues.forEach((value, index) => emitter.emit(index % 2 ? "odd" : "even", value));
      emitter.emit("close");
      return events;
    },
    { fetches: false },
  ),
  paginate: starting(({ getOne }) =>
    paginate((page = 0, signal) => getOne(firstValues[page], page, signal), {
      next: (_, page = 0) => (page < 2 ? page + 1 : null),
    }),
  ),
  retry: starting(({ pick, get, busy }) => {
    const form = pick(Object.values(bodyForms));
    const open = (attempt, signal) =>
      form(() => (attempt === 1 ? busy(signal) : get(firstValues, 0, signal)));
    return fromAsync(retry(open, patiently())).lines();
  }),
  "retry that resumes": starting(({ get, stallAfter }) => {
    let given = 0;
    async function open(_, signal) {
      const rest = firstValues.slice(given);
      const { body } = await (given === 0 ? stallAfter(rest[0], signal) : get(rest, 0, signal));
      return fromAsync(body).lines();
    }
    const policy = patiently({ timeoutMs: 50, resetOnValue: true });
    return fromAsync(retry(open, policy)).tap(() => given++);
  }),
};

export const links = {
  mergeMap: {
    fetches: true,
    shuffles: true,
    model: expandAll,
    apply: (query, kit) =>
      query.mergeMap(expanding(kit), { concurrency: kit.pick([1, 2, 4, Infinity]) }).lines(),
  },
  switchMap: {
    fetches: true,
    drops: true,
    model: expandAll,
    apply: (query, kit) => query.switchMap(expanding(kit)).lines(),
  },
  mapConcurrent: marking(() => ({}), plainly),
  "mapConcurrent, unordered": marking(() => ({ ordered: false }), plainly, { shuffles: true }),
  "mapConcurrent with a key": marking(() => ({ key: (_, index) => index % 2 }), plainly),
  "mapConcurrent with retries": marking(
    () => ({ retry: patiently() }),
    (kit) => troubled(kit, kit.busy),
  ),
  "mapConcurrent with timeoutMs": marking(
    () => ({ concurrency: 8, retry: patiently({ timeoutMs: 50 }) }),
    (kit) => troubled(kit, kit.silence),
  ),
  "mapConcurrent with onError": marking(
    () => ({ onError: (error, value) => (error.status ? `${value}!` : Promise.reject(error)) }),
    (kit) => (value, index, signal) =>
      index % 2 === 1 ? kit.busy(signal) : plainly(kit)(value, index, signal),
  ),
  withRetry: marking(
    () => ({}),
    (kit) => {
      const mapper = troubled(kit, kit.busy);
      return (value, index, signal) =>
        withRetry((_, ownSignal) => mapper(value, index, ownSignal), patiently({ signal }));
    },
  ),
  limiter: marking(
    () => ({}),
    (kit) => {
      // First come, first served, so a stalled request holds up only those after it.
      const { run } = limiter({ concurrency: kit.count, count: 2, perMs: 3 });
      return (value, index, signal) => run(() => plainly(kit)(value, index, signal), { signal });
    },
  ),
  combineLatest: {
    drops: true,
    apply: (query, { bodyOf }) =>
      query.combineLatest(fromAsync(bodyOf("c")).lines()).map(([value]) => value),
  },
  share: {
    apply(query, { count }) {
      const shared = query.share({ capacity: count - 1 });
      return shared.merge(shared.filter(() => false));
    },
  },
  keepAlive: { apply: (query, { count }) => query.keepAlive(count, () => null).compact() },
  "batch by weight": {
    apply: (query, { count }) =>
      query.batch({ weight: "length", maxWeight: count * 2, maxWaitMs: 2 }).flat(),
  },
  "debounce with maxWaitMs": {
    drops: true,
    apply: (query, { count }) => query.debounce(hour, { maxWaitMs: count }),
  },
  "throttle with trailing": {
    drops: true,
    apply: (query, { count }) => query.throttle(count, { trailing: true }),
  },
  merge: {
    shuffles: true,
    model: (values) => [...values, `m${values.length}`],
    apply: (query, { bodyOf, size }) => query.merge(fromAsync(bodyOf(`m${size}`)).lines()),
  },
  buffered: { apply: (query, { count }) => query.buffered(count) },
  batch: { apply: (query, { count }) => query.batch({ size: count, maxWaitMs: 2 }).flat() },
  rateLimit: { apply: (query, { count }) => query.rateLimit({ count: count + 1, perMs: 2 }) },
  debounce: { drops: true, apply: (query, { count }) => query.debounce(count) },
  throttle: { drops: true, apply: (query, { pick }) => query.throttle(pick([1, hour])) },
  timeout: { apply: (query) => query.timeout(hour) },
  withSignal: { apply: (query, { idleSignal }) => query.withSignal(idleSignal) },
  until: { apply: (query, { idleSignal }) => query.until(idleSignal) },
  tee: {
    apply(query, { count }) {
      const [left, right] = query.tee(2, { capacity: count });
      return left.zip(right).map(([value]) => value);
    },
  },
};
