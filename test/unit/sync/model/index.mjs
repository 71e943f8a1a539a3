// A plain, slow reading of the spec, with no fast path. It shares no code with the package.
import * as closures from "./closures.mjs";
import { prototypeMethods } from "./methods.mjs";
import { helperCreator, wrapperCreator } from "./objects.mjs";
import {
  closingOnThrow,
  DONE,
  getIterator,
  getIteratorFlattenable,
  getMethod,
  iteratorClose,
  iteratorStepValue,
  requireCallable,
  requireObject,
} from "./operations.mjs";

const hostPrototype = Object.getPrototypeOf(Object.getPrototypeOf([].values()));

function zipOptions(options = Object.create(null)) {
  const { mode = "shortest" } = requireObject(options);
  if (!["shortest", "longest", "strict"].includes(mode)) throw new TypeError("bad mode");
  const padding = mode === "longest" ? options.padding : undefined;
  if (padding !== undefined) requireObject(padding);
  return { mode, padding };
}

function openAll(iterables) {
  const iters = [];
  const input = getIterator(iterables);
  for (;;) {
    const next = closingOnThrow(iters, () => iteratorStepValue(input));
    if (next === DONE) return iters;
    iters.push(closingOnThrow([input, ...iters], () => getIteratorFlattenable(next)));
  }
}

function readPadding(iterable, count) {
  const padding = [];
  const iterated = getIterator(iterable);
  while (padding.length < count) {
    const next = iteratorStepValue(iterated);
    if (next === DONE) return padding;
    padding.push(next);
  }
  iteratorClose(iterated);
  return padding;
}

/** When `installed`, the built-in iterators count as instances of Iterator. */
export function createModel({ installed }) {
  const prototype = Object.create(hostPrototype);
  const createHelper = helperCreator(prototype);
  const createWrapper = wrapperCreator(prototype);
  return {
    prototype: Object.assign(prototype, prototypeMethods(createHelper)),

    from(value) {
      const record = getIteratorFlattenable(value, true);
      const isInstance = (installed ? hostPrototype : prototype).isPrototypeOf(record.iterator);
      return isInstance ? record.iterator : createWrapper(record);
    },

    concat(...items) {
      const iterables = items.map((iterable) => ({
        iterable,
        method: requireCallable(getMethod(requireObject(iterable), Symbol.iterator)),
      }));
      return createHelper(closures.concat(iterables), []);
    },

    zip(iterables, options) {
      requireObject(iterables);
      const { mode, padding } = zipOptions(options);
      const iters = openAll(iterables);
      const pads = padding ? closingOnThrow(iters, () => readPadding(padding, iters.length)) : [];
      return createHelper(
        closures.zip(iters, mode, pads, (results) => results),
        iters,
      );
    },

    zipKeyed(iterables, options) {
      requireObject(iterables);
      const { mode, padding } = zipOptions(options);
      const [keys, iters] = [[], []];
      for (const key of Reflect.ownKeys(iterables)) {
        closingOnThrow(iters, () => {
          if (!Reflect.getOwnPropertyDescriptor(iterables, key)?.enumerable) return;
          const value = iterables[key];
          if (value === undefined) return;
          keys.push(key);
          iters.push(getIteratorFlattenable(value));
        });
      }
      const pads = closingOnThrow(iters, () => keys.map((key) => padding?.[key]));
      const finish = (results) =>
        Object.setPrototypeOf(Object.fromEntries(keys.map((key, i) => [key, results[i]])), null);
      return createHelper(closures.zip(iters, mode, pads, finish), iters);
    },
  };
}
