import { type HashMap, type HashSet, type Lookup, structural } from "iterwise/collections";
import * as fp from "iterwise/fp";
import {
  compact,
  distinct,
  drop,
  filter,
  first,
  flatMap,
  flow,
  groupBy,
  innerJoin,
  map,
  type OneShot,
  orderBy,
  orderByDescending,
  pipe,
  reduce,
  reject,
  sum,
  take,
  tap,
  thenBy,
  toArray,
  toMap,
} from "iterwise/fp";
import { a, typeOf } from "../../exact.js";

interface Order {
  id: number;
  city: string;
  total: number;
  paid: boolean;
  tags: string[];
  note?: string;
}
interface Customer {
  id: number;
  name: string;
}
type Shape = { kind: "circle"; radius: number } | { kind: "square"; side: number };
type Circle = Extract<Shape, { kind: "circle" }>;

const orders = a<Order[]>();
const isPaid = (order: { paid: boolean }): boolean => order.paid;
const isCircle = (shape: Shape): shape is Circle => shape.kind === "circle";
const isText = (value: unknown): value is string => typeof value === "string";
const isDefined = <T extends unknown>(value: T | undefined): value is T => value !== undefined;

// Programs of eight steps.
export const report = pipe(
  orders,
  filter((order) => order.paid),
  groupBy("city"),
  map(([city, rows]) => ({ city, revenue: pipe(rows, sum("total")) })),
  orderByDescending("revenue"),
  thenBy("city"),
  drop(1),
  take(3),
  toArray(),
);
typeOf(report).is<{ city: string; revenue: number }[]>();

export const byName = pipe(
  new Set(orders),
  filter(isPaid),
  innerJoin(a<Customer[]>(), "id", (customer) => customer.id),
  flatMap(([order, { name }]) => order.tags.map((tag) => ({ tag, name, note: order.note }))),
  fp.distinctBy("tag"),
  orderBy("name", { compare: (left, right) => left.localeCompare(right) }),
  fp.enumerate(),
  fp.mapSpread((place, row) => ({ ...row, place })),
  toMap("name", "place"),
);
typeOf(byName).is<Map<string, number>>();

export const radii = pipe(
  a<Generator<Shape | undefined, void>>(),
  filter(isDefined),
  tap(a<(...values: any[]) => void>()),
  filter(isCircle),
  map((circle) => circle.radius),
  fp.pairwise(),
  map(([left, right]) => right - left),
  fp.scan((total, step) => total + step),
  fp.minMax(),
);
typeOf(radii).is<[min: number, max: number] | undefined>();

// Every kind of source.
const same = <T extends unknown>(value: T): T => value;
typeOf(
  pipe(
    "text",
    map((letter) => letter),
  ),
).is<OneShot<string>>();
typeOf(pipe(a<Map<string, Order>>(), map(same))).is<OneShot<[string, Order]>>();
typeOf(pipe(a<readonly Order[] | Set<Order>>(), first())).is<Order>();
typeOf(pipe(a<ArrayLike<Order>>(), filter(isPaid))).is<OneShot<Order>>();
typeOf(
  pipe(
    a<Uint8Array>(),
    filter((byte) => byte > 0),
  ),
).is<OneShot<number>>();
typeOf(
  pipe(
    () => orders,
    map((order) => order.id),
  ),
).is<OneShot<number>>();
typeOf(
  pipe(
    fp.range(0, 3),
    map((n, index) => n + index),
    sum(),
  ),
).is<number>();
typeOf(
  pipe(
    fp.from(orders).take(2),
    map((order) => order),
  ),
).is<OneShot<Order>>();
typeOf(pipe(["a", "b"] as const, filter(Boolean), toArray())).is<("a" | "b")[]>();
// @ts-expect-error
pipe(5, toArray());

// Guards, and callbacks for a wider type.
typeOf(pipe(a<(string | number)[]>(), filter(isText))).is<OneShot<string>>();
typeOf(pipe(a<(string | number)[]>(), reject(isText))).is<OneShot<number>>();
typeOf(
  pipe(
    a<Shape[]>(),
    filter((shape): shape is Circle => "radius" in shape),
  ),
).is<OneShot<Circle>>();
typeOf(pipe(a<(Order | null)[]>(), compact(), fp.find(isPaid))).is<Order | undefined>();
typeOf(pipe(a<unknown[]>(), fp.ofType("string"))).is<OneShot<string>>();
typeOf(pipe(orders, distinct({ equality: structural }))).is<OneShot<Order>>();
typeOf(
  pipe(
    orders,
    toMap(isPaid, (order) => order.city),
  ),
).is<Map<boolean, string>>();
typeOf(pipe(orders, fp.partition(isPaid))).is<[Order[], Order[]]>();

