// Works out what the table shows. Nothing here touches the page.
import {
  drop,
  filter,
  groupAdjacent,
  map,
  orderBy,
  pipe,
  sum,
  take,
  toArray,
  toLookup,
} from "iterwise/fp";
import type { Column } from "./columns.ts";
import type { Order } from "./orders.ts";

export const PAGE_SIZE = 15;

export interface Sort {
  column: Column;
  descending: boolean;
}

/** What the user has chosen. */
export interface Choices {
  search: string;
  /** The first decides, and each later one breaks ties. */
  sorts: Sort[];
  group: Column | undefined;
  /** Counted from 0. */
  page: number;
}

/** The rows of one group on the page, with the count and the total of the whole group. */
export interface Section {
  orders: Order[];
  count: number;
  cents: number;
}

/** Drops case and accents, so that "zurich" finds Zürich. */
const fold = (text: string): string => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** Prepares orders for searching. The result gives those that have every word of a search. */
export function searchOver(orders: Order[]): (search: string) => Order[] {
  const entries = pipe(
    orders,
    map((order) => {
      const { id, customer, city, product, status } = order;
      return { order, text: fold([id, customer, city, product, status].join(" ")) };
    }),
    toArray(),
  );
  return (search) => {
    const words = fold(search).split(/\s+/);
    return pipe(
      entries,
      filter(({ text }) => words.every((word) => text.includes(word))),
      map(({ order }) => order),
      toArray(),
    );
  };
}

/** A click sorts by a column, the next reverses that, and a third stops. `adds` keeps the other sorts. */
export function sortsAfterClick(sorts: Sort[], column: Column, adds: boolean): Sort[] {
  const kept = adds ? sorts : sorts.filter((sort) => sort.column === column);
  const clicked = kept.find((sort) => sort.column === column);
  if (!clicked) return [...kept, { column, descending: false }];
  if (clicked.descending) return kept.filter((sort) => sort !== clicked);
  return kept.map((sort) => (sort === clicked ? { column, descending: true } : sort));
}

/** The orders on the chosen page. `take` lets `orderBy` pick them without sorting all the rest. */
export function pageOf(orders: Order[], { sorts, group, page }: Choices): Order[] {
  // To keep each group's rows together, its column sorts first.
  const groupSort = group && sorts.find(({ column }) => column === group);
  const allSorts = group ? [groupSort ?? { column: group, descending: false }, ...sorts] : sorts;
  const levels = allSorts.map(({ column: { key, compare }, descending }) => ({
    key,
    compare,
    descending,
    nulls: "last" as const,
  }));
  return pipe(orders, orderBy(levels), drop(page * PAGE_SIZE), take(PAGE_SIZE), toArray());
}

/** Cuts a page into its groups. `orders` are those of all the pages. */
export function sectionsOf(page: Order[], orders: Order[], { key }: Column): Section[] {
  const groups = pipe(orders, toLookup(key));
  return pipe(
    page,
    groupAdjacent(key),
    map(([value, shown]) => {
      const group = groups.get(value);
      return { orders: shown, count: group.length, cents: totalOf(group) };
    }),
    toArray(),
  );
}

export const totalOf = (orders: readonly Order[]): number => pipe(orders, sum("cents"));
