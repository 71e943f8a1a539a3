// The workloads of chains.mjs, each as one hand-written `for await`.
import { countUp, generate, numbers, pages, size } from "./data.mjs";

async function sumOfEvenTriples(source) {
  let total = 0;
  for await (const x of source) if ((x * 3) % 2 === 0) total += x * 3;
  return total;
}

async function sumOfPages(open) {
  let total = 0;
  for await (const page of generate(pages)) for await (const x of open(page)) total += x;
  return total;
}

const triple = async (x) => x * 3;
const isEven = async (x) => x % 2 === 0;
const add = async (total, x) => total + x;

export default {
  "generator: map, filter, toArray": async () => {
    const values = [];
    for await (const x of generate(numbers)) if ((x * 3) % 2 === 0) values.push(x * 3);
    return values;
  },
  "generator: async callbacks": async () => {
    let total = 0;
    for await (const x of generate(numbers)) {
      const tripled = await triple(x);
      if (await isEven(tripled)) total = await add(total, tripled);
    }
    return total;
  },
  "generator: find": async () => {
    for await (const x of generate(numbers)) if (x === size - 1) return x;
  },
  "hand-written: drop, take, reduce": async () => {
    let total = 0;
    let seen = 0;
    for await (const x of countUp(Infinity)) {
      if (++seen > size / 2) total += x;
      if (seen === size) break;
    }
    return total;
  },
  "hand-written: six stages": async () => {
    let total = 0;
    let passed = 0;
    for await (const x of countUp(size)) {
      const doubled = (x + 1) * 2;
      if ((x + 1) % 5 > 0 && ++passed > 10 && doubled % 3 > 0) total += doubled;
    }
    return total;
  },
  "array: map, filter, reduce": () => sumOfEvenTriples(numbers),
  "flatMap to arrays": () => sumOfPages((page) => page),
  "flatMap to generators": () => sumOfPages(generate),
  "for await over a chain": () => sumOfEvenTriples(generate(numbers)),
  "many short chains": async () => {
    let total = 0;
    for (const page of pages) {
      let taken = 0;
      for await (const x of generate(page)) {
        total += x + 1;
        if (++taken === 5) break;
      }
    }
    return total;
  },
};
