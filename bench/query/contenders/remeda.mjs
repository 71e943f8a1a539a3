import {
  countBy,
  filter,
  find,
  firstBy,
  flatMap,
  groupBy,
  indexBy,
  length,
  map,
  pipe,
  reduce,
  sortBy,
  sum,
  take,
  takeFirstBy,
  takeWhile,
  uniqueBy,
} from "remeda";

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
    ),
  "takeWhile count": ({ orders, lateId }) =>
    pipe(
      orders,
      takeWhile((order) => order.id < lateId),
      filter((order) => order.status === "shipped"),
      length(),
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
    new Set(
      pipe(
        [...numbers],
        filter((number) => number % 2 === 0),
        map((number) => number >> 1),
      ),
    ),
  distinct: ({ orders }) =>
    pipe(
      orders,
      uniqueBy((order) => order.customerId),
    ),
  "group by a string": ({ orders }) =>
    pipe(
      orders,
      groupBy((order) => order.city),
    ),
  "countBy a name": ({ orders }) =>
    pipe(
      orders,
      countBy((order) => order.status),
    ),
  "maxBy a name": ({ orders }) =>
    pipe(
      orders,
      filter((order) => order.paid),
      firstBy([(order) => order.total, "desc"]),
    ),
  join: ({ orders, customers }) => {
    const byId = pipe(
      customers,
      indexBy((customer) => customer.id),
    );
    return pipe(
      orders,
      filter((order) => order.customerId in byId),
      map((order) => order.total + byId[order.customerId].level),
    );
  },
  "two-key sort": ({ orders }) =>
    pipe(
      orders,
      sortBy(
        (order) => order.city,
        (order) => order.total,
      ),
    ),
  "top 10": ({ orders }) =>
    pipe(
      orders,
      takeFirstBy(10, [(order) => order.total, "desc"]),
      sortBy([(order) => order.total, "desc"]),
    ),
};
