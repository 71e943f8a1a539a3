import { expect } from "chai";

/**
 * A bare iterator that counts what is done to it. It throws `failure` in place of ending, if given.
 * Misuse is recorded and not thrown, since closing swallows errors.
 */
export function tracked(values, failure) {
  const source = {
    pulls: 0,
    closes: 0,
    hasEnded: false,
    misuses: [],
    next() {
      if (source.hasEnded || source.closes > 0) source.misuses.push("pulled after its end");
      source.hasEnded = source.pulls++ >= values.length;
      if (source.hasEnded && failure) throw failure;
      return { done: source.hasEnded, value: values[source.pulls - 1] };
    },
    return() {
      if (source.hasEnded) source.misuses.push("closed after its end");
      source.closes++;
      return {};
    },
  };
  return source;
}

/** Each source has either ended or been closed once, and was not touched afterwards. */
export function expectSettled(...sources) {
  for (const source of sources) {
    expect(source.misuses).to.deep.equal([]);
    expect(source.closes, "closes").to.equal(source.hasEnded ? 0 : 1);
  }
}
