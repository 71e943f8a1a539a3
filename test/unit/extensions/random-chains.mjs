// Random chains of operators, and a trace of all that a program could see of one run.
import fc from "fast-check";

const small = fc.nat(5);
const list = fc.array(fc.nat(9), { maxLength: 9, size: "max" });
const shape = fc.constantFrom("array", "array", "Set", "iterator", "failing", "badClose", "Query");
const source = fc.record({ shape, values: list });

const box = (n) => (n === 7 ? null : { n });

/** Each gets the chain's tools, a small number and a description of a source, and gives its calls. */
export const steps = {
  map: ({ spy }, n) => [["map", spy((x, i) => (x * n + i) % 10)]],
  filter: ({ spy }, n) => [["filter", spy((x, i) => (x + i) % 4 !== n)]],
  reject: ({ spy }, n) => [["reject", spy((x) => x % 5 === n)]],
  tap: ({ spy }) => [["tap", spy(() => false)]],
  takeWhile: ({ spy }, n) => [["takeWhile", spy((x) => x !== n)]],
  dropWhile: ({ spy }, n) => [["dropWhile", spy((x) => x > n)]],
  take: (_, n) => [["take", n]],
  drop: (_, n) => [["drop", n]],
  slice: (_, n) => [["slice", n % 3, n + 2, 1 + (n % 2)]],
  flatMap: ({ spy, open }, n, other) => [
    ["flatMap", spy((x) => open({ ...other, values: other.values.slice(0, (x + n) % 4) }))],
  ],
  selectMany: ({ spy, open }, _, other) => [
    ["selectMany", spy(() => open(other)), spy((x, y) => (x + y) % 10)],
  ],
  distinct: () => [["distinct"]],
  distinctBy: ({ spy }, n) => [["distinctBy", spy((x) => x % (n + 2))]],
  distinctByName: () => [
    ["map", box],
    ["distinctBy", "n"],
    ["map", (row) => row.n],
  ],
  duplicates: () => [["duplicates"]],
  distinctUntilChanged: ({ spy }) => [["distinctUntilChanged", spy((x) => x >> 1)]],
  concat: ({ open }, _, other) => [["concat", open(other)]],
  union: ({ open }, _, other) => [["union", open(other)]],
  append: (_, n) => [["append", n, 9]],
  prepend: (_, n) => [["prepend", 8, n]],
  orderBy: ({ spy }) => [
    ["orderBy", spy((x) => x % 3)],
    ["thenByDescending", spy((x) => x)],
  ],
  countBy: ({ spy }) => [
    ["countBy", spy((x) => x % 3)],
    ["map", ([, count]) => count],
  ],
  innerJoin: ({ spy, open }, _, other) => [
    ["innerJoin", open(other), spy((x) => x % 4), spy((y) => y % 4), spy((x, y) => (x + y) % 10)],
  ],
  // As functions, these make a row too tall to be pulled by recursion.
  manyMaps: () => Array.from({ length: 17 }, () => ["map", Number]),
  scan: ({ spy }) => [["scan", spy((total, x) => (total + x) % 10)]],
  catchError: ({ open }, _, other) => [["catchError", () => open(other)]],
};

export const consumers = {
  toArray: () => [["toArray"]],
  sum: ({ spy }) => [["sum", spy((x) => x / 10)]],
  sumByName: () => [
    ["map", box],
    ["sum", "n"],
  ],
  count: ({ spy }, n) => [["count", spy((x) => x > n)]],
  reduce: ({ spy }) => [["reduce", spy((total, x, i) => total * 2 + x + i)]],
  reduceFromSeed: ({ spy }, n) => [["reduce", spy((total, x) => total - x), n]],
  forEach: ({ spy }) => [["forEach", spy(() => true)]],
  find: ({ spy }, n) => [["find", spy((x) => x === n)]],
  every: ({ spy }, n) => [["every", spy((x) => x !== n)]],
  first: () => [["first"]],
  elementAt: (_, n) => [["elementAt", n]],
  maxBy: ({ spy }) => [["maxBy", spy((x) => x % 4)]],
  toSet: () => [["toSet"]],
  toMap: ({ spy }) => [["toMap", spy((x) => x % 3), spy((x, i) => x + i)]],
  iterate: ({ log }, n) => [
    [
      "into",
      (values) => {
        let count = 0;
        for (const value of values) if (log(["got", value]) && count++ > n * 2) break;
      },
    ],
  ],
};

const call = (table) => fc.tuple(fc.constantFrom(...Object.keys(table)), small, source);

export const chainsOf = (tables) =>
  fc.record({
    head: source,
    calls: fc.array(call(tables.steps), { maxLength: 6, size: "max" }),
    consumer: call(tables.consumers),
    /** The number of the call of a callback that throws. */
    failsAt: fc.nat(80),
  });

export const chains = chainsOf({ steps, consumers });

/** A chain's calls, each as `[name, ...args]`. */
export const callsOf = ({ calls, consumer }, tools, tables) => [
  ...calls.flatMap(([name, ...args]) => tables.steps[name](tools, ...args)),
  ...tables.consumers[consumer[0]](tools, ...consumer.slice(1)),
];

/** The tools that make a chain's callbacks and sources, and what those record. */
export function recorder(entry, failsAt) {
  const events = [];
  const log = (event) => events.push(event);
  const iterators = [];
  let spies = 0;
  let callCount = 0;

  function spy(callback) {
    const id = spies++;
    return function (...args) {
      log(["call", id, this, ...args]);
      if (callCount++ === failsAt) throw new Error(`from callback ${id}`);
      return callback(...args);
    };
  }

  function open({ shape, values }) {
    if (shape === "array") return values;
    if (shape === "Set") return new Set(values);
    if (shape === "Query") return entry.from(values).filter(spy(Boolean)).take(4);
    const state = { id: iterators.length, endings: 0 };
    iterators.push(state);
    let place = 0;
    return {
      next() {
        log(["pull", state.id]);
        if (place < values.length) return { value: values[place++], done: false };
        state.endings++;
        if (shape === "failing") throw new Error(`from source ${state.id}`);
        return { done: true };
      },
      return() {
        log(["close", state.id]);
        state.endings++;
        if (shape === "badClose") throw new Error(`from closing ${state.id}`);
        return {};
      },
    };
  }

  const unsettled = () => iterators.filter(({ endings }) => endings !== 1);
  return { spy, open, log, events, unsettled };
}

/**
 * Runs a chain with the given entry, as a Query or as functions. Gives the result or the error, with
 * every call, pull and close in order, and each iterator that is left open or was closed twice.
 */
export function trace(entry, chain, asFunctions = false) {
  const tools = recorder(entry, chain.failsAt);
  const first = tools.open(chain.head);
  const all = callsOf(chain, tools, { steps, consumers });
  let outcome;
  try {
    outcome = all.reduce(
      (receiver, [name, ...args]) =>
        asFunctions && name in entry
          ? entry[name](receiver, ...args)
          : entry.from(receiver)[name](...args),
      entry.from(first),
    );
  } catch (error) {
    outcome = `${error.name}: ${error.message}`;
  }
  return { outcome, events: tools.events, unsettled: tools.unsettled() };
}
