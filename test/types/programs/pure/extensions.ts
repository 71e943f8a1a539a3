import { type HashMap, type HashSet, type Lookup, structural } from "iterwise/collections";
import * as x from "iterwise/extensions";
import { from, type OneShot, type OrderedQuery, type Query } from "iterwise/extensions";
import { a, typeOf } from "../../exact.js";

interface Order {
  customerId: number;
  total: number;
  cents: bigint;
  note?: string;
  tags: string[];
}
interface Customer {
  id: number;
  city: string;
}
interface Tree {
  children?: Tree[];
}

const orders = from(a<Order[]>());
const customers = a<Set<Customer>>();
const numbers = from([1, 2]);
const mixed = from(a<(string | number | null)[]>());
const isText = (value: unknown): value is string => typeof value === "string";

export const report = orders
  .innerJoin(customers, "customerId", "id")
  .groupBy(
    ([, customer]) => customer.city,
    ([order]) => order.total,
  )
  .map(([city, totals]) => ({ city, revenue: from(totals).sum() }))
  .orderByDescending("revenue")
  .thenBy("city")
  .take(10)
  .toArray();
typeOf(report).is<{ city: string; revenue: number }[]>();

// Sources
typeOf(from("ab")).is<Query<string>>();
typeOf(from(new Map([[1, "a"]]))).is<Query<[number, string]>>();
typeOf(from(a<ArrayLike<Date>>())).is<Query<Date>>();
typeOf(from(a<Iterator<Date, string>>())).is<Query<Date>>();
typeOf(
  from(function* () {
    yield new Date();
  }),
).is<Query<Date>>();
typeOf(from(x.range(1n))).is<Query<bigint>>();
typeOf(x.of(1, "a")).is<Iterable<number | string>>();
typeOf(x.traverse(a<Tree>(), "children")).is<Iterable<Tree>>();
typeOf(x.traverse(a<Tree>(), (node) => node.children)).is<Iterable<Tree>>();
typeOf([...numbers]).is<number[]>();
export const widened: Query<unknown> = orders;
// @ts-expect-error
export const narrowed: Query<string> = mixed;
// @ts-expect-error
from(1);

// Keys
typeOf(orders.groupBy("note")).is<Query<[string | undefined, Order[]]>>();
typeOf(orders.groupBy((order, index) => [order.total, index], { equality: structural })).is<
  Query<[number[], Order[]]>
>();
typeOf(orders.toLookup("customerId", "tags")).is<Lookup<number, string[]>>();
typeOf(
  orders.aggregateBy(
    "customerId",
    () => 0,
    (sum, order) => sum + order.total,
  ),
).is<Query<[number, number]>>();
typeOf(orders.pivot("customerId", "note", (group) => group.length)).is<
  Query<[number, Map<string | undefined, number>]>
>();
typeOf(orders.unwind("tags")).is<Query<[Order, string]>>();
typeOf(
  orders.selectMany(
    (order) => order.tags,
    (order, tag) => tag.length + order.total,
  ),
).is<Query<number>>();
typeOf(orders.leftJoin(customers, "customerId", (customer) => customer.id)).is<
  Query<[Order, Customer | undefined]>
>();
typeOf(orders.groupJoin(customers, "customerId", "id", (_, found) => found)).is<
  Query<Customer[]>
>();
typeOf(orders.duplicates((order) => order.total)).is<Query<Order>>();
typeOf(orders.orderBy("total", { compare: (left, right) => left - right })).is<
  OrderedQuery<Order>
>();
typeOf(from("ab").order(new Intl.Collator())).is<OrderedQuery<string>>();
// @ts-expect-error
orders.orderBy("city");
// @ts-expect-error
orders.innerJoin(customers, "customerId", "total");
// @ts-expect-error
orders.unwind("total");
// @ts-expect-error
orders.thenBy("total");
// @ts-expect-error
orders.orderBy("total").take(1).thenBy("total");

