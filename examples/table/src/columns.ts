import type { Order } from "./orders.ts";

export interface Column {
  key: keyof Order;
  title: string;
  text: (order: Order) => string;
  /** Set for words, which sort as a reader expects and not by character code. */
  compare?: (left: string, right: string) => number;
  isNumber?: boolean;
}

const { compare } = new Intl.Collator("en", { numeric: true });
const euros = new Intl.NumberFormat("en", { style: "currency", currency: "EUR" });
const dates = new Intl.DateTimeFormat("en", { dateStyle: "medium", timeZone: "UTC" });

export const formatCents = (cents: number): string => euros.format(cents / 100);

export const columns: Column[] = [
  { key: "id", title: "Order", text: ({ id }) => String(id), isNumber: true },
  { key: "customer", title: "Customer", text: ({ customer }) => customer, compare },
  { key: "city", title: "City", text: ({ city }) => city ?? "", compare },
  { key: "product", title: "Product", text: ({ product }) => product, compare },
  { key: "status", title: "Status", text: ({ status }) => status, compare },
  {
    key: "shipped",
    title: "Shipped",
    text: ({ shipped }) => (shipped ? dates.format(new Date(shipped)) : ""),
  },
  { key: "cents", title: "Total", text: ({ cents }) => formatCents(cents), isNumber: true },
];
