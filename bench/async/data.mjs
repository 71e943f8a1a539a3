export const size = 10_000;
export const numbers = Array.from({ length: size }, (_, index) => index);
export const pages = Array.from({ length: size / 20 }, (_, page) =>
  numbers.slice(page * 20, page * 20 + 20),
);

export async function* generate(values) {
  for (const value of values) yield value;
}

/** The cheapest async source: one resolved promise for each value. */
export function countUp(count) {
  let value = 0;
  return {
    next: () => Promise.resolve({ value, done: value++ >= count }),
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
