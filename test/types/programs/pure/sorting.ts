// The options of the orderings, and lists of levels.
import {
  from,
  fromAsync,
  orderBy,
  orderByDescending,
  type Ordered,
  type OrderedAsyncQuery,
  type OrderedQuery,
  type SortLevel,
} from "iterwise/extensions";
import { a, typeOf } from "../../exact.js";

interface Row {
  id: number;
  name: string | null;
  age?: number;
}
const rows = a<Row[]>();
const { compare } = new Intl.Collator();

typeOf(from(rows).orderBy("name", { compare, nulls: "last", descending: true })).is<
  OrderedQuery<Row>
>();
typeOf(fromAsync(rows).orderBy("id").thenByDescending("name", { compare, nulls: "first" })).is<
  OrderedAsyncQuery<Row>
>();
from(rows).orderBy("age", {
  nulls: "last",
  compare(left, right) {
    typeOf(left).is<number>();
    return left - right;
  },
});
from(rows).orderBy((row) => row.name, {
  compare: (left, right) => left.localeCompare(right),
  nulls: "first",
});
// With no `nulls`, a comparator's parameters have the key's whole type.
from(rows).orderBy("name", { compare: (left) => (typeOf(left).is<string | null>(), 0) });
from([1]).order<number>({ compare: (left, right) => left - right, descending: true });
fromAsync(rows).orderBy((row) => row.id, { compare: (left, right) => left - right });
orderBy(rows, "id", { compare: (left, right) => left - right });
from(rows).orderBy([{ key: "id", compare: (left, right) => left - right }]);
from(rows).orderBy("age", { nulls: a<"first" | "last" | undefined>(), descending: a<boolean>() });
from(a<(string | null)[]>()).order({ compare, nulls: "last" });
// @ts-expect-error Without `nulls`, the comparator would get null.
from(rows).orderBy("name", { compare });
// @ts-expect-error
from(rows).orderBy("name", { direction: "desc" });
// @ts-expect-error
from(rows).orderBy("name", { nulls: "end" });

const picked = a<{ column: keyof Row; isDescending: boolean }[]>();
const levels: SortLevel<Row>[] = picked.map(({ column, isDescending }) => ({
  key: column,
  descending: isDescending,
  compare: column === "name" ? compare : undefined,
  nulls: "last",
}));
typeOf(from(rows).orderBy(levels).thenBy("id")).is<OrderedQuery<Row>>();
typeOf(orderBy(rows, levels)).is<Ordered<Row>>();
typeOf(fromAsync(rows).orderBy([])).is<OrderedAsyncQuery<Row>>();
from(rows).orderBy([
  { key: "name", nulls: "last", compare: (left, right) => left.localeCompare(right) },
  { key: (row) => row.id % 2, descending: true },
]);
// @ts-expect-error
from(rows).orderBy([{ key: "nmae" }]);

export const sortedBy = <T extends unknown>(values: T[], key: keyof T) =>
  from(values).orderBy([{ key }]).toArray();

// An operator and its descending namesake have one type, so a program may pick between them.
const isDescending = a<boolean>();
from(rows)
  [isDescending ? "orderByDescending" : "orderBy"]("id")
  [isDescending ? "thenByDescending" : "thenBy"]((row) => row.age);
from([1])[isDescending ? "orderDescending" : "order"]();
[orderBy, orderByDescending][0](rows, "id");
