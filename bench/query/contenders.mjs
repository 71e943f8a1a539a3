// Each library does each workload in its own idiom, and sits out those that it has no operator for.
import {
  add,
  byCityThenTotal,
  byTotalDescending,
  cityOf,
  customerIdOf,
  customers,
  half,
  idOf,
  isEven,
  isPaid,
  numbers,
  orders,
  score,
  totalOf,
} from "./data.mjs";

const groupSizes = (entries) => Array.from(entries, ([city, rows]) => [city, rows.length]);

export async function iterwise() {
  const { from } = await import("../../dist/esm/extensions/index.js");
  return {
    "filter map sum": () => from(orders).filter(isPaid).map(totalOf).sum(),
    "Set to Set": () => from(numbers).filter(isEven).map(half).toSet(),
    distinct: () => from(orders).distinctBy(customerIdOf).toArray(),
    group: () => groupSizes(from(orders).groupBy(cityOf)),
    join: () => from(orders).innerJoin(customers, customerIdOf, idOf, score).toArray(),
    "two-key sort": () => from(orders).orderBy(cityOf).thenBy(totalOf).toArray(),
    "top 10": () => from(orders).orderByDescending(totalOf).take(10).toArray(),
  };
}

export async function linq() {
  const { from } = (await import("linq")).default;
  return {
    "filter map sum": () => from(orders).where(isPaid).select(totalOf).sum(),
    "Set to Set": () => new Set(from(numbers).where(isEven).select(half).toArray()),
    distinct: () => from(orders).distinct(customerIdOf).toArray(),
    group: () =>
      from(orders)
        .groupBy(cityOf)
        .select((group) => [group.key(), group.count()])
        .toArray(),
    join: () => from(orders).join(customers, customerIdOf, idOf, score).toArray(),
    "two-key sort": () => from(orders).orderBy(cityOf).thenBy(totalOf).toArray(),
    "top 10": () => from(orders).orderByDescending(totalOf).take(10).toArray(),
  };
}

export async function ix() {
  const { count, from, sum, toArray, toSet } = await import("ix/iterable");
  const { distinct, filter, groupBy, innerJoin, map, orderBy, orderByDescending, take, thenBy } =
    await import("ix/iterable/operators");
  return {
    "filter map sum": () => sum(from(orders).pipe(filter(isPaid), map(totalOf))),
    "Set to Set": () => toSet(from(numbers).pipe(filter(isEven), map(half))),
    distinct: () => toArray(from(orders).pipe(distinct({ keySelector: customerIdOf }))),
    group: () =>
      toArray(
        from(orders).pipe(
          groupBy(cityOf),
          map((group) => [group.key, count(group)]),
        ),
      ),
    join: () => toArray(from(orders).pipe(innerJoin(customers, customerIdOf, idOf, score))),
    "two-key sort": () => toArray(from(orders).pipe(orderBy(cityOf), thenBy(totalOf))),
    "top 10": () => toArray(from(orders).pipe(orderByDescending(totalOf), take(10))),
  };
}

export async function lazyJs() {
  const Lazy = (await import("lazy.js")).default;
  return {
    "filter map sum": () => Lazy(orders).filter(isPaid).map(totalOf).sum(),
    "Set to Set": () =>
      new Set(
        Lazy([...numbers])
          .filter(isEven)
          .map(half)
          .toArray(),
      ),
    distinct: () => Lazy(orders).uniq(customerIdOf).toArray(),
    group: () => groupSizes(Lazy(orders).groupBy(cityOf).toArray()),
    "two-key sort": () => Lazy(orders).sort(byCityThenTotal).toArray(),
    "top 10": () => Lazy(orders).sort(byTotalDescending).take(10).toArray(),
  };
}

export async function iterOps() {
  const { distinct, filter, map, pipeSync, reduce } = await import("iter-ops");
  return {
    "filter map sum": () => pipeSync(orders, filter(isPaid), map(totalOf), reduce(add, 0)).first,
    "Set to Set": () => new Set(pipeSync(numbers, filter(isEven), map(half))),
    distinct: () => [...pipeSync(orders, distinct(customerIdOf))],
  };
}

export async function iterare() {
  const { iterate } = await import("iterare");
  return {
    "filter map sum": () => iterate(orders).filter(isPaid).map(totalOf).reduce(add, 0),
    "Set to Set": () => iterate(numbers).filter(isEven).map(half).toSet(),
  };
}

export async function esToolkit() {
  const { groupBy, keyBy, orderBy, sortBy, sum, take, uniqBy } = await import("es-toolkit");
  return {
    "filter map sum": () => sum(orders.filter(isPaid).map(totalOf)),
    "Set to Set": () => new Set([...numbers].filter(isEven).map(half)),
    distinct: () => uniqBy(orders, customerIdOf),
    group: () => groupSizes(Object.entries(groupBy(orders, cityOf))),
    join() {
      const byId = keyBy(customers, idOf);
      return orders
        .filter((order) => order.customerId in byId)
        .map((order) => score(order, byId[order.customerId]));
    },
    "two-key sort": () => sortBy(orders, [cityOf, totalOf]),
    "top 10": () => take(orderBy(orders, [totalOf], ["desc"]), 10),
  };
}

export const byHand = () => ({
  "filter map sum"() {
    let total = 0;
    for (const order of orders) if (order.paid) total += order.total;
    return total;
  },
  "Set to Set"() {
    const halves = new Set();
    for (const value of numbers) if (value % 2 === 0) halves.add(value >> 1);
    return halves;
  },
  distinct() {
    const seen = new Set();
    return orders.filter(({ customerId }) => !seen.has(customerId) && seen.add(customerId));
  },
  group() {
    const groups = new Map();
    for (const order of orders) {
      const group = groups.get(order.city);
      if (group) group.push(order);
      else groups.set(order.city, [order]);
    }
    return groupSizes(groups);
  },
  join() {
    const byId = new Map(customers.map((customer) => [customer.id, customer]));
    const scores = [];
    for (const order of orders) {
      const customer = byId.get(order.customerId);
      if (customer) scores.push(score(order, customer));
    }
    return scores;
  },
  "two-key sort": () => orders.toSorted(byCityThenTotal),
  "top 10": () => orders.toSorted(byTotalDescending).slice(0, 10),
});
