// The calls that random chains are made of: the engine's own, and one or more for each operator that
// has a loop. Each gets the chain's tools, a small number and a description of a source.
import { consumers, steps } from "../../../test/unit/extensions/random-chains.mjs";

const box = (n) => (n === 7 ? null : { n, children: [n, 1].slice(n % 3) });
const second = ([, value]) => value;
const sumUp = (values) => [...values].reduce((total, x) => total + x, 0) % 10;
const lengthOfGroup = ([, group]) => group.length;

const comparing = ({ spy }) => ({ compare: spy((x, y) => (x % 4) - (y % 4)) });
function modulo({ spy }, n) {
  const equals = spy((x, y) => x % (n + 1) === y % (n + 1));
  // A spy records its `this`, and two runs' equalities would not be deeply equal.
  return { equality: { equals: (x, y) => equals(x, y), hash: (x) => x % (n + 1) } };
}
/** An optional callback, which half of the time is left out by passing `undefined`. */
const optional = ({ spy }, n) => (n % 2 === 0 ? undefined : spy((x) => x > n));

const moreSteps = {
  aliases: ({ spy }, n) => [
    ["where", spy((x) => x !== n)],
    ["select", spy((x) => x + 1)],
    ["skipWhile", spy((x) => x < n)],
    ["skip", n % 2],
  ],
  skipLast: (_, n) => [["skipLast", n % 2]],
  takeEvery: (_, n) => [["takeEvery", n + 1]],
  sliceToEnd: (_, n) => [["slice", n % 3]],
  emptySlice: (_, n) => [["slice", n, 2]],
  takeText: (_, n) => [["take", `${n}.5`]],
  compact: () => [["map", (x) => (x % 3 === 0 ? null : x)], ["compact"]],
  ofType: () => [["ofType", "number"]],
  enumerate: ({ spy }, n) => [
    ["enumerate", n],
    ["mapSpread", spy((index, x) => (index + x) % 10)],
  ],
  assert: ({ spy }, n) => [["assert", spy((x) => x !== n + 6), "too large"]],
  unwind: () => [
    ["map", box],
    ["unwind", "children"],
    ["map", second],
  ],
  selectManyAlone: ({ spy, open }, _, other) => [["selectMany", spy(() => () => open(other))]],
  flatMapToNumber: ({ spy }, n) => [["flatMap", spy((x) => (x === n ? x : [x]))]],
  distinctByEquality: (tools, n) => [["distinct", modulo(tools, n)]],
  duplicatesByKey: ({ spy }) => [["duplicates", spy((x) => x % 3)]],
  order: (tools) => [["order", comparing(tools)]],
  orderDescending: (tools) => [["orderDescending", comparing(tools)]],
  orderByLevels: (tools) => [
    ["orderBy", [{ key: tools.spy((x) => x % 2), descending: true }, { key: Number }]],
  ],
  thenBy: (tools) => [
    ["orderByDescending", tools.spy((x) => x % 2)],
    ["thenBy", tools.spy(Number), comparing(tools)],
  ],
  // Enough values that a sort with a limit prunes, which shows in the calls of `compare`.
  orderMany: (tools) => [
    ["flatMap", (x) => Array.from({ length: 7 }, (_, index) => (x * index) % 10)],
    ["orderBy", Number, comparing(tools)],
  ],
  strayThenBy: ({ spy }) => [["thenBy", spy(Number)]],
  reverse: () => [["reverse"]],
  shuffle: ({ spy }, n) => [["shuffle", { random: spy(() => n / 6) }]],
  groupBy: ({ spy }) => [
    ["groupBy", spy((x) => x % 3), spy((x, index) => x + index)],
    ["map", lengthOfGroup],
  ],
  groupByName: (tools, n) => [
    ["map", box],
    ["groupBy", "n", modulo(tools, n)],
    ["map", lengthOfGroup],
  ],
  aggregateBy: ({ spy }) => [
    ["aggregateBy", spy((x) => x % 3), spy(Number), spy((total, x) => (total + x) % 10)],
    ["map", second],
  ],
  chunks: (_, n) => [
    ["chunks", n + 1],
    ["map", sumUp],
  ],
  zip: ({ open }, _, other) => [
    ["zip", open(other)],
    ["map", sumUp],
  ],
  takeLast: (_, n) => [["takeLast", n]],
  keepOpen: () => [["keepOpen"]],
  finalize: ({ spy }) => [["finalize", spy(() => {})]],
};

const bare = (...names) => Object.fromEntries(names.map((name) => [name, () => [[name]]]));
const forEachName = (names, argsOf) =>
  Object.fromEntries(names.map((name) => [name, (...given) => [[name, ...argsOf(...given)]]]));

const moreConsumers = {
  ...bare("isEmpty", "consume", "average", "median", "min", "minMax", "allUnique", "isSorted"),
  ...forEachName(["some", "all", "findIndex", "partition"], ({ spy }, n) => [spy((x) => x > n)]),
  ...forEachName(["last", "single", "any"], (tools, n) => [optional(tools, n)]),
  ...forEachName(["firstOrDefault", "lastOrDefault", "singleOrDefault"], (tools, n) => [
    optional(tools, n),
    "none",
  ]),
  ...forEachName(["atLeast", "atMost", "includes", "join"], (_, n) => [n]),
  ...forEachName(["minBy", "minima", "maxima", "toObject", "toLookup", "allEqual"], ({ spy }) => [
    spy((x) => x % 4),
  ]),
  countAll: () => [["count"]],
  max: (tools) => [["max", comparing(tools)]],
  contains: (tools, n) => [["contains", 3, modulo(tools, n)]],
  elementAtOrDefault: (_, n) => [["elementAtOrDefault", n - 3, "none"]],
  quantile: (_, n) => [["quantile", n / 5]],
  aggregate: ({ spy }, n) => [["aggregate", n, spy((total, x) => total - x)]],
  sequenceEqual: ({ open }, _, other) => [["sequenceEqual", open(other)]],
};

// `iterate` reads by way of `into`. A chain that is compiled ends in a real `for...of` instead.
const { iterate: _, ...closingConsumers } = consumers;

export const tables = {
  steps: { ...steps, ...moreSteps },
  consumers: { ...closingConsumers, ...moreConsumers },
};

/** Arguments that most operators refuse. */
export const badArguments = [null, -1, "name", true, { reverse: true }, [], Number, NaN];

/** Each takes the tools and a description of a source. The last four are no sources. */
export const sources = {
  described: ({ open }, head) => open(head),
  factory: ({ open, spy }, head) => spy(() => open(head)),
  "typed array": (_, { values }) => Uint8Array.from(values),
  "array-like": (_, { values }) => ({ ...values, length: values.length }),
  "array with an iterator of its own": ({ open }, head) =>
    Object.assign([1], { [Symbol.iterator]: () => open({ ...head, shape: "iterator" }) }),
  generator: ({ log }, { values }) =>
    (function* () {
      try {
        for (const value of values) if (log(["yield", value])) yield value;
      } finally {
        log(["finally"]);
      }
    })(),
  "iterator of ours": ({ open, spy, entry }, head) => entry.map(open(head), spy(Number)),
  "ordered Query": (tools, head) => tools.entry.from(tools.open(head)).order(comparing(tools)),
  "iterator that breaks the protocol": (_, { values }) => {
    const results = values.map((value) => ({ value }));
    return { next: () => results.shift() ?? "no result", return: () => "no result" };
  },
  number: () => 5,
  nothing: () => undefined,
  promise: () => Promise.resolve([1]),
  "factory of a number": ({ spy }) => spy(() => 5),
};