// Narrowing
typeOf(mixed.where(isText)).is<Query<string>>();
typeOf(mixed.reject(isText)).is<Query<number | null>>();
typeOf(mixed.compact()).is<Query<string | number>>();
typeOf(mixed.ofType("number")).is<Query<number>>();
typeOf(from(a<unknown[]>()).ofType(Date)).is<Query<Date>>();
typeOf(mixed.partition(isText)).is<[string[], (number | null)[]]>();
typeOf(mixed.firstOrDefault(isText)).is<string | undefined>();
typeOf(mixed.span(isText)).is<[Query<string>, Query<string | number | null>]>();

// Tuples
typeOf(numbers.zip("ab", customers)).is<Query<[number, string, Customer]>>();
typeOf(numbers.zipLongest("ab")).is<Query<[number | undefined, string | undefined]>>();
typeOf(numbers.zipLongest("ab", { fill: null })).is<Query<[number | null, string | null]>>();
typeOf(numbers.zip("ab").mapSpread((n, text) => text.repeat(n))).is<Query<string>>();
typeOf(numbers.zip("ab").unzip()).is<[Query<number>, Query<string>]>();
typeOf(numbers.tee(3)).is<[Query<number>, Query<number>, Query<number>]>();
typeOf(numbers.combinations(2)).is<Query<[number, number]>>();
typeOf(numbers.permutations()).is<Query<number[]>>();
typeOf(numbers.concat("ab").append(null)).is<Query<number | string | null>>();
typeOf(from(a<string[][][]>()).flat()).is<Query<string[]>>();
typeOf(from(a<string[][][]>()).flat(Infinity)).is<Query<string>>();

// Consumers
typeOf(orders.sum("total")).is<number>();
typeOf(orders.sum((order) => order.cents)).is<bigint | 0>();
typeOf(from([1n]).sum()).is<bigint | 0>();
typeOf(orders.maxBy("total")).is<Order | undefined>();
typeOf(numbers.reduce<string[]>((list, n) => [...list, `${n}`], [])).is<string[]>();
typeOf(numbers.aggregate("", (text, n) => text + n)).is<string>();
typeOf(numbers.enumerate().toMap()).is<Map<number, number>>();
typeOf(orders.toMap("tags", { equality: structural })).is<HashMap<string[], Order>>();
typeOf(orders.toSet({ equality: structural })).is<HashSet<Order>>();
typeOf(from(customers).toObject("city", "id")).is<Record<string, number>>();
typeOf(numbers.into((query) => query.count())).is<number>();
typeOf(numbers.memoize().first()).is<number>();
typeOf(numbers.peekable().peekMany(2)).is<number[]>();
// @ts-expect-error
from("ab").sum();
// @ts-expect-error
orders.sum("note");
// @ts-expect-error
numbers.toMap();
// @ts-expect-error
numbers.flatMap(String);

// Functions
typeOf(x.takeWhile(customers, (customer, index) => customer.id > index)).is<OneShot<Customer>>();
typeOf(x.toArray(x.countBy(x.distinctBy(customers, "id"), (customer) => customer.city))).is<
  [string, number][]
>();
typeOf(x.first(x.thenBy(x.orderBy(customers, "city"), (customer) => customer.id))).is<Customer>();
typeOf(x.tee(customers)).is<[OneShot<Customer>, OneShot<Customer>]>();
// @ts-expect-error
x.thenBy(customers, "id");
// @ts-expect-error
x.compact([1]).map(String);

// A library's declarations have to name what these give.
export const firstOfEach = <T, K extends x.Key<T>>(values: T[], key: K) =>
  from(values).countBy(key);
export const byId = <T extends Customer>(values: T[]) =>
  from(values)
    .orderBy((value) => value.id)
    .distinctBy("id");
export const shared = [numbers.memoize(), x.memoize([1]), x.peekable([1]), x.order([1])] as const;
