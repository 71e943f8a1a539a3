import { badValue } from "../../shim/checks.js";
import { create, iteratorPrototype } from "../../shim/intrinsics.js";

/** Checks a constructor's first argument, where `null` and `undefined` mean empty, as for `Map`. */
export function initialValues<T>(
  caller: string,
  name: string,
  values: Iterable<T> | null | undefined,
): Iterable<T> {
  if (values === undefined || values === null) return [];
  if (typeof values[Symbol.iterator] === "function") return values;
  throw badValue(caller, `${name} must be iterable`, values);
}

/** An iterator that calls `take` while `hasMore`, with whatever helpers the host has. */
export function iterateWhile<T>(hasMore: () => boolean, take: () => T): IterableIterator<T> {
  const iterator: IterableIterator<T> = create(iteratorPrototype);
  let done = false;
  iterator.next = () => {
    done ||= !hasMore();
    return done ? { value: undefined, done } : { value: take(), done };
  };
  return iterator;
}
