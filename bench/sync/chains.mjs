// The workloads, on whichever helpers the process has.
import { countUp, groups, map, numbers, set, size } from "./data.mjs";

const checksum = (total, value) => (total + value) | 0;

export default {
  "array filter map reduce": () =>
    numbers
      .values()
      .filter((x) => x % 2 === 0)
      .map((x) => x * 3)
      .reduce(checksum, 0),
  "array map toArray": () =>
    numbers
      .values()
      .map((x) => x + 1)
      .toArray(),
  "array drop take find": () =>
    numbers
      .values()
      .drop(size / 4)
      .take(size / 2)
      .map((x) => x - 1)
      .find((x) => x < -1) ?? "none",
  "array for...of"() {
    let total = 0;
    const values = numbers
      .values()
      .map((x) => x * 3)
      .filter((x) => x % 4 !== 0);
    for (const value of values) total = (total + value) | 0;
    return total;
  },
  "Set filter map toArray": () =>
    set
      .values()
      .filter((x) => x % 3 === 0)
      .map((x) => x * 2)
      .toArray(),
  "Map entries forEach"() {
    let total = 0;
    map
      .entries()
      .filter((entry) => entry[0] % 2 === 0)
      .map((entry) => entry[1].score)
      .forEach((score) => (total = (total + score) | 0));
    return total;
  },
  "generator map filter take": () =>
    countUp(Infinity)
      .map((x) => x * 3)
      .filter((x) => x % 2 === 0)
      .take(size / 2)
      .reduce(checksum, 0),
  "generator for...of"() {
    let total = 0;
    for (const value of countUp(size).map((x) => x * 2)) total = (total + value) | 0;
    return total;
  },
  "long chain": () =>
    numbers
      .values()
      .map((x) => x + 1)
      .filter((x) => x % 7 !== 0)
      .map((x) => x * 2)
      .drop(10)
      .filter((x) => x % 11 !== 0)
      .map((x) => x - 3)
      .take(size)
      .map((x) => x ^ 5)
      .filter((x) => x > 100)
      .map((x) => x >> 1)
      .reduce(checksum, 0),
  "many short chains"() {
    let total = 0;
    for (const group of groups) {
      total += group
        .values()
        .filter((x) => x % 2 === 0)
        .map((x) => x + 1)
        .take(3)
        .toArray().length;
    }
    return total;
  },
  "flatMap arrays": () =>
    groups
      .values()
      .flatMap((group) => group)
      .filter((x) => x % 2 === 0)
      .reduce(checksum, 0),
  "flatMap helpers": () =>
    groups
      .values()
      .flatMap((group) => group.values().map((x) => x + 1))
      .every((x) => x > 0),
};
