import {
  count,
  countBy,
  distinctBy,
  filter,
  find,
  flatMap,
  groupBy,
  innerJoin,
  map,
  maxBy,
  orderBy,
  orderByDescending,
  pipe,
  reduce,
  sum,
  take,
  takeWhile,
  thenBy,
  toArray,
  toSet,
} from "iterwise/fp";

export default {
  "filter map sum": ({ orders }) =>
    pipe(
      orders,
      filter((order) => order.paid),
      map((order) => order.total),
      sum(),
    ),
  "filter map toArray": ({ orders }) =>
    pipe(
      orders,
      filter((order) => order.total > 250_000),
      map((order) => ({ city: order.city, total: order.total })),
      toArray(),
    ),
  "long row": ({ orders }) =>
    pipe(
      orders,
      filter((order) => order.status !== "returned"),
      map((order) => order.total),
      filter((total) => total > 50_000),
      map((total) => total + 499),
      filter((total) => total % 7 !== 0),
      map((total) => total >> 4),
      reduce((sum, points) => (sum + points) % 1_000_003, 0),
    ),
  flatMap: ({ orders }) =>
    pipe(
      orders,
      flatMap((order) => order.items),
      filter((item) => item.quantity > 1),
      map((item) => item.price * item.quantity),
      sum(),
    ),
  find: ({ orders, lateId }) =>
    pipe(
      orders,
      map((order) => order.id),
      find((id) => id >= lateId),
    ),
  "first page": ({ orders, pageSize }) =>
    pipe(
      orders,
      filter((order) => order.paid),
      map((order) => order.id),
      take(pageSize),
      toArray(),
    ),
  "takeWhile count": ({ orders, lateId }) =>
    pipe(
      orders,
      takeWhile((order) => order.id < lateId),
      filter((order) => order.status === "shipped"),
      count(),
    ),
  "for...of"({ orders }) {
    let largest = 0;
    for (const total of pipe(
      orders,
      filter((order) => order.paid),
      map((order) => order.total),
    )) {
      if (total > largest) largest = total;
    }
    return largest;
  },
  "Set to Set": ({ numbers }) =>
    pipe(
      numbers,
      filter((number) => number % 2 === 0),
      map((number) => number >> 1),
      toSet(),
    ),
  distinct: ({ orders }) =>
    pipe(
      orders,
      distinctBy((order) => order.customerId),
      toArray(),
    ),
  "group by a string": ({ orders }) =>
    pipe(
      orders,
      groupBy((order) => order.city),
      toArray(),
    ),
  "countBy a name": ({ orders }) => pipe(orders, countBy("status"), toArray()),
  "maxBy a name": ({ orders }) =>
    pipe(
      orders,
      filter((order) => order.paid),
      maxBy("total"),
    ),
  join: ({ orders, customers }) =>
    pipe(
      orders,
      innerJoin(
        customers,
        (order) => order.customerId,
        (customer) => customer.id,
        (order, customer) => order.total + customer.level,
      ),
      toArray(),
    ),
  "two-key sort": ({ orders }) =>
    pipe(
      orders,
      orderBy((order) => order.city),
      thenBy((order) => order.total),
      toArray(),
    ),
  "top 10": ({ orders }) =>
    pipe(
      orders,
      orderByDescending((order) => order.total),
      take(10),
      toArray(),
    ),
};
