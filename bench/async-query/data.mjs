import { generate, numbers } from "../async/data.mjs";

export { numbers };
export const concurrency = 8;

const rowList = numbers.map((id) => ({ id, group: (id * 7919) % 100 }));

export const stream = () => generate(numbers);
export const rows = () => generate(rowList);

export const isEven = (x) => x % 2 === 0;
export const double = (x) => x * 2;
export const add = (total, x) => total + x;
export const bucket = (x) => x % 1000;
export const groupOf = (row) => row.group;
export const twice = (x) => [x, x];
export const fetchDouble = async (x) => x * 2;
export const fetchUnlessAborted = async (x, signal) => (signal?.aborted ? 0 : x * 2);

/** The sum of `measure` over the values, as a program's own loop would take it. */
export async function total(iterable, measure = Number) {
  let sum = 0;
  for await (const value of iterable) sum += measure(value);
  return sum;
}
