// Jobs whose time should grow with the input alone, and whose memory should fit the given heap.
import "../../dist/esm/auto/index.js";
import { structural } from "../../dist/esm/extensions/collections/index.js";
import { from, generate } from "../../dist/esm/extensions/index.js";
import { countUp } from "./data.mjs";

const scatter = (index) => Math.imul(index, 2_654_435_761) >>> 2;
const rows = (count) => from(generate((id) => ({ id, score: scatter(id) }), count));

const distinctKeys = (makeKey) => ({
  size: 1e6,
  heapMb: 1024,
  run: (count) => from(generate(makeKey, count)).distinct({ equality: structural }).count(),
});

export const jobs = {
  "a chain of standard helpers": {
    size: 1e8,
    heapMb: 48,
    run: (count) =>
      countUp(count)
        .map((x) => x + 1)
        .filter((x) => x % 3 > 0)
        .drop(5)
        .chunks(4)
        .flatMap((chunk) => chunk)
        .reduce((total, x) => (total + x) | 0, 0),
  },
  "orderBy, take(10)": {
    size: 5e6,
    heapMb: 48,
    run: (count) => rows(count).orderBy("score").take(10).toArray(),
  },
  orderBy: { size: 1e6, heapMb: 1024, run: (count) => rows(count).orderBy("score").toArray() },
  groupBy: {
    size: 1e6,
    heapMb: 1024,
    run: (count) =>
      rows(count)
        .groupBy((row) => row.id >> 3)
        .count(),
  },
  innerJoin: {
    size: 1e6,
    heapMb: 1024,
    run: (count) => rows(count).innerJoin(rows(count), "id", "id").count(),
  },
  "structural tuples of small integers": distinctKeys((id) => [id % 1000, Math.floor(id / 1000)]),
  "structural records of small integers": distinctKeys((id) => ({
    x: id % 1000,
    y: Math.floor(id / 1000),
  })),
  "structural tuples of similar strings": distinctKeys((id) => [
    `customer-${id % 1000}`,
    `customer-${Math.floor(id / 1000)}`,
  ]),
};
