// A short tour of iterwise. Run it with `npm start`.
import "iterwise/auto";
import { setTimeout as sleep } from "node:timers/promises";
import { from } from "iterwise/extensions";

const customers = [
  { id: 1, city: "Lisbon" },
  { id: 2, city: "Oslo" },
  { id: 3, city: "Lisbon" },
];
const orders = [
  { customerId: 1, total: 40 },
  { customerId: 2, total: 75 },
  { customerId: 3, total: 50 },
  { customerId: 2, total: 5 },
];

function show(title, result) {
  console.log(`${title}\n  ${JSON.stringify(result)}\n`);
}

function* fibonacci() {
  for (let [current, next] = [0, 1]; ; [current, next] = [next, current + next]) yield current;
}

show(
  "Every iterator has the standard helpers:",
  new Set([1, 2, 3, 4])
    .values()
    .filter((x) => x % 2 === 0)
    .map((x) => x * 10)
    .join("+"),
);

show(
  "They are lazy, so a source may be endless:",
  fibonacci()
    .filter((x) => x % 2 === 0)
    .take(6)
    .chunks(3)
    .toArray(),
);

show(
  "Iterators can be zipped:",
  Iterator.zipKeyed({ rank: Iterator.range(1, Infinity), medal: ["gold", "silver"] }).toArray(),
);

async function* customerIds() {
  for (const { id } of customers) yield id;
}

async function lookUpCity(id) {
  await sleep(30 / id);
  return customers.find((customer) => customer.id === id).city;
}

show(
  "Async helpers run three look-ups at once, and keep the order:",
  await customerIds().map(lookUpCity).buffered(3).toArray(),
);

show(
  "The extensions join, group and sort:",
  from(orders)
    .innerJoin(customers, "customerId", "id")
    .groupBy(
      ([, customer]) => customer.city,
      ([order]) => order.total,
    )
    .map(([city, totals]) => ({ city, revenue: from(totals).sum() }))
    .orderByDescending("revenue")
    .toArray(),
);
