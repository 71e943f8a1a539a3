import { from } from "iterwise/extensions";

export default {
  "filter map sum": ({ orders }) =>
    from(orders)
      .filter((order) => order.paid)
      .map((order) => order.total)
      .sum(),
  "filter map toArray": ({ orders }) =>
    from(orders)
      .filter((order) => order.total > 250_000)
      .map((order) => ({ city: order.city, total: order.total }))
      .toArray(),
  "long row": ({ orders }) =>
    from(orders)
      .filter((order) => order.status !== "returned")
      .map((order) => order.total)
      .filter((total) => total > 50_000)
      .map((total) => total + 499)
      .filter((total) => total % 7 !== 0)
      .map((total) => total >> 4)
      .reduce((sum, points) => (sum + points) % 1_000_003, 0),
  flatMap: ({ orders }) =>
    from(orders)
      .flatMap((order) => order.items)
      .filter((item) => item.quantity > 1)
      .map((item) => item.price * item.quantity)
      .sum(),
  find: ({ orders, lateId }) =>
    from(orders)
      .map((order) => order.id)
      .find((id) => id >= lateId),
  "first page": ({ orders, pageSize }) =>
    from(orders)
      .filter((order) => order.paid)
      .map((order) => order.id)
      .take(pageSize)
      .toArray(),
  "takeWhile count": ({ orders, lateId }) =>
    from(orders)
      .takeWhile((order) => order.id < lateId)
      .filter((order) => order.status === "shipped")
      .count(),
  "for...of"({ orders }) {
    let largest = 0;
    for (const total of from(orders)
      .filter((order) => order.paid)
      .map((order) => order.total)) {
      if (total > largest) largest = total;
    }
    return largest;
  },
  "Set to Set": ({ numbers }) =>
    from(numbers)
      .filter((number) => number % 2 === 0)
      .map((number) => number >> 1)
      .toSet(),
  distinct: ({ orders }) =>
    from(orders)
      .distinctBy((order) => order.customerId)
      .toArray(),
  "group by a string": ({ orders }) =>
    from(orders)
      .groupBy((order) => order.city)
      .toArray(),
  "countBy a name": ({ orders }) => from(orders).countBy("status").toArray(),
  "maxBy a name": ({ orders }) =>
    from(orders)
      .filter((order) => order.paid)
      .maxBy("total"),
  join: ({ orders, customers }) =>
    from(orders)
      .innerJoin(
        customers,
        (order) => order.customerId,
        (customer) => customer.id,
        (order, customer) => order.total + customer.level,
      )
      .toArray(),
  "two-key sort": ({ orders }) =>
    from(orders)
      .orderBy((order) => order.city)
      .thenBy((order) => order.total)
      .toArray(),
  "top 10": ({ orders }) =>
    from(orders)
      .orderByDescending((order) => order.total)
      .take(10)
      .toArray(),
};
