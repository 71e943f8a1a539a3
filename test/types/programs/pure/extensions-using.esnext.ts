import { from, memoize } from "iterwise/extensions";

export function count(): number {
  using query = from([1]).memoize();
  using iterable = memoize([1]);
  return query.concat(iterable).count();
}
