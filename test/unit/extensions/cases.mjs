// A case for each operator, for the contract suite and the property tests.
//
//   args(other)    the arguments after the source; `other` is a source of `ys`
//   model(xs, ys)  the result by plain array code, for arrays of small integers
//   pulls          for `input` and `otherInput`, the calls of the source's `next`: for a lazy
//                  operator [up to the first value, in all], and for a consumer one number
//   otherPulls     the same for `other`
//   bad(other)     lists of arguments that must be refused at the call
//   shape          makes the source's values out of the integers
//   after          an operator that must come first, as [name, ...args]
//   kind           "lazy", "consumer", "readers" (an array of lazy results) or "custom"
import * as m from "./models.mjs";

export const input = [3, 1, 4, 1, 5, 9, 2, 6];
export const otherInput = [1, 5, 3, 5];

const ALL = input.length + 1;
const OTHERS = otherInput.length + 1;

const isEven = (x) => x % 2 === 0;
const isSmall = (x) => x < 4;
const isNine = (x) => x === 9;
const mod3 = (x) => x % 3;
const negate = (x) => 10 - x;
const withIndex = (x, index) => x * 100 + index;
const fold = (total, x, index) => (total * 3 + x + index) % 1000;
const twice = (x) => [x, x + 1];
const sameKey = (x, y) => mod3(x) === mod3(y);
const pairUp = (x) => [x, x * 2];

const badCallback = () => [[], [1], ["name"], [null]];
const badOptionalCallback = () => [[1], [null]];
const badKey = () => [[], [null], [true], [[]], [mod3, null]];
const badKeyOrLevels = () => [[], [null], [true], [["id"]], [[{}]], [mod3, null]];
const badOptionalKey = () => [[null], [true], [["id"]]];
const badCount = () => [[], [-1], [1.5], ["2"], [NaN], [-Infinity]];
const badOptionalCount = () => badCount().slice(1);
const badOptions = () => [[1], [null], [{ equality: {}, compare: 1, random: 1 }]];
const badSources = (other) => [[1], [null], [other, undefined], [other, Promise.resolve([])]];
const badOther = (other) => [[], [1], [other, { equality: 1 }]];
const badOtherAndKey = (other) => [[1, mod3], [other], [other, mod3, { equality: 1 }]];
const badJoin = (other) => [
  [1, mod3, mod3],
  [other, mod3],
  [other, mod3, mod3, 1],
];

const make = (kind, defaultPulls) => (args, model, more) => ({
  kind,
  args: typeof args === "function" ? args : () => args,
  model,
  pulls: defaultPulls,
  bad: () => [],
  ...more,
});
const streaming = make("lazy", [1, ALL]);
const gathering = make("lazy", [ALL, ALL]);
const consumer = make("consumer", ALL);
const readers = make("readers", [1, ALL]);
const custom = make("custom", [1, ALL]);

const alone = (other) => [other];
const byKey = (other) => [other, mod3];
const joined = (other) => [other, mod3, mod3];
const indexesOther = { otherPulls: [OTHERS, OTHERS] };
const inBoth = (xs, ys, key) => m.unique(xs, key).filter((x) => ys.some((y) => key(x) === key(y)));
const onlyIn = (xs, ys, key) => m.unique(xs, key).filter((x) => ys.every((y) => key(x) !== key(y)));
const self = (x) => x;
const longest = (xs, ys) => (xs.length > ys.length ? xs : ys);
const zipped = (xs, ys) => xs.slice(0, ys.length).map((x, index) => [x, ys[index]]);
const one = (found) => (found.length === 1 ? found[0] : m.fail(RangeError));
const scanned = (xs, seed) => xs.reduce((sums, x, i) => [...sums, fold(sums.at(-1), x, i)], [seed]);

