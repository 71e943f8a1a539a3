import { expect } from "chai";
import { inChild } from "../../support/child.mjs";

/** Installs over a `concat` with V8's fault, and tells what each kind of source then sees. */
async function overFaultyConcat() {
  const { installIntoGlobal } = await import("iterwise");
  installIntoGlobal({ features: ["concat"], force: true });
  const rightConcat = Iterator.concat;
  const closingOnError = (item) => ({
    [Symbol.iterator]() {
      const iterator = item[Symbol.iterator]();
      const { next } = iterator;
      return {
        next() {
          try {
            const { done, value } = next.call(iterator);
            return { done, value };
          } catch (error) {
            iterator.return?.();
            throw error;
          }
        },
        return: () => iterator.return?.() ?? {},
      };
    },
  });
  let faultyCalls = 0;
  Iterator.concat = (...items) => (faultyCalls++, rightConcat(...items.map(closingOnError)));
  const reports = [1, 2].map(() => installIntoGlobal({ features: ["concat"] }).repaired);

  const fail = () => {
    throw new SyntaxError();
  };
  const closed = [];
  const watched = (name, iterator) => ({
    [Symbol.iterator]: () => Object.assign(iterator, { return: () => (closed.push(name), {}) }),
  });
  function* generate(name, step) {
    try {
      yield step();
    } finally {
      closed.push(name);
    }
  }
  const errors = [
    watched("next threw", { next: fail }),
    watched("value threw", { next: () => Object.defineProperty({}, "value", { get: fail }) }),
    watched("helper threw", Iterator.from(new Set([1])).map(fail)),
    watched("own return", generate("finally", fail)),
  ].map((item) => {
    try {
      return Iterator.concat(item).next();
    } catch (error) {
      return error.name;
    }
  });
  Iterator.concat(watched("left early", { next: () => ({}) })).some(() => true);
  Iterator.concat(generate("generator left early", () => 1)).some(() => true);

  faultyCalls = 0;
  const items = [[1], new Set([2]), new Map([[3, 4]]), [5].values(), new Uint8Array([6])];
  const values = Iterator.concat(...items).toArray();
  const { name, length } = Iterator.concat;
  return { reports, errors, closed, values, faultyCalls, shape: { name, length } };
}

describe("a concat that closes a source which threw", () => {
  let outcome;
  before(() => (outcome = inChild(overFaultyConcat)));

  it("is repaired once", () => {
    expect(outcome.reports).to.eql([["Iterator.concat"], []]);
    expect(outcome.shape).to.eql({ name: "concat", length: 0 });
  });

  it("still does the work", () => {
    expect(outcome.values).to.eql([1, 2, [3, 4], 5, 6]);
    expect(outcome.faultyCalls).to.equal(1);
  });

  it("then closes only the sources that are left early", () => {
    expect(outcome.errors).to.eql(Array(4).fill("SyntaxError"));
    expect(outcome.closed).to.eql(["finally", "left early", "generator left early"]);
  });
});
