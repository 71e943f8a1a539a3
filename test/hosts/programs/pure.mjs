// A user of the pure entries. Like its neighbours, it gives `{ check: [actual, expected] }`.
import { AsyncIterator, Iterator } from "iterwise";
import { Deque, HashMap, PriorityQueue, structural } from "iterwise/collections";
import { from, fromAsync, range, takeWhile } from "iterwise/extensions";
import { mapConcurrent, sum } from "iterwise/extensions/async";
import { helperChecks } from "./helpers.mjs";

class Countdown extends Iterator {
  left = 3;
  next() {
    return { done: this.left === 0, value: this.left-- };
  }
}

const orders = [
  { customer: 1, total: 5 },
  { customer: 2, total: 9 },
  { customer: 1, total: 7 },
];
const customers = [
  { id: 1, city: "Oslo" },
  { id: 2, city: "Rome" },
];

export async function run() {
  const revenues = from(orders)
    .innerJoin(customers, "customer", "id")
    .groupBy(
      ([, customer]) => customer.city,
      ([order]) => order.total,
    )
    .map(([city, totals]) => ({ city, revenue: from(totals).sum() }))
    .orderByDescending("revenue")
    .thenBy("city");
  const keys = [{ at: [1] }, { at: [1] }, new Date(0), new Date(0), new Set([1]), new Set([1])];
  return {
    ...(await helperChecks(Iterator, AsyncIterator)),
    subclass: [new Countdown().map(String).toArray(), ["3", "2", "1"]],
    query: [revenues.take(1).toArray(), [{ city: "Oslo", revenue: 12 }]],
    secondRun: [Array.from(revenues, ({ city }) => city), ["Oslo", "Rome"]],
    operatorFunction: [Array.from(takeWhile(range(9), (n) => n < 2)), [0, 1]],
    asyncQuery: [
      await fromAsync(orders)
        .orderBy("total")
        .map(async ({ total }) => total)
        .batch({ size: 2 })
        .toArray(),
      [[5, 7], [9]],
    ],
    asyncFunctions: [
      await sum(mapConcurrent(range(4), async (n) => n * 2, { concurrency: 2 })),
      12,
    ],
    structural: [from(keys).distinct({ equality: structural }).count(), 3],
    prototypeKeys: [Object.keys(from(["toString"]).toObject(String)), ["toString"]],
    hashMap: [new HashMap([[[1], "one"]], { equality: structural }).get([1]), "one"],
    deque: [Array.from(new Deque("ab")), ["a", "b"]],
    priorityQueue: [new PriorityQueue([3, 1, 2]).pop(), 1],
  };
}