// prettier-ignore
const functions = {
  map: streaming([withIndex], (xs) => xs.map(withIndex), { bad: badCallback }),
  filter: streaming([isEven], (xs) => xs.filter(isEven), { pulls: [3, ALL], bad: badCallback }),
  take: streaming([3], (xs) => xs.slice(0, 3), { pulls: [1, 3], bad: () => [[], [-1], [NaN]] }),
  drop: streaming([3], (xs) => xs.slice(3), { pulls: [4, ALL], bad: () => [[], [-1], [NaN]] }),
  flatMap: streaming([twice], (xs) => xs.flatMap(twice), { bad: badCallback }),
  chunks: streaming([3], (xs) => xs.flatMap((_, i) => (i % 3 ? [] : [xs.slice(i, i + 3)])), { pulls: [3, ALL], bad: badCount }),
  windows: streaming([3], (xs) => m.windows(xs, 3), { pulls: [3, ALL], bad: () => [[0], [2, "x"]] }),
  reduce: consumer([fold], (xs) => xs.reduce(fold), { bad: badCallback }),
  toArray: consumer([], (xs) => xs),
  forEach: consumer([self], () => undefined, { bad: badCallback }),
  some: consumer([isEven], (xs) => xs.some(isEven), { pulls: 3, bad: badCallback }),
  every: consumer([isSmall], (xs) => xs.every(isSmall), { pulls: 3, bad: badCallback }),
  find: consumer([isEven], (xs) => xs.find(isEven), { pulls: 3, bad: badCallback }),
  includes: consumer([1, 2], (xs) => xs.includes(1, 2), { pulls: 4, bad: () => [[1, -1], [1, "1"]] }),
  join: consumer(["-"], (xs) => xs.join("-"), { bad: () => [[Symbol("separator")]] }),

  takeWhile: streaming([isSmall], (xs) => xs.slice(0, m.prefixLength(xs, isSmall)), { pulls: [1, 3], bad: badCallback }),
  dropWhile: streaming([isSmall], (xs) => xs.slice(m.prefixLength(xs, isSmall)), { pulls: [3, ALL], bad: badCallback }),
  takeUntil: streaming([isEven], (xs) => xs.slice(0, m.prefixLength(xs, (x) => !isEven(x)) + 1), { pulls: [1, 3], bad: badCallback }),
  takeLast: gathering([3], (xs) => xs.slice(-3), { bad: badCount }),
  dropLast: streaming([3], (xs) => xs.slice(0, -3), { pulls: [4, ALL], bad: badCount }),
  takeLastWhile: gathering([isEven], (xs) => xs.slice(xs.findLastIndex((x) => !isEven(x)) + 1), { bad: badCallback }),
  dropLastWhile: streaming([isSmall], (xs) => xs.slice(0, xs.findLastIndex((x) => !isSmall(x)) + 1), { pulls: [3, ALL], bad: badCallback }),
  takeEvery: streaming([3], (xs) => xs.filter((_, i) => i % 3 === 0), { bad: () => [...badCount(), [0]] }),
  slice: streaming([1, 5, 2], (xs) => xs.slice(1, 5).filter((_, i) => isEven(i)), { pulls: [2, 4], bad: () => [...badCount(), [0, -1], [0, 1, 0]] }),
  splice: streaming([2, 3, 70, 71], (xs) => [...xs.slice(0, 2), 70, 71, ...xs.slice(5)], { bad: () => [[-1, 0], [0, -1], [0.5, 0]] }),

  reject: streaming([isSmall], (xs) => xs.filter((x) => !isSmall(x)), { pulls: [3, ALL], bad: badCallback }),
  compact: streaming([], (xs) => xs.filter((x) => x !== 3 && x !== 4), { shape: (x) => (x === 3 ? null : x === 4 ? undefined : x), pulls: [2, ALL] }),
  ofType: streaming(["string"], (xs) => xs.filter(isEven).map(String), { shape: (x) => (isEven(x) ? `${x}` : x), pulls: [3, ALL], bad: () => [[], ["String"], [self]] }),
  compress: streaming(alone, (xs, ys) => xs.filter((_, i) => ys[i]), { pulls: [1, 5], otherPulls: [1, OTHERS], bad: () => [[], [1]] }),

  append: streaming([70, 71], (xs) => [...xs, 70, 71]),
  prepend: streaming([70, 71], (xs) => [70, 71, ...xs], { pulls: [0, ALL] }),
  concat: streaming(alone, (xs, ys) => [...xs, ...ys], { otherPulls: [0, OTHERS], bad: badSources }),
  defaultIfEmpty: streaming([70], (xs) => (xs.length > 0 ? xs : [70])),
  padEnd: streaming([10, 70], (xs) => [...xs, ...Array(Math.max(0, 10 - xs.length)).fill(70)], { bad: badCount }),
  catchError: streaming([() => [70]], (xs) => xs, { bad: badCallback, catches: true }),
  intersperse: streaming([70], (xs) => xs.flatMap((x) => [70, x]).slice(1)),
  intersperseWith: streaming([withIndex], (xs) => xs.flatMap((x, i) => [withIndex(xs[i - 1], x), x]).slice(1), { bad: badCallback }),
  cycle: streaming([3], (xs) => [...xs, ...xs, ...xs], { bad: badOptionalCount }),

  enumerate: streaming([5], (xs) => xs.map((x, i) => [i + 5, x]), { bad: () => [[0.5], ["1"]] }),
  tap: streaming([negate], (xs) => xs, { bad: badCallback }),
  assert: streaming([(x) => x !== 7], (xs) => (xs.includes(7) ? m.fail(Error) : xs), { bad: () => [[], [isEven, 1]] }),
  mapSpread: streaming([withIndex], (xs) => xs.map((x) => x * 102), { shape: pairUp, bad: badCallback }),
  scan: streaming([fold, 7], (xs) => scanned(xs, 7), { pulls: [0, ALL], bad: badCallback }),
  finalize: streaming([() => {}], (xs) => xs, { bad: badCallback }),
  keepOpen: streaming([], (xs) => xs, { leavesOpen: true }),
  flat: streaming([2], (xs) => xs.flatMap((x) => [x, "ab", [x]]), { shape: (x) => [x, new Set(["ab", [x]])], bad: badOptionalCount }),
  unwind: streaming([twice], (xs) => xs.flatMap((x) => [[x, x], [x, x + 1]]), { bad: () => [[], [null]] }),

  pairwise: streaming([], (xs) => m.windows(xs, 2), { pulls: [2, ALL] }),
  slidingWindows: streaming([3, { step: 2, partial: true }], (xs) => xs.flatMap((_, i) => (i % 2 ? [] : [xs.slice(i, i + 3)])), { pulls: [3, ALL], bad: () => [...badCount(), [0], [2, 1], [2, { step: 0 }], [2, { partial: 1 }]] }),
  markEnds: streaming([], (xs) => xs.map((x, i) => [x, i === 0, i === xs.length - 1]), { pulls: [2, ALL] }),
  movingAverage: streaming([3], (xs) => m.windows(xs, 3).map((w) => m.total(w) / 3), { pulls: [3, ALL], bad: () => [...badCount(), [0], [Infinity]] }),
  chunkWhile: streaming([(a, b) => a > b], (xs) => m.runs(xs, (a, b) => a <= b), { pulls: [3, ALL], bad: badCallback }),
  split: streaming([(x) => x === 1], (xs) => xs.join("").split("1").map((piece) => Array.from(piece, Number)), { pulls: [2, ALL], bad: badCallback }),
  groupAdjacent: streaming([isEven], (xs) => m.runs(xs, (a, b) => isEven(a + b + 1)).map((run) => [isEven(run[0]), run]), { pulls: [3, ALL], bad: badOptionalKey }),
  distinctUntilChanged: streaming([isEven], (xs) => m.runs(xs, (a, b) => isEven(a + b + 1)).map(([x]) => x), { bad: badOptionalKey }),

  zip: streaming(alone, zipped, { pulls: [1, 5], otherPulls: [1, OTHERS], bad: badSources }),
  zipStrict: streaming(alone, (xs, ys) => (xs.length === ys.length ? zipped(xs, ys) : m.fail(TypeError)), { pulls: [1, 5], otherPulls: [1, OTHERS], bad: badSources }),
  zipLongest: streaming((other) => [other, { fill: 70 }], (xs, ys) => longest(xs, ys).map((_, i) => [xs[i] ?? 70, ys[i] ?? 70]), { otherPulls: [1, OTHERS], bad: badSources }),
  interleave: streaming(alone, (xs, ys) => longest(xs, ys).flatMap((_, i) => [...xs.slice(i, i + 1), ...ys.slice(i, i + 1)]), { otherPulls: [0, OTHERS], bad: badSources }),
  mergeSorted: streaming((other) => [[other]], (xs, ys) => m.sorted([...xs, ...ys]), { isSorted: true, otherPulls: [1, OTHERS], bad: (other) => [[other], [[other, 1]], [[other], { compare: 1 }]] }),

  distinct: streaming([], (xs) => m.unique(xs), { bad: badOptions }),
  distinctBy: streaming([mod3], (xs) => m.unique(xs, mod3), { bad: badKey }),
  duplicates: streaming([mod3], (xs) => xs.filter((x, i) => xs.slice(0, i).filter((y) => sameKey(x, y)).length === 1), { pulls: [3, ALL], bad: badOptionalKey }),
  union: streaming(alone, (xs, ys) => m.unique([...xs, ...ys]), { otherPulls: [0, OTHERS], bad: badOther }),
  unionBy: streaming(byKey, (xs, ys) => m.unique([...xs, ...ys], mod3), { otherPulls: [0, OTHERS], bad: badOtherAndKey }),
  intersect: streaming(alone, (xs, ys) => inBoth(xs, ys, self), { pulls: [1, 5], ...indexesOther, bad: badOther }),
  intersectBy: streaming(byKey, (xs, ys) => inBoth(xs, ys, mod3), { pulls: [1, 5], ...indexesOther, bad: badOtherAndKey }),
  except: streaming(alone, (xs, ys) => onlyIn(xs, ys, self), { pulls: [3, ALL], ...indexesOther, bad: badOther }),
  exceptBy: streaming((other) => [other, isEven], (xs, ys) => onlyIn(xs, ys, isEven), { pulls: [3, ALL], ...indexesOther, bad: badOtherAndKey }),
  xor: streaming(alone, (xs, ys) => [...onlyIn(xs, ys, self), ...onlyIn(ys, xs, self)], { pulls: [3, ALL], ...indexesOther, bad: badOther }),
  xorBy: streaming((other) => [other, isEven], (xs, ys) => [...onlyIn(xs, ys, isEven), ...onlyIn(ys, xs, isEven)], { pulls: [3, ALL], ...indexesOther, bad: badOtherAndKey }),

  innerJoin: streaming((other) => [...joined(other), withIndex], (xs, ys) => m.product([xs, ys]).filter(([x, y]) => sameKey(x, y)).map(([x, y]) => withIndex(x, y)), { ...indexesOther, bad: badJoin }),
  leftJoin: streaming(joined, (xs, ys) => m.leftJoin(xs, ys, sameKey), { ...indexesOther, bad: badJoin }),
  rightJoin: gathering(joined, (xs, ys) => m.leftJoin(ys, xs, sameKey).map(([y, x]) => [x, y]), { otherPulls: [1, OTHERS], bad: badJoin }),
  fullJoin: streaming(joined, (xs, ys) => [...m.leftJoin(xs, ys, sameKey), ...ys.filter((y) => !xs.some((x) => sameKey(x, y))).map((y) => [undefined, y])], { ...indexesOther, bad: badJoin }),
  groupJoin: streaming(joined, (xs, ys) => xs.map((x) => [x, ys.filter((y) => sameKey(x, y))]), { ...indexesOther, bad: badJoin }),

  groupBy: gathering([mod3, negate], (xs) => m.groups(xs, mod3).map(([key, group]) => [key, group.map(negate)]), { bad: badKey }),
  countBy: gathering([mod3], (xs) => m.groups(xs, mod3).map(([key, group]) => [key, group.length]), { bad: badKey }),
  aggregateBy: gathering([mod3, negate, (sum, x) => sum + x], (xs) => m.groups(xs, mod3).map(([key, group]) => [key, negate(key) + m.total(group)]), { bad: () => [[], [mod3, 0, fold], [mod3, negate]] }),
  pivot: gathering([mod3, isEven, m.total], (xs) => m.groups(xs, mod3).map(([row, group]) => [row, new Map(m.groups(group, isEven).map(([column, cell]) => [column, m.total(cell)]))]), { bad: () => [[], [mod3], [mod3, mod3]] }),
  toLookup: consumer([mod3], (xs) => m.groups(xs, mod3), { read: (lookup) => [...lookup], bad: badKey }),

  order: gathering([], (xs) => m.sorted(xs), { bad: badOptions }),
  orderDescending: gathering([], (xs) => m.sorted(xs).reverse(), { bad: badOptions }),
  orderBy: gathering([mod3], (xs) => m.sorted(xs, (a, b) => mod3(a) - mod3(b)), { bad: badKeyOrLevels }),
  orderByDescending: gathering([mod3], (xs) => m.sorted(xs, (a, b) => mod3(b) - mod3(a)), { bad: badKeyOrLevels }),
  thenBy: gathering([negate], (xs) => m.sorted(xs, (a, b) => mod3(a) - mod3(b) || b - a), { after: ["orderBy", mod3], bad: badKey }),
  thenByDescending: gathering([negate], (xs) => m.sorted(xs, (a, b) => mod3(a) - mod3(b) || a - b), { after: ["orderBy", mod3], bad: badKey }),
  reverse: gathering([], (xs) => [...xs].reverse()),
  shuffle: gathering([{ random: () => 0 }], (xs) => [...xs.slice(1), ...xs.slice(0, 1)], { bad: badOptions }),
  sample: gathering([2, { random: () => 0 }], (xs) => (xs.length > 2 ? [xs.at(-1), xs[1]] : xs), { bad: () => [...badCount(), [1, { random: 1 }]] }),

  product: streaming(alone, (xs, ys) => m.product([xs, ys]), { ...indexesOther, bad: badSources }),
  permutations: gathering([3], (xs) => m.arrangements(xs, 3, (a, b) => a !== b), { bad: badOptionalCount }),
  combinations: gathering([3], (xs) => m.combinations(xs, 3), { bad: badCount }),
  combinationsWithReplacement: gathering([3], (xs) => m.arrangements(xs, 3, (a, b) => a <= b), { bad: badCount }),
  powerset: gathering([], (xs) => [...xs, 0].flatMap((_, size) => m.combinations(xs, size))),

  tee: readers([3], (xs) => [xs, xs, xs], { bad: () => [...badOptionalCount(), [Infinity]] }),
  unzip: readers([], (xs) => [xs, xs.map((x) => x * 2)], { shape: pairUp, bad: badOptionalCount }),
  span: readers([isSmall], (xs) => [xs.slice(0, m.prefixLength(xs, isSmall)), xs.slice(m.prefixLength(xs, isSmall))], { bad: badCallback }),
  peekable: streaming([], (xs) => xs),
  memoize: custom([], (xs) => xs),

  first: consumer([isEven], (xs) => xs.find(isEven) ?? m.fail(RangeError), { pulls: 3, bad: badOptionalCallback }),
  last: consumer([isSmall], (xs) => xs.findLast(isSmall) ?? m.fail(RangeError), { bad: badOptionalCallback }),
  single: consumer([isSmall], (xs) => one(xs.filter(isSmall)), { pulls: 2, bad: badOptionalCallback }),
  firstOrDefault: consumer([undefined, 70], (xs) => xs[0] ?? 70, { pulls: 1, bad: badOptionalCallback }),
  lastOrDefault: consumer([isEven], (xs) => xs.findLast(isEven), { bad: badOptionalCallback }),
  singleOrDefault: consumer([isNine, 70], (xs) => (xs.includes(9) ? one(xs.filter(isNine)) : 70), { bad: badOptionalCallback }),
  elementAt: consumer([2], (xs) => xs[2] ?? m.fail(RangeError), { pulls: 3, bad: () => [[], [0.5], [Infinity]] }),
  elementAtOrDefault: consumer([-3, 70], (xs) => xs.at(-3) ?? 70, { bad: () => [[], ["1"]] }),
  findIndex: consumer([isEven], (xs) => xs.findIndex(isEven), { pulls: 3, bad: badCallback }),

  count: consumer([isEven], (xs) => xs.filter(isEven).length, { bad: badOptionalCallback }),
  isEmpty: consumer([], (xs) => xs.length === 0, { pulls: 1 }),
  atLeast: consumer([3], (xs) => xs.length >= 3, { pulls: 3, bad: badCount }),
  atMost: consumer([3], (xs) => xs.length <= 3, { pulls: 4, bad: badCount }),
  consume: consumer([], () => undefined),

  sum: consumer([withIndex], (xs) => m.total(xs.map(withIndex)), { bad: badOptionalKey }),
  average: consumer([negate], (xs) => (xs.length > 0 ? m.total(xs.map(negate)) / xs.length : undefined), { bad: badOptionalKey }),
  min: consumer([], (xs) => m.sorted(xs)[0], { bad: badOptions }),
  max: consumer([], (xs) => m.sorted(xs).at(-1), { bad: badOptions }),
  minBy: consumer([mod3], (xs) => m.sorted(xs, (a, b) => mod3(a) - mod3(b))[0], { bad: badKey }),
  maxBy: consumer([mod3], (xs) => m.sorted(xs, (a, b) => mod3(b) - mod3(a))[0], { bad: badKey }),
  minMax: consumer([], (xs) => (xs.length === 0 ? undefined : [Math.min(...xs), Math.max(...xs)]), { bad: badOptions }),
  minima: consumer([mod3], (xs) => xs.filter((x) => mod3(x) === Math.min(...xs.map(mod3))), { bad: badKey }),
  maxima: consumer([mod3], (xs) => xs.filter((x) => mod3(x) === Math.max(...xs.map(mod3))), { bad: badKey }),
  quantile: consumer([0.25, negate], (xs) => m.quantile(xs.map(negate), 0.25), { bad: () => [[], [-0.1], [2], [NaN], ["1"]] }),
  median: consumer([], (xs) => m.quantile(xs, 0.5), { bad: badOptionalKey }),

  sequenceEqual: consumer(alone, (xs, ys) => xs.join("") === ys.join(""), { pulls: 1, otherPulls: 1, bad: badOther }),
  startsWith: consumer(alone, (xs, ys) => xs.join("").startsWith(ys.join("")), { pulls: 1, otherPulls: 1, bad: badOther }),
  endsWith: consumer(alone, (xs, ys) => xs.join("").endsWith(ys.join("")), { otherPulls: OTHERS, bad: badOther }),
  contains: consumer([4], (xs) => xs.includes(4), { pulls: 3, bad: () => [[1, 1]] }),
  allEqual: consumer([isEven], (xs) => m.unique(xs, isEven).length < 2, { pulls: 3, bad: badOptionalKey }),
  allUnique: consumer([negate], (xs) => m.unique(xs).length === xs.length, { pulls: 4, bad: badOptionalKey }),
  isSorted: consumer([negate], (xs) => xs.every((x, index) => index === 0 || x <= xs[index - 1]), { pulls: 3, bad: badOptionalKey }),

  partition: consumer([isEven], (xs) => [xs.filter(isEven), xs.filter((x) => !isEven(x))], { bad: badCallback }),
  toSet: consumer([], (xs) => new Set(xs), { bad: badOptions }),
  toMap: consumer([mod3, withIndex], (xs) => new Map(xs.map((x, i) => [mod3(x), withIndex(x, i)])), { bad: badOptionalKey }),
  toObject: consumer([], (xs) => Object.fromEntries(xs.map(pairUp)), { shape: pairUp, bad: badOptionalKey }),
  into: consumer([(source) => (source.next ? drainBare(source) : [...source])], (xs) => xs, { bad: badCallback, leavesOpen: true }),
};

const drainBare = (iterator) => [...{ [Symbol.iterator]: () => iterator }];

// prettier-ignore
const linqNames = {
  where: functions.filter,
  select: functions.map,
  skip: functions.drop,
  skipWhile: functions.dropWhile,
  skipLast: functions.dropLast,
  all: functions.every,
  any: consumer([], (xs) => xs.length > 0, { pulls: 1, bad: badOptionalCallback }),
  selectMany: streaming([twice, withIndex], (xs) => xs.flatMap((x) => [x * 101, x * 101 + 1]), { bad: () => [[], [twice, 1]] }),
  aggregate: consumer([7, fold], (xs) => xs.reduce(fold, 7), { bad: () => [[], [1], [fold, 1]] }),
};

export const cases = { ...functions, ...linqNames };
export const functionNames = Object.keys(functions);
export const standardNames = functionNames.slice(0, functionNames.indexOf("join") + 1);
