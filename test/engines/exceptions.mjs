/**
 * The tests that an engine is known to fail, by a pattern for their titles. Each test that matches
 * must fail in each of the modes: one that passes fails the run, and so does a pattern that is unused.
 */
export const EXCEPTIONS = [
  {
    engine: "hermes",
    modes: ["pure", "auto", "force"],
    titles: /shares the one helper prototype and has no own properties$/,
    reason: "React Native's preset turns a private field into a hidden own property",
  },
  {
    engine: "hermes",
    modes: ["pure", "auto", "force"],
    titles: /name and length > of (reduce|Iterator.concat)$/,
    reason: "Hermes 0.12 counts a rest parameter in a function's length",
  },
  {
    engine: "hermes",
    modes: ["pure", "auto", "force"],
    titles: /name and length > of the methods of helpers/,
    reason: 'Babel names a lowered method called return "_return"',
  },
];

/** Likewise the files of test262, beyond those in test/conformance/test262/expected-failures.mjs. */
export const TEST262_EXCEPTIONS = ["bun-1.2.4", "bun-latest"].flatMap((engine) =>
  ["every", "filter", "find", "some"].map((method) => ({
    engine,
    file: `test/staging/sm/Iterator/prototype/${method}/coerce-result-to-boolean.js`,
    reason: "the harness cannot make a falsy object like document.all on Bun",
  })),
);
