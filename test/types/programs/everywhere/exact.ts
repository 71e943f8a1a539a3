// The assertion itself tells apart the types that are easily confused.
import { a, typeOf } from "../../exact.js";

typeOf(a<number[]>()).is<number[]>();
// @ts-expect-error
typeOf(JSON.parse("1")).is<number>();
// @ts-expect-error
typeOf(a<never>()).is<number>();
// @ts-expect-error
typeOf(a<1>()).is<number>();
// @ts-expect-error
typeOf(a<number | undefined>()).is<number>();
// @ts-expect-error
typeOf(a<readonly [number]>()).is<[number]>();
// @ts-expect-error
typeOf(a<{ readonly x: number }>()).is<{ x: number }>();
