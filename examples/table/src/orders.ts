// Made-up orders, which are the same at every load.
import { map, pipe, range, toArray } from "iterwise/fp";

export interface Order {
  id: number;
  customer: string;
  /** Unknown for some orders. */
  city: string | null;
  product: string;
  status: "Open" | "Shipped" | "Returned";
  /** An ISO date, or `null` while the order is open. */
  shipped: string | null;
  cents: number;
}

const firstNames = "Ada Åsa Bruno Chloé Dmitri Émile Farah Hiro Inés Kofi Noor Zoë".split(" ");
const lastNames = "Abara Berg Çelik Dubois Ito Kovač Lindqvist Müller Novak Okafor".split(" ");
const cities = ["Accra", "Århus", "Kraków", "Lima", "Osaka", "São Paulo", "Zürich", null];
const products = ["Chair", "Desk", "Lamp", "Monitor 9", "Monitor 24", "Monitor 27", "Shelf"];
const statuses = ["Open", "Open", "Shipped", "Shipped", "Shipped", "Shipped", "Returned"] as const;

export function makeOrders(count: number): Order[] {
  let seed = 1;
  const below = (limit: number): number => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed % limit;
  };
  const oneOf = <T>(choices: readonly T[]): T => choices[below(choices.length)];
  const someDay = (): string =>
    new Date(Date.UTC(2025, 0, 1 + below(365))).toISOString().slice(0, 10);

  return pipe(
    range(1, count + 1),
    map((id) => {
      const status = oneOf(statuses);
      return {
        id,
        customer: `${oneOf(firstNames)} ${oneOf(lastNames)}`,
        city: oneOf(cities),
        product: oneOf(products),
        status,
        shipped: status === "Open" ? null : someDay(),
        cents: 1500 + below(90_000),
      };
    }),
    toArray(),
  );
}
