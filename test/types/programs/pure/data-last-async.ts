import * as sync from "iterwise/fp";
import {
  type AsyncOneShot,
  batch,
  filter,
  flatMap,
  flow,
  groupBy,
  interval,
  lines,
  map,
  mapConcurrent,
  orderByDescending,
  pipe,
  reduce,
  sum,
  take,
  thenBy,
  toArray,
  toMap,
} from "iterwise/fp/async";
import { a, typeOf } from "../../exact.js";

interface Visit {
  page: string;
  ms: number;
}
const parse = a<(line: string) => Promise<Visit | undefined>>();
const visits = a<AsyncGenerator<Visit>>();

export const slowest = pipe(
  a<AsyncIterable<Uint8Array>>(),
  lines(),
  mapConcurrent((line) => parse(line), { concurrency: 4 }),
  filter((visit): visit is Visit => visit !== undefined),
  groupBy("page", "ms"),
  map(async ([page, times]) => ({ page, total: await pipe(times, sum()) })),
  orderByDescending("total"),
  thenBy("page"),
  toArray(),
);
typeOf(slowest).is<Promise<{ page: string; total: number }[]>>();

typeOf(
  pipe(
    visits,
    map((visit) => visit.ms),
  ),
).is<AsyncOneShot<number>>();
typeOf(
  pipe(
    a<Visit[]>(),
    filter(async (visit) => visit.ms > 0),
  ),
).is<AsyncOneShot<Visit>>();
typeOf(
  pipe(
    a<Promise<Visit>[]>(),
    map((visit) => visit),
  ),
).is<AsyncOneShot<Visit>>();
typeOf(
  pipe(
    a<Promise<Visit[]>>(),
    map((visit) => visit),
  ),
).is<AsyncOneShot<Visit>>();
typeOf(
  pipe(
    async () => visits,
    map((visit) => visit),
  ),
).is<AsyncOneShot<Visit>>();
typeOf(
  pipe(
    interval(5),
    take(2),
    map((tick) => tick),
  ),
).is<AsyncOneShot<number>>();
typeOf(
  pipe(
    visits,
    batch({ size: 2 }),
    flatMap((some) => some),
  ),
).is<AsyncOneShot<Visit>>();
typeOf(
  pipe(
    visits,
    reduce(async (total, visit) => total + visit.ms, 0),
  ),
).is<Promise<number>>();
typeOf(pipe(visits, groupBy("page"), toMap())).is<Promise<Map<string, Visit[]>>>();
typeOf(pipe(visits, toArray(), sum("ms"))).is<Promise<number>>();
typeOf(
  pipe(
    a<Visit[]>(),
    sync.map((visit) => visit.page),
    map(parse),
  ),
).is<AsyncOneShot<Visit | undefined>>();

export const slow = flow(
  filter((visit: Visit) => visit.ms > 100),
  take(3),
  toArray(),
);
typeOf(slow(visits)).is<Promise<Visit[]>>();

pipe(
  visits,
  // @ts-expect-error
  orderByDescending("sm"),
  map((visit) => visit.page),
);
// @ts-expect-error
pipe(visits, lines());
// @ts-expect-error
pipe(visits, sync.toArray());
