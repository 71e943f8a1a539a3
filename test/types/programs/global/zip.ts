// With the newest lib these are the compiler's own signatures, so ours are held to the same results.
import "iterwise/auto";
import { a, typeOf } from "../../exact.js";

const numbers = [1, 2];
const texts = new Set(["a"]);
const longest = "longest";

typeOf(Iterator.zip([[1], ["a"]]).toArray()).is<[number, string][]>();
typeOf(Iterator.zip([numbers, texts] as const, { mode: "strict" }).toArray()).is<
  [number, string][]
>();
typeOf(
  Iterator.zip([a<Generator<Date, string>>(), a<{ next(): IteratorResult<number> }>()]).toArray(),
).is<[Date, number][]>();
typeOf(Iterator.zip([]).toArray()).is<never[]>();
typeOf(Iterator.zip(a<number[][]>()).toArray()).is<number[][]>();
typeOf(Iterator.zip(a<Set<number[]>>()).toArray()).is<number[][]>();

// In "longest" mode, `undefined` appears wherever padding may be missing.
typeOf(Iterator.zip([numbers, texts], { mode: longest }).toArray()).is<
  [number | undefined, string | undefined][]
>();
typeOf(Iterator.zip([numbers, texts], { mode: longest, padding: [0, null] }).toArray()).is<
  [number, string | null][]
>();
typeOf(Iterator.zip([numbers, texts], { mode: longest, padding: [0] }).toArray()).is<
  [number, string | undefined][]
>();
typeOf(Iterator.zip([numbers], { mode: longest, padding: a<null[]>() }).toArray()).is<
  [number | null | undefined][]
>();
typeOf(Iterator.zip(a<number[][]>(), { mode: longest, padding: [0] }).toArray()).is<
  (number | undefined)[][]
>();
typeOf(Iterator.zip(a<Set<number[]>>(), { mode: longest, padding: texts }).toArray()).is<
  (number | string | undefined)[][]
>();
typeOf(Iterator.zip([numbers], { mode: a<"longest" | "strict">() }).toArray()).is<
  [number | undefined][]
>();

// @ts-expect-error: a string is a TypeError at run time
Iterator.zip([numbers, "ab"]);
// @ts-expect-error
Iterator.zip([numbers], { mode: "widest" });
// @ts-expect-error
Iterator.zip([numbers], { mode: longest, padding: 0 });

// Spreading flattens the intersection that the compiler's own `zipKeyed` yields.
const [record] = Iterator.zipKeyed({ id: numbers, name: texts } as const);
typeOf({ ...record }).is<{ id: number; name: string }>();
const [unpadded] = Iterator.zipKeyed({ id: numbers }, { mode: longest });
typeOf({ ...unpadded }).is<{ id: number | undefined }>();
const [padded] = Iterator.zipKeyed(
  { id: numbers, name: texts },
  { mode: longest, padding: { id: null } },
);
typeOf({ ...padded }).is<{ id: number | null; name: string | undefined }>();
const [maybePadded] = Iterator.zipKeyed(
  { id: numbers },
  { mode: longest, padding: a<Record<string, null>>() },
);
typeOf(maybePadded.id).is<number | null | undefined>();

interface Columns {
  id: number[];
  name?: string[];
  date: Date[] | undefined;
}
const [row] = Iterator.zipKeyed(a<Columns>());
typeOf(row.id).is<number>();
typeOf(row.name).is<string | undefined>();
typeOf(row.date).is<Date | undefined>();

export const pairs = <A, B>(left: A[], right: Iterable<B> & object): [A, B][] =>
  Iterator.zip([left, right]).toArray();
