// The spec's abstract operations on iterators, under their own names.

export const DONE = Symbol("done");

export const isObject = (value) => Object(value) === value;

export function requireObject(value) {
  if (!isObject(value)) throw new TypeError("not an object");
  return value;
}

export function requireCallable(value) {
  if (typeof value !== "function") throw new TypeError("not callable");
  return value;
}

export function getMethod(value, key) {
  const method = value[key];
  return method === undefined || method === null ? undefined : requireCallable(method);
}

export const call = (method, receiver) => Reflect.apply(requireCallable(method), receiver, []);

export const getIteratorDirect = (iterator) => ({ iterator, next: requireObject(iterator).next });

export const getIterator = (value) =>
  getIteratorDirect(call(getMethod(value, Symbol.iterator), value));

export function getIteratorFlattenable(value, allowStrings = false) {
  if (!(allowStrings && typeof value === "string")) requireObject(value);
  const method = getMethod(value, Symbol.iterator);
  return getIteratorDirect(method === undefined ? value : call(method, value));
}

export function iteratorStep({ iterator, next }) {
  const result = requireObject(call(next, iterator));
  return result.done ? DONE : result;
}

export function iteratorStepValue(record) {
  const result = iteratorStep(record);
  return result === DONE ? DONE : result.value;
}

/** IteratorClose, for a completion that is not a throw. */
export function iteratorClose({ iterator }) {
  const method = getMethod(iterator, "return");
  if (method !== undefined) requireObject(call(method, iterator));
}

/** Closes the last record first. `errors` holds the error that is on its way, if there is one. */
export function iteratorCloseAll(records, errors = []) {
  for (const record of [...records].reverse()) {
    try {
      iteratorClose(record);
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0) throw errors[0];
}

/** IfAbruptCloseIterators around `action`. */
export function closingOnThrow(records, action) {
  try {
    return action();
  } catch (error) {
    return iteratorCloseAll(records, [error]);
  }
}
