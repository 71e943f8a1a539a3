// Plain array code, which the operators are checked against.

export const unique = (values, keyOf = (value) => value) =>
  values.filter((value, index) => values.findIndex((v) => keyOf(v) === keyOf(value)) === index);

export const groups = (values, keyOf) =>
  unique(values.map(keyOf)).map((key) => [key, values.filter((value) => keyOf(value) === key)]);

export const total = (values) => values.reduce((sum, value) => sum + value, 0);

export const sorted = (values, compare = (a, b) => a - b) => [...values].sort(compare);

export const windows = (values, size) =>
  values.slice(size - 1).map((_, index) => values.slice(index, index + size));

export const prefixLength = (values, passes) => [...values.map(passes), false].indexOf(false);

/** Cuts before each value for which `startsRun(previous, value)` holds. */
export function runs(values, startsRun) {
  const result = [];
  values.forEach((value, index) => {
    if (index === 0 || startsRun(values[index - 1], value)) result.push([]);
    result.at(-1).push(value);
  });
  return result;
}

export const product = (pools) =>
  pools.reduce((tuples, pool) => tuples.flatMap((t) => pool.map((value) => [...t, value])), [[]]);

/** The tuples of `size` values in which every two indexes, taken in order, pass `allows`. */
export const arrangements = (values, size, allows) =>
  product(Array.from({ length: size }, () => [...values.keys()]))
    .filter((picks) => picks.every((b, place) => picks.slice(0, place).every((a) => allows(a, b))))
    .map((picks) => picks.map((index) => values[index]));

export const combinations = (values, size) =>
  size === 0
    ? [[]]
    : values.flatMap((value, index) =>
        combinations(values.slice(index + 1), size - 1).map((rest) => [value, ...rest]),
      );

export function leftJoin(values, others, matches) {
  return values.flatMap((value) => {
    const found = others.filter((other) => matches(value, other));
    return (found.length > 0 ? found : [undefined]).map((other) => [value, other]);
  });
}

export function quantile(values, q) {
  if (values.length === 0) return undefined;
  const position = (values.length - 1) * q;
  const [low, high = low] = sorted(values).slice(Math.floor(position));
  return low + (high - low) * (position % 1);
}

export function fail(ErrorType) {
  throw new ErrorType("expected");
}
