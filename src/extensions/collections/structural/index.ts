import { equals } from "./equals.js";
import { hash } from "./hash.js";

/**
 * Equality by content for arrays, plain objects, Dates, Maps, Sets and typed arrays, at any depth
 * and with cycles. Other objects compare by identity, and primitives by SameValueZero.
 */
export const structural: {
  readonly equals: (left: unknown, right: unknown) => boolean;
  readonly hash: (value: unknown) => number;
} = /* @__PURE__ */ Object.freeze({ equals, hash });
