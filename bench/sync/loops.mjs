// The workloads of chains.mjs as hand-written loops.
import { countUp, groups, map, numbers, set, size } from "./data.mjs";

export default {
  "array filter map reduce"() {
    let total = 0;
    for (const x of numbers) if (x % 2 === 0) total = (total + x * 3) | 0;
    return total;
  },
  "array map toArray"() {
    const values = [];
    for (const x of numbers) values.push(x + 1);
    return values;
  },
  "array drop take find"() {
    for (let index = size / 4; index < (size * 3) / 4; index++) {
      if (numbers[index] - 1 < -1) return numbers[index] - 1;
    }
    return "none";
  },
  "array for...of"() {
    let total = 0;
    for (const x of numbers) if ((x * 3) % 4 !== 0) total = (total + x * 3) | 0;
    return total;
  },
  "Set filter map toArray"() {
    const values = [];
    for (const x of set) if (x % 3 === 0) values.push(x * 2);
    return values;
  },
  "Map entries forEach"() {
    let total = 0;
    for (const [id, { score }] of map) if (id % 2 === 0) total = (total + score) | 0;
    return total;
  },
  "generator map filter take"() {
    let total = 0;
    let left = size / 2;
    for (const x of countUp(Infinity)) {
      if ((x * 3) % 2 !== 0) continue;
      total = (total + x * 3) | 0;
      if (--left === 0) break;
    }
    return total;
  },
  "generator for...of"() {
    let total = 0;
    for (const x of countUp(size)) total = (total + x * 2) | 0;
    return total;
  },
  "long chain"() {
    let total = 0;
    let dropped = 0;
    for (const x of numbers) {
      const doubled = (x + 1) * 2;
      if ((x + 1) % 7 === 0 || dropped++ < 10 || doubled % 11 === 0) continue;
      const mixed = (doubled - 3) ^ 5;
      if (mixed > 100) total = (total + (mixed >> 1)) | 0;
    }
    return total;
  },
  "many short chains"() {
    let total = 0;
    for (const group of groups) {
      const values = [];
      for (const x of group) if (x % 2 === 0 && values.push(x + 1) === 3) break;
      total += values.length;
    }
    return total;
  },
  "flatMap arrays"() {
    let total = 0;
    for (const group of groups) for (const x of group) if (x % 2 === 0) total = (total + x) | 0;
    return total;
  },
  "flatMap helpers"() {
    for (const group of groups) for (const x of group) if (x + 1 <= 0) return false;
    return true;
  },
};
