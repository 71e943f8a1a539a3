import type { Compare } from "../../contract/options.js";

/** Gives a test of whether each key in turn may follow the one before it in an ordering. */
export function orderChecker(compare: Compare<unknown>): (key: unknown, index: unknown) => boolean {
  let previous: unknown;
  return (key, index) => {
    const isDescent = index !== 0 && compare(key, previous) < 0;
    previous = key;
    return !isDescent;
  };
}
