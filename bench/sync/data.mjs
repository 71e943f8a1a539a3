export const size = 100_000;
export const numbers = Array.from({ length: size }, (_, index) => (index * 7919) % 100_003);
export const set = new Set(numbers);
export const map = new Map(numbers.map((value, index) => [index, { id: index, score: value }]));
export const groups = Array.from({ length: size / 10 }, (_, index) =>
  numbers.slice(index * 10, index * 10 + 10),
);

export function* countUp(end) {
  for (let value = 0; value < end; value++) yield value;
}
