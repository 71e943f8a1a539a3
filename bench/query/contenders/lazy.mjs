import Lazy from "lazy.js";
// Under Node the package loads this itself. It makes sequences iterable.
import "lazy.js/experimental/lazy.es6.js";

export default {
  "filter map sum": ({ orders }) =>
    Lazy(orders)
      .filter((order) => order.paid)
      .map((order) => order.total)
      .sum(),
  "filter map toArray": ({ orders }) =>
    Lazy(orders)
      .filter((order) => order.total > 250_000)
      .map((order) => ({ city: order.city, total: order.total }))
      .toArray(),
  "long row": ({ orders }) =>
    Lazy(orders)
      .filter((order) => order.status !== "returned")
      .map((order) => order.total)
      .filter((total) => total > 50_000)
      .map((total) => total + 499)
      .filter((total) => total % 7 !== 0)
      .map((total) => total >> 4)
      .reduce((sum, points) => (sum + points) % 1_000_003, 0),
  flatMap: ({ orders }) =>
    Lazy(orders)
      .map((order) => order.items)
      .flatten()
      .filter((item) => item.quantity > 1)
      .map((item) => item.price * item.quantity)
      .sum(),
  find: ({ orders, lateId }) =>
    Lazy(orders)
      .map((order) => order.id)
      .find((id) => id >= lateId),
  "first page": ({ orders, pageSize }) =>
    Lazy(orders)
      .filter((order) => order.paid)
      .map((order) => order.id)
      .take(pageSize)
      .toArray(),
  "takeWhile count": ({ orders, lateId }) =>
    Lazy(orders)
      .takeWhile((order) => order.id < lateId)
      .filter((order) => order.status === "shipped")
      .size(),
  "for...of"({ orders }) {
    let largest = 0;
    for (const total of Lazy(orders)
      .filter((order) => order.paid)
      .map((order) => order.total)) {
      if (total > largest) largest = total;
    }
    return largest;
  },
  "Set to Set": ({ numbers }) =>
    new Set(
      Lazy([...numbers])
        .filter((number) => number % 2 === 0)
        .map((number) => number >> 1)
        .toArray(),
    ),
  distinct: ({ orders }) =>
    Lazy(orders)
      .uniq((order) => order.customerId)
      .toArray(),
  "group by a string": ({ orders }) =>
    Lazy(orders)
      .groupBy((order) => order.city)
      .toObject(),
  "countBy a name": ({ orders }) => Lazy(orders).countBy("status").toObject(),
  "maxBy a name": ({ orders }) =>
    Lazy(orders)
      .filter((order) => order.paid)
      .max("total"),
  join({ orders, customers }) {
    const byId = Lazy(customers)
      .indexBy((customer) => customer.id)
      .toObject();
    return Lazy(orders)
      .filter((order) => order.customerId in byId)
      .map((order) => order.total + byId[order.customerId].level)
      .toArray();
  },
  "two-key sort": ({ orders }) =>
    Lazy(orders)
      .sort((a, b) => (a.city < b.city ? -1 : a.city > b.city ? 1 : a.total - b.total))
      .toArray(),
  "top 10": ({ orders }) =>
    Lazy(orders)
      .sort((a, b) => b.total - a.total)
      .take(10)
      .toArray(),
};
