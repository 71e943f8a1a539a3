import { runInNewContext, runInThisContext } from "node:vm";
import { expect } from "chai";
import fc from "fast-check";
import { HashSet, structural } from "iterwise/collections";

const { equals, hash } = structural;
const times = (length, make) => Array.from({ length }, (_, index) => make(index));
const nest = (depth, wrap, core) => times(depth, () => 0).reduce((inner) => wrap(inner), core);

function expectSame(left, right) {
  expect([equals(left, right), equals(right, left)]).to.eql([true, true]);
  expect(hash(left)).to.equal(hash(right));
}

function expectDifferent(left, right) {
  expect([equals(left, right), equals(right, left)]).to.eql([false, false]);
}

function ring(labels) {
  const nodes = labels.map((label) => ({ label }));
  nodes.forEach((node, index) => (node.next = nodes[(index + 1) % nodes.length]));
  return nodes[0];
}

describe("structural", () => {
  it("tells contents and kinds apart, in this realm and another", () => {
    const source = `[0, "0", 0n, NaN, null, undefined, false, [], [0], [undefined], {}, { 0: 0 },
      { a: undefined }, { b: undefined }, { [Symbol.for("a")]: 1 }, { [Symbol.for("a")]: 2 },
      new Date(0), new Date(NaN), new Set(), new Map(), new Set([[0, 1]]), new Map([[0, 1]]),
      new Map([[1, 0]]), new Set([[0], [0], [1]]), new Set([[0], [1], [1]]),
      new Uint8Array(1), new Int8Array(1), new Float64Array([NaN])]`;
    const foreign = runInNewContext(source);
    runInThisContext(source).forEach((left, i) => {
      foreign.forEach((right, j) => (i === j ? expectSame : expectDifferent)(left, right));
    });
    expectSame([-0, { a: 1, b: 2 }], [0, Object.assign(Object.create(null), { b: 2, a: 1 })]);
  });

  it("compares other objects by identity", () => {
    class Impostor {
      [Symbol.toStringTag] = "Map";
    }
    const hollowSet = () => Object.create(Set.prototype);
    const view = () => new DataView(new ArrayBuffer(1));
    for (const make of [() => /a/, () => () => {}, () => new Impostor(), view, hollowSet]) {
      const value = make();
      expectSame([value], [value]);
      expectDifferent([value], [make()]);
    }
  });

  it("compares a subclass by what it iterates, whatever it adds or overrides", () => {
    class Indexed extends Set {
      get(index) {
        return [...this][index];
      }
    }
    class Lenient extends Set {
      has() {
        return true;
      }
    }
    class Tagged extends Set {
      get [Symbol.toStringTag]() {
        return "Tagged";
      }
    }
    for (const Subclass of [Indexed, Lenient, Tagged]) {
      expectSame(new Subclass([5, 6]), new Set([6, 5]));
      expectSame(new Subclass([5, 6]), new Subclass([6, 5]));
      expectDifferent(new Subclass([5, 6]), new Set([5, 7]));
    }
    class Doubling extends Map {
      get(key) {
        return super.get(key) * 2;
      }
    }
    expectSame(new Doubling([["a", 1]]), new Map([["a", 1]]));
    expectDifferent(new Doubling([["a", 1]]), new Map([["a", 2]]));
    expectSame(Object.assign(new Set([1]), { get: () => 2 }), new Set([1]));
    expectSame(new (class extends Date {})(5), new Date(5));
    expectSame(Buffer.of(1), Uint8Array.of(1));
  });

  it("agrees with a plain refinement on random graphs, however they are unrolled", () => {
    const node = fc.record({ isSet: fc.boolean(), links: fc.array(fc.nat(5), { maxLength: 2 }) });
    const check = (specs) => {
      const links = specs.map((spec) => [...new Set(spec.links)]);
      // Two interlinked copies: node i + 6 unrolls node i.
      const values = times(12, (i) => (specs[i % 6].isSet ? new Set() : []));
      values.forEach((value, i) => {
        const members = links[i % 6].map((link) => values[link + 6 * ((i + link) % 3 ? 0 : 1)]);
        if (Array.isArray(value)) value.push(...members);
        else for (const member of i < 6 ? members : members.reverse()) value.add(member);
      });
      const refine = (classes) => {
        const names = specs.map(({ isSet }, i) => {
          const members = links[i].map((link) => classes[link]);
          return JSON.stringify([isSet, isSet ? members.sort((a, b) => a - b) : members]);
        });
        return names.map((name) => names.indexOf(name));
      };
      const classes = nest(
        7,
        refine,
        times(6, () => 0),
      );
      for (let i = 0; i < 6; i++) {
        for (let j = 0; j < 6; j++) {
          (classes[i] === classes[j] ? expectSame : expectDifferent)(values[i], values[j + 6]);
        }
      }
    };
    const graph = fc.array(node, { minLength: 6, maxLength: 6 });
    fc.assert(fc.property(graph, check), { seed: 1, numRuns: 200 });
  });

  it("hashes alike whether or not parts are shared", () => {
    const part = () => times(200, (index) => ({ index }));
    const shared = part();
    expectSame(
      times(20, () => shared),
      times(20, part),
    );
    expectSame(ring([1, 2]), { label: 1, next: ring([2, 1, 2, 1]) });
  });

  it("visits shared parts once, and matches large Sets without pairwise trials", () => {
    const doubled = (core) => nest(200, (inner) => [inner, inner], core);
    expectSame(doubled(1), doubled(1));
    expectDifferent(doubled(1), doubled(2));
    let reads = 0;
    const rows = () =>
      times(2000, (id) => ({
        get id() {
          reads++;
          return id;
        },
      }));
    expect(equals(new Set(rows()), new Set(rows().reverse()))).to.equal(true);
    expect(reads).to.be.below(10_000);
  });

  const padding = "x".repeat(200);
  const families = {
    tuples: (i) => [i % 50, Math.floor(i / 50)],
    records: (i) => ({ x: i % 50, y: Math.floor(i / 50) }),
    bits: (i) => times(11, (bit) => (i >> bit) & 1),
    sets: (i) => new Set([i % 50, 50 + Math.floor(i / 50)]),
    floats: (i) => [1 + i * Number.EPSILON],
    "large integers": (i) => [i * 2 ** 32],
    bigints: (i) => [BigInt(i) << 200n],
    strings: (i) => [padding + i + padding],
    "late differences": (i) => [...times(300, () => 0), i],
    "deep differences": (i) => nest(30, (inner) => [inner], i),
    cycles: (i) => ring([...times(10, () => -1), i]),
  };
  for (const [name, make] of Object.entries(families)) {
    it(`spreads ${name}`, () => {
      let collisions = 0;
      const equality = { hash, equals: (left, right) => (collisions++, equals(left, right)) };
      expect(new HashSet(times(2000, make), { equality }).size).to.equal(2000);
      expect(collisions).to.be.below(3);
    });
  }
});