// Overloads.
typeOf(pipe([1n], sum())).is<bigint | 0>();
typeOf(
  pipe(
    orders,
    sum((order) => BigInt(order.id)),
  ),
).is<bigint | 0>();
typeOf(pipe(a<Map<string, Order>>(), toMap())).is<Map<string, Order>>();
typeOf(pipe(orders, fp.countBy("city"), fp.toObject())).is<Record<string, number>>();
typeOf(pipe(a<string[][]>(), toMap())).is<Map<string, string>>();
typeOf(pipe(orders, toMap("tags", { equality: structural }))).is<HashMap<string[], Order>>();
typeOf(pipe(orders, fp.countBy("tags"), toMap({ equality: structural }))).is<
  HashMap<string[], number>
>();
typeOf(pipe(orders, fp.toSet())).is<Set<Order>>();
typeOf(pipe(orders, fp.toSet({ equality: structural }))).is<HashSet<Order>>();
typeOf(pipe(orders, fp.toLookup("city", "total"))).is<Lookup<string, number>>();
typeOf(
  pipe(
    orders,
    reduce((total, order) => total + order.total, 0),
  ),
).is<number>();
typeOf(
  pipe(
    orders,
    reduce((left, right) => (left.id < right.id ? left : right)),
  ),
).is<Order>();
typeOf(pipe(orders, fp.zip("ab", [true]))).is<OneShot<[Order, string, boolean]>>();
typeOf(pipe(orders, fp.firstOrDefault(isPaid, null))).is<Order | null>();
typeOf(pipe(orders, fp.tee())).is<[OneShot<Order>, OneShot<Order>]>();
typeOf(
  pipe(
    orders,
    fp.into((rows) => rows.length),
  ),
).is<number>();
typeOf(
  pipe(
    orders,
    toArray(),
    (rows) => rows[0],
    ({ tags }) => tags,
    take(1),
  ),
).is<OneShot<string>>();

// A mistake is an error at its own step, and at no other.
pipe(
  orders,
  filter((order) => order.paid),
  // @ts-expect-error
  orderBy("ctiy"),
  map((order) => order.total),
  sum(),
);
pipe(
  orders,
  // @ts-expect-error
  groupBy("city", "totl"),
  map(([city]) => city),
);
// @ts-expect-error
pipe(orders, sum("city"));
// @ts-expect-error
pipe(orders, sum());
// @ts-expect-error
pipe(orders, filter(isCircle));
// @ts-expect-error
pipe(orders, thenBy("city"));
// @ts-expect-error
pipe(orders, orderBy("city"), take(1), thenBy("id"));
// @ts-expect-error
pipe(orders, fp.includes("Oslo"));

// Steps that stand alone keep the type of the source that they get.
export const paid = filter(isPaid);
export const unique = distinct();
export const topThree = take(3);
export const byCity = orderBy("city");
export const byTotal = orderBy((order: { total: number }) => order.total);
export const revenue = sum("total");
typeOf(pipe(orders, paid, unique, topThree, byCity, byTotal, toArray())).is<Order[]>();
typeOf(paid(orders)).is<OneShot<Order>>();
typeOf(revenue(orders)).is<number>();
typeOf(groupBy("city", "total")(orders)).is<OneShot<[string, number[]]>>();
typeOf(reduce((left: number, right: number) => left + right)(a<(1 | 2)[]>())).is<number>();
// @ts-expect-error
pipe(a<Customer[]>(), paid);
// @ts-expect-error
pipe(a<Customer[]>(), byCity);

// `flow` learns its source from its first step, from an annotation, or from the pipe that it is in.
export const page = (index: number) => flow(drop(index * 20), take(20), toArray());
typeOf(pipe(orders, orderBy("id"), page(1))).is<Order[]>();
export const paidByCity = flow(
  filter((order: Order) => order.paid),
  groupBy("city"),
  map(([city, rows]) => ({ city, total: pipe(rows, sum("total")) })),
  toArray(),
);
typeOf(paidByCity(orders)).is<{ city: string; total: number }[]>();
export const cities: (rows: Order[]) => string[] = flow(
  take(10),
  map((order) => order.city),
  distinct(),
  toArray(),
);
typeOf(
  pipe(
    orders,
    flow(
      filter((order) => order.paid),
      map((order) => order.id),
    ),
  ),
).is<OneShot<number>>();
typeOf(flow(orderBy("city"), take(3))(orders)).is<OneShot<Order>>();
typeOf(
  [orders].map(
    flow(
      map((order) => order.id),
      toArray(),
    ),
  ),
).is<number[][]>();
// @ts-expect-error
export const wrong: (rows: Order[]) => string[] = flow(take(1), toArray());

// Generic code.
export function largest<Row extends { total: number }>(rows: Iterable<Row>, key: keyof Row): Row[] {
  return pipe(
    rows,
    filter((row) => row.total > 0),
    orderByDescending("total"),
    thenBy(key),
    take(3),
    toArray(),
  );
}

// A stored guard narrows whatever source it later gets.
declare function isPresent<T>(value: T): value is NonNullable<T>;
const present = filter(isPresent);
typeOf(pipe(a<(string | null)[]>(), present, toArray())).is<string[]>();
const settled = filter((order: { paid: boolean }): order is { paid: true } => order.paid);
typeOf(
  pipe(
    a<{ id: number; paid: boolean }[]>(),
    settled,
    map((order) => order.id),
    toArray(),
  ),
).is<number[]>();
