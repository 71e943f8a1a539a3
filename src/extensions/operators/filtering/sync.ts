// Operators that keep some of the values, by what they are.

import { DONE } from "../../../shim/done.js";
import { firstArgumentAs } from "../../contract/definition.js";
import type {
  Guard,
  Narrowed,
  OneShot,
  Predicate,
  Source,
  TypesByName,
} from "../../contract/types.js";
import { lazy } from "../../sync/operator.js";
import { followAll } from "../../sync/reader.js";
import { type PrimitiveWrapper } from "./type-test.js";
import { loopStep } from "../../sync/loop-operator.js";
import { compactLoop, ofTypeLoop, rejectLoop } from "./loops.js";

/**
 * Gives the values that fail `predicate`. It is the opposite of `filter`.
 * @example
 * from([1, 2, 3, 4]).reject((n) => n % 2 === 0).toArray(); // => [1, 3]
 */
export const reject: {
  <T, S extends T>(source: Source<T>, predicate: Guard<T, S>): OneShot<Exclude<T, S>>;
  <T>(source: Source<T>, predicate: Predicate<T>): OneShot<T>;
} = loopStep<typeof reject>("reject", rejectLoop);

/**
 * Leaves out `null` and `undefined`. Unlike lodash's `compact`, it keeps `0`, `""`, `false` and
 * `NaN`.
 * @example
 * from([0, null, 1, undefined]).compact().toArray(); // => [0, 1]
 */
export const compact: <T>(source: Source<T>) => OneShot<NonNullable<T>> = loopStep<typeof compact>(
  "compact",
  compactLoop,
);

/**
 * Gives the values of one type. `type` is a class, or a result of `typeof` such as `"string"`. The
 * classes `String`, `Number`, `BigInt`, `Boolean` and `Symbol` match their primitive values too.
 * `null` does not count as an `"object"`.
 * @example
 * from(["a", 1, null]).ofType(String).toArray(); // => ["a"]
 */
export const ofType: {
  <T, Name extends keyof TypesByName>(
    source: Source<T>,
    type: Name,
  ): OneShot<Narrowed<T, TypesByName[Name]>>;
  <T, Wrapper extends PrimitiveWrapper>(
    source: Source<T>,
    type: Wrapper,
  ): OneShot<ReturnType<Wrapper>>;
  <T, Instance>(
    source: Source<T>,
    type: abstract new (...args: never) => Instance,
  ): OneShot<Instance>;
} = loopStep<typeof ofType>("ofType", ofTypeLoop);

/**
 * Reads `selectors` beside the source, and gives each value whose selector is truthy. It ends as
 * soon as either of them does.
 * @example
 * from("abc").compress([true, false, true]).toArray(); // => ["a", "c"]
 */
export const compress: <T>(source: Source<T>, selectors: Source<unknown>) => OneShot<T> = lazy<
  typeof compress
>(
  "compress",
  (_caller, _selectors) =>
    (source, [flags]) =>
      followAll([source, flags], () => {
        for (;;) {
          const value = source.pull();
          if (source.ended) return DONE;
          const isSelected = flags.pull();
          if (flags.ended) return DONE;
          if (isSelected) return value;
        }
      }),
  { sources: firstArgumentAs("selectors") },
);
