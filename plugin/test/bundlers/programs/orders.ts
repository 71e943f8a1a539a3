import { from, fromAsync } from "iterwise/extensions";
import { filter, map, pipe, toArray } from "iterwise/fp";

// Removing the types moves every line below them.
interface Order {
  city: string;
  price: number;
  isPaid: boolean;
}

const orders: Order[] = [
  { city: "Oslo", price: 3, isPaid: true },
  { city: "Lima", price: 5, isPaid: false },
  { city: "Oslo", price: 4, isPaid: true },
];

export const total = from(orders)
  .filter((order) => order.isPaid)
  .sum((order) => order.price);

export const cities = pipe(
  orders,
  filter((order) => order.price > 3),
  map((order) => order.city),
  toArray(),
);

export const countLater = (): Promise<number> => fromAsync(orders).count();

export function fail(): void {
  from(orders)
    .filter((order) => !order.isPaid)
    .forEach((order) => {
      throw new Error(`${order.city} has not paid`);
    });
}
