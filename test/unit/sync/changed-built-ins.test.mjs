import { expect } from "chai";
import { inChild } from "../../support/child.mjs";

/** Runs every member before and after a change to the built-ins. */
async function aroundChange({ change, installed }) {
  const iterwise = await import("iterwise");
  if (installed) iterwise.installIntoGlobal({ force: true });
  const { Iterator } = installed ? globalThis : iterwise;
  const { defineProperty, getOwnPropertyDescriptor } = Object;
  const { deleteProperty } = Reflect;

  // The workload itself uses nothing that is changed: its iterables are Sets, made beforehand.
  const values = new Set([1, 2, 3]);
  const inputs = new Set([values, new Set([4])]);
  const source = () => Iterator.from(values);
  const longest = { mode: "longest", padding: values };
  const messageOf = (action) => {
    try {
      return action();
    } catch (error) {
      return error.message;
    }
  };
  const workload = () => [
    source()
      .map((x) => x * 2)
      .filter((x) => x > 2)
      .drop(1)
      .take(1)
      .toArray(),
    source()
      .flatMap(() => values)
      .take(4)
      .join("-"),
    source().chunks(2).toArray(),
    source().windows(2).toArray(),
    source().reduce((x, y) => x + y),
    source().forEach(() => {}),
    [source().some((x) => x > 1), source().every((x) => x > 1), source().find((x) => x > 1)],
    source().includes(2, 1),
    source().drop(0)[Symbol.dispose ?? Symbol.for("Symbol.dispose")](),
    Iterator.concat(values, values).toArray(),
    Iterator.zip(inputs).toArray(),
    Iterator.zip(inputs, longest).toArray(),
    Iterator.zipKeyed(
      { value: values, done: inputs },
      { mode: "longest", padding: { value: 0, done: 0 } },
    ).toArray(),
    Iterator.range(0, 2, { step: 1, inclusive: true }).toArray(),
    messageOf(() => source().take(-1)),
  ];

  let calls = 0;
  const intruder = () => calls++;
  const setters = (holder, keys) =>
    keys.map((key) => ({
      holder,
      key,
      descriptor: { __proto__: null, get: intruder, set: intruder, configurable: true },
    }));
  const methods = (holder, keys) =>
    keys.map((key) => ({ holder, key, descriptor: { __proto__: null, value: intruder } }));
  const fields = `value done get set caller iterator nextMethod receiver stage state kind closure
    source inner openNext callback counter limit pipeline reader sink top held executing mustClimb`;
  const edits = {
    "setters on Array.prototype": setters(Array.prototype, [0, 1, 2]),
    "setters on Object.prototype": setters(Object.prototype, [0, 1, 2, ...fields.split(/\s+/)]),
    "new Function methods": methods(Function.prototype, ["call", "apply", "bind"]),
    "new Array methods": methods(Array.prototype, [
      "push",
      "slice",
      "shift",
      "concat",
      "join",
      "map",
    ]),
    "a new Array.prototype[Symbol.iterator]": methods(Array.prototype, [Symbol.iterator]),
    "new static functions": [
      ...methods(Object, [
        "create",
        "defineProperty",
        "getOwnPropertyDescriptor",
        "getPrototypeOf",
      ]),
      ...methods(Reflect, ["apply", "ownKeys"]),
      ...methods(Math, ["trunc"]),
    ],
  }[change].map((edit) => ({ ...edit, original: getOwnPropertyDescriptor(edit.holder, edit.key) }));

  const before = workload();
  edits.forEach(({ holder, key, descriptor }) => defineProperty(holder, key, descriptor));
  const after = messageOf(workload);
  edits.forEach(({ holder, key, original }) =>
    original ? defineProperty(holder, key, original) : deleteProperty(holder, key),
  );
  return { before, after, calls };
}

describe("changes to the built-ins after load", () => {
  for (const change of [
    "setters on Array.prototype",
    "setters on Object.prototype",
    "new Function methods",
    "new Array methods",
    "a new Array.prototype[Symbol.iterator]",
    "new static functions",
  ]) {
    for (const installed of [false, true]) {
      it(`${change}: never run by the ${installed ? "installed" : "pure"} members`, () => {
        const { before, after, calls } = inChild(aroundChange, { input: { change, installed } });
        expect(after).to.eql(before);
        expect(calls).to.equal(0);
      });
    }
  }
});
