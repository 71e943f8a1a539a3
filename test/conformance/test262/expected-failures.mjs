/** The files that no polyfill can pass, each with its reason. One that passes fails the run. */
export const expectedFailures = {
  "test/built-ins/Iterator/proto-from-ctor-realm.js":
    "A function written in JavaScript falls back to Object.prototype, not to the other realm's Iterator.prototype.",
  "test/staging/sm/Iterator/prototype/iterator-helpers-from-other-global.js":
    "One realm's `next` would have to read the private state of another realm's helper.",
  "test/staging/sm/Iterator/from/wrap-functions-on-other-global.js":
    "One realm's `next` would have to read the private state of another realm's wrapper.",
};
