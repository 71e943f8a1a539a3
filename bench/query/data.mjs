const size = 100_000;

let seed = 1;
const random = (end) => (seed = (seed * 48_271) % 2_147_483_647) % end;

export const customers = Array.from({ length: 5_000 }, (_, id) => ({ id, level: random(5) }));

const cities = Array.from({ length: 500 }, () => `city ${random(1e9).toString(36)}`);

export const orders = Array.from({ length: size }, (_, id) => ({
  id,
  customerId: random(6_000),
  city: cities[random(cities.length)],
  total: random(1_000_000),
  paid: random(2) === 0,
}));

export const numbers = new Set(orders.map((order) => order.id * 3 + random(3)));

// Every contender gets the same callbacks.
export const isPaid = (order) => order.paid;
export const totalOf = (order) => order.total;
export const cityOf = (order) => order.city;
export const customerIdOf = (order) => order.customerId;
export const idOf = (row) => row.id;
export const isEven = (value) => value % 2 === 0;
export const half = (value) => value >> 1;
export const score = (order, customer) => order.total + customer.level;
export const add = (total, value) => total + value;
export const byCityThenTotal = (a, b) =>
  a.city < b.city ? -1 : a.city > b.city ? 1 : a.total - b.total;
export const byTotalDescending = (a, b) => b.total - a.total;
