// The programs that the playground offers, by title.

const ORDERS = `const orders = [
  { city: "Oslo", total: 30, paid: true },
  { city: "Lima", total: 50, paid: false },
  { city: "Lima", total: 20, paid: true },
  { city: "Oslo", total: 40, paid: true },
];`;

export const samples = {
  "Filter and sum": `import { from } from "iterwise/extensions";

${ORDERS}

from(orders)
  .filter((order) => order.paid)
  .map((order) => order.total)
  .sum();`,

  "Group and sort": `import { from } from "iterwise/extensions";

${ORDERS}

from(orders)
  .groupBy("city", "total")
  .map(([city, totals]) => [city, Math.max(...totals)])
  .orderByDescending(([, largest]) => largest)
  .take(2)
  .toArray();`,

  "Data-last": `import { filter, map, pipe, toArray } from "iterwise/fp";

${ORDERS}

pipe(
  orders,
  filter((order) => order.total > 25),
  map((order) => order.city),
  toArray(),
);`,

  "A stream": `import { fromAsync } from "iterwise/extensions";

const log = new Blob(["INFO up\\nWARN slow\\n"]);

await fromAsync(log.stream())
  .lines()
  .filter((line) => line.startsWith("WARN"))
  .toArray();`,

  "Left alone": `import { from } from "iterwise/extensions";

${ORDERS}

const paid = from(orders).filter((order) => order.paid);

paid.count();`,
};
