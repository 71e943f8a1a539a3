import "iterwise/extensions/auto";
import { a, typeOf } from "../../exact.js";

type Helper<T> = AsyncIteratorObject<T, undefined, unknown>;

const rows = a<AsyncGenerator<{ id: number; city: string }, void>>();

typeOf(
  rows
    .distinctBy("id")
    .map(async ({ city }) => city)
    .chunks(2),
).is<Helper<string[]>>();
typeOf(rows.mapConcurrent(async ({ id }) => id, { concurrency: 2 }).merge(["a"])).is<
  Helper<number | string>
>();
typeOf(rows.countBy(async ({ city }) => city)).is<Helper<[string, number]>>();
typeOf(rows.orderBy("city").thenByDescending("id").sum("id")).is<Promise<number>>();
typeOf([1].values().toAsync().peekable().join()).is<Promise<string>>();
// @ts-expect-error
rows.thenBy("id");
// @ts-expect-error
void rows.sum();
