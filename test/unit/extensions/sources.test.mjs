import { expect } from "chai";
import { empty, from, generate, iterate, of, range, repeat, traverse } from "iterwise/extensions";
import { expectSettled, tracked } from "./tracked.mjs";

describe("sources", () => {
  const tree = {
    id: 1,
    kids: [
      { id: 2, kids: [{ id: 4 }] },
      { id: 3, kids: null },
    ],
  };
  const examples = [
    [of(1, [2]), [1, [2]]],
    [empty(), []],
    [repeat("a", 2), ["a", "a"]],
    [repeat(0), [0, 0, 0, 0, 0]],
    [generate((index) => index * 2, 3), [0, 2, 4]],
    [iterate(1, (n) => n * 2), [1, 2, 4, 8, 16]],
    [range(3), [0, 1, 2]],
    [range(5, 0), []],
    [range(5, 0, -2), [5, 3, 1]],
    [range(0, 1, 0.25), [0, 0.25, 0.5, 0.75]],
    [range(2n), [0n, 1n]],
    [range(1n, Infinity, 2n), [1n, 3n, 5n, 7n, 9n]],
    [from(traverse(tree, "kids")).map(({ id }) => id), [1, 2, 4, 3]],
    [from(traverse(tree, "kids", { order: "breadth" })).map(({ id }) => id), [1, 2, 3, 4]],
  ];

  it("give the same values at each run", () => {
    for (const [source, expected] of examples) {
      const query = from(source).take(5);
      expect([query.toArray(), query.toArray()]).to.deep.equal([expected, expected]);
    }
  });

  it("refuse bad arguments at the call", () => {
    const refusals = [
      [() => repeat(1, -1), RangeError, "repeat: times"],
      [() => generate(1), TypeError, "generate: valueAt"],
      [() => iterate(1), TypeError, "iterate: next"],
      [() => range(), TypeError, "range: end"],
      [() => range(NaN), RangeError, "range: end"],
      [() => range(Infinity, 1), RangeError, "range: start"],
      [() => range(0, 1, 0), RangeError, "range: step"],
      [() => range(0n, 1n, 0n), RangeError, "range: step"],
      [() => range(0n, 1n, 1), TypeError, "range: step"],
      [() => traverse(tree), TypeError, "traverse: children"],
      [() => traverse(tree, "kids", { order: "up" }), TypeError, "traverse: order"],
    ];
    for (const [call, ErrorType, message] of refusals) expect(call).to.throw(ErrorType, message);
  });

  it("close the children that traverse has open, and ask for none too early", () => {
    for (const order of ["depth", "breadth"]) {
      const opened = [];
      const nodes = traverse(0, () => (opened[opened.length] = tracked([1, 2])), { order });
      from(nodes).take(4).consume();
      expect(opened).to.have.length(order === "depth" ? 3 : 2);
      expectSettled(...opened);
    }
  });
});
