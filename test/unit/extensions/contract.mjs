// What every operator promises, for any one way of calling it.
import { expect } from "chai";
import fc from "fast-check";
import { cases, input, otherInput } from "./cases.mjs";
import { sorted } from "./models.mjs";
import { expectSettled, tracked } from "./tracked.mjs";

const shapes = {
  array: (values) => values,
  // A Set would merge equal values, so it gets distinct ones.
  Set: (values) => new Set(values),
  *generator(values) {
    yield* values;
  },
  "bare iterator"(values) {
    const iterator = values.values();
    return { next: () => iterator.next() };
  },
};

function outcomeOf(run) {
  try {
    return { value: run() };
  } catch (error) {
    return { thrown: error.constructor.name };
  }
}

/**
 * `start(source)` makes a receiver out of a source, and `apply(receiver, name, args)` calls an
 * operator on it. With `isClosed`, that reads a lazy result to its end, so no iterator can be held.
 */
export function describeContract(names, { start, apply, isClosed = false }) {
  for (const name of names) describe(name, () => testOperator(name, cases[name]));

  function testOperator(name, { kind, model, after, shape = (x) => x, ...spec }) {
    const arrange = (values) => (spec.isSorted ? sorted(values) : values);
    const track = (failure) => [
      tracked(arrange(input).map(shape), failure),
      tracked(arrange(otherInput)),
    ];
    const call = (source, args) => {
      const receiver = start(source);
      return apply(after ? apply(receiver, after[0], after.slice(1)) : receiver, name, args);
    };
    const read = (result) => {
      if (kind === "consumer") return spec.read ? spec.read(result) : result;
      return kind === "readers" ? result.map((reader) => [...reader]) : [...result];
    };
    const iteratorsOf = (result) =>
      (kind === "readers" ? result : [result]).map((each) => each[Symbol.iterator]());
    const used = (source, other) => (spec.otherPulls === undefined ? [source] : [source, other]);
    const expectPulls = (source, other, pick) => {
      expect(source.pulls, "pulls").to.equal(pick([spec.pulls].flat()));
      expect(other.pulls, "pulls of other").to.equal(pick([spec.otherPulls ?? 0].flat()));
    };
    const expectModel = (makeSource, xs, ys) => {
      const [source, other] = [makeSource(arrange(xs).map(shape)), makeSource(arrange(ys))];
      const actual = outcomeOf(() => read(call(source, spec.args(other))));
      expect(actual).to.deep.equal(outcomeOf(() => model(xs, ys)));
      return used(source, other);
    };

    it("gives the same on every shape of source, also empty or with one value", () => {
      for (const [shapeName, makeSource] of Object.entries(shapes)) {
        const fit = (values) => (shapeName === "Set" ? [...new Set(values)] : values);
        for (const xs of [input, [], [4]]) {
          for (const ys of [otherInput, [], [4]]) expectModel(makeSource, fit(xs), fit(ys));
        }
      }
    });

    it("agrees with plain array code, and leaves no source open", () => {
      const digits = fc.array(fc.nat(9), { maxLength: 7 });
      const property = fc.property(digits, digits, (xs, ys) => {
        expectModel(shapes.array, xs, ys);
        expectSettled(...expectModel(tracked, xs, ys));
      });
      fc.assert(property, { seed: 5, numRuns: 40 });
    });

    it("pulls exactly what it needs", () => {
      const [source, other] = track();
      outcomeOf(() => read(call(source, spec.args(other))));
      expectPulls(source, other, (counts) => counts.at(-1));
    });

    it("passes on the source's error, and closes the other sources", () => {
      const failure = new SyntaxError("from the source");
      const [source, other] = [tracked([], failure), tracked(otherInput)];
      const run = () => read(call(source, spec.args(other)));
      if (spec.catches) expect(run()).to.deep.equal([70]);
      else expect(run).to.throw(failure);
      expectSettled(...used(source, other));
    });

    it("refuses bad arguments at the call, by name, and closes the sources", () => {
      expect(() => call(5, spec.args([]))).to.throw(TypeError);
      spec.bad([]).forEach((_, index) => {
        const [source, other] = track();
        const args = spec.bad(other)[index];
        expect(() => call(source, args), `list ${index}`).to.throw(new RegExp(`^${name}: `));
        expect(source.pulls + other.pulls).to.equal(0);
        expectSettled(source, ...(args.flat().includes(other) ? [other] : []));
      });
    });

    spec.args([]).forEach((argument, place) => {
      if (typeof argument !== "function" || spec.catches || spec.leavesOpen) return;
      it(`closes the sources once when the callback at ${place} throws`, () => {
        const failure = new SyntaxError("from the callback");
        const [source, other] = track();
        const args = [...spec.args(other)];
        args[place] = () => {
          throw failure;
        };
        expect(() => read(call(source, args))).to.throw(failure);
        expectSettled(...used(source, other));
      });
    });

    if (kind === "consumer" || isClosed) return;

    it("pulls nothing before the first next(), and then only what that needs", () => {
      const [source, other] = track();
      const [iterator] = iteratorsOf(call(source, spec.args(other)));
      expectPulls(source, other, () => 0);
      iterator.next();
      expectPulls(source, other, (counts) => counts[0]);
    });

    it("closes the sources once on an early exit, and then stays done", () => {
      for (const steps of [0, 1, 2, 4]) {
        const [source, other] = track();
        const result = call(source, spec.args(other));
        for (const iterator of iteratorsOf(result)) {
          for (let step = 0; step < steps; step++) iterator.next();
          iterator.return();
          iterator.return();
          expect(iterator.next()).to.deep.equal({ value: undefined, done: true });
        }
        result.dispose?.();
        if (spec.leavesOpen) expect(source.closes).to.equal(0);
        else expectSettled(...used(source, other));
      }
    });
  }
}
