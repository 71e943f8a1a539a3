// Each chain starts with `from`, since core-js gives native async generators no helpers.
import { countUp, generate, numbers, pages, size } from "./data.mjs";

const from = (source) => globalThis.AsyncIterator.from(source);
const add = (total, x) => total + x;

export default {
  "generator: map, filter, toArray": () =>
    from(generate(numbers))
      .map((x) => x * 3)
      .filter((x) => x % 2 === 0)
      .toArray(),
  "generator: async callbacks": () =>
    from(generate(numbers))
      .map(async (x) => x * 3)
      .filter(async (x) => x % 2 === 0)
      .reduce(async (total, x) => total + x, 0),
  "generator: find": () => from(generate(numbers)).find((x) => x === size - 1),
  "hand-written: drop, take, reduce": () =>
    from(countUp(Infinity))
      .drop(size / 2)
      .take(size / 2)
      .reduce(add, 0),
  "hand-written: six stages": () =>
    from(countUp(size))
      .map((x) => x + 1)
      .filter((x) => x % 5 > 0)
      .map((x) => x * 2)
      .drop(10)
      .filter((x) => x % 3 > 0)
      .take(size)
      .reduce(add, 0),
  "array: map, filter, reduce": () =>
    from(numbers)
      .map((x) => x * 3)
      .filter((x) => x % 2 === 0)
      .reduce(add, 0),
  "flatMap to arrays": () =>
    from(generate(pages))
      .flatMap((page) => page)
      .reduce(add, 0),
  "flatMap to generators": () => from(generate(pages)).flatMap(generate).reduce(add, 0),
  "for await over a chain": async () => {
    let total = 0;
    for await (const x of from(generate(numbers))
      .map((n) => n * 3)
      .filter((n) => n % 2 === 0))
      total += x;
    return total;
  },
  "many short chains": async () => {
    let total = 0;
    for (const page of pages)
      total += await from(generate(page))
        .map((x) => x + 1)
        .take(5)
        .reduce(add, 0);
    return total;
  },
};
