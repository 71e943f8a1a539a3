import * as closures from "./closures.mjs";
import {
  closingOnThrow,
  DONE,
  getIteratorDirect,
  iteratorClose,
  iteratorStepValue,
  requireCallable,
  requireObject,
} from "./operations.mjs";

const toText = (value) => "".concat(value);

function toLimit(value) {
  const limit = Math.trunc(value);
  if (limit === Infinity || (limit >= 0 && limit < 2 ** 53)) return limit;
  throw new RangeError("bad limit");
}

function toSize(size) {
  if (!Number.isInteger(size)) throw new TypeError("bad size");
  if (size < 1 || size >= 2 ** 32) throw new RangeError("bad size");
  return size;
}

function toWindow(size, undersized = "only-full") {
  toSize(size);
  if (!["only-full", "allow-partial"].includes(undersized)) throw new TypeError("bad undersized");
  return { size, undersized };
}

function toSearch(searched, skip = 0) {
  if (!Number.isInteger(skip) && skip !== Infinity && skip !== -Infinity) {
    throw new TypeError("bad skip");
  }
  return { searched, skip: toLimit(skip) };
}

/** Calls `test` on each value until it answers truthy: then closes, and gives `{ value }`. */
function search(iterated, test, counter = 0) {
  for (; ; counter++) {
    const value = iteratorStepValue(iterated);
    if (value === DONE) return undefined;
    if (closingOnThrow([iterated], () => test(value, counter))) {
      iteratorClose(iterated);
      return { value };
    }
  }
}

const visit = (iterated, action, counter) =>
  search(iterated, (value, index) => void action(value, index), counter);

function reduce(iterated, { reducer, initial }) {
  let accumulator = initial.length > 0 ? initial[0] : iteratorStepValue(iterated);
  if (accumulator === DONE) throw new TypeError("nothing to reduce");
  const step = (value, index) => (accumulator = reducer(accumulator, value, index));
  visit(iterated, step, initial.length > 0 ? 0 : 1);
  return accumulator;
}

function collect(iterated, convert) {
  const items = [];
  visit(iterated, (value) => items.push(convert(value)));
  return items;
}

/** The receiver is checked, then the arguments, and only then is `next` read. */
const method = (validate, run) =>
  function (...args) {
    const iterator = requireObject(this);
    const checked = closingOnThrow([{ iterator }], () => validate(...args));
    return run(getIteratorDirect(iterator), checked);
  };

export function prototypeMethods(createHelper) {
  const lazy = (validate, closure) =>
    method(validate, (iterated, checked) => createHelper(closure(iterated, checked), [iterated]));
  return {
    map: lazy(requireCallable, closures.map),
    filter: lazy(requireCallable, closures.filter),
    flatMap: lazy(requireCallable, closures.flatMap),
    take: lazy(toLimit, closures.take),
    drop: lazy(toLimit, closures.drop),
    chunks: lazy(toSize, closures.chunks),
    windows: lazy(toWindow, closures.windows),
    reduce: method(
      (reducer, ...initial) => ({ reducer: requireCallable(reducer), initial }),
      reduce,
    ),
    toArray: method(
      () => {},
      (iterated) => collect(iterated, (value) => value),
    ),
    forEach: method(requireCallable, visit),
    find: method(requireCallable, (iterated, test) => search(iterated, test)?.value),
    some: method(requireCallable, (iterated, test) => search(iterated, test) !== undefined),
    every: method(
      requireCallable,
      (iterated, test) => !search(iterated, (...args) => !test(...args)),
    ),
    includes: method(toSearch, (iterated, { searched, skip }) =>
      Boolean(search(iterated, (value, index) => index >= skip && [searched].includes(value))),
    ),
    join: method(
      (separator = ",") => toText(separator),
      (iterated, separator) => collect(iterated, (value) => toText(value ?? "")).join(separator),
    ),
  };
}
