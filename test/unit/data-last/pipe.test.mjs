import { expect } from "chai";
import * as functions from "iterwise/extensions";
import * as sync from "iterwise/fp";
import * as async from "iterwise/fp/async";
import { forbidUnhandledRejections } from "../async-extensions/support/sources.mjs";
import { failureOf } from "../extensions/both-engines.mjs";
import { expectSettled, tracked } from "../extensions/tracked.mjs";

const { flow, pipe } = sync;
const isOdd = (n) => n % 2 === 1;
const failing = (run) => failureOf((async () => run())());
/** An async step closes its sources a moment after it has thrown. */
const closing = () => new Promise(setImmediate);

for (const [engine, fp] of Object.entries({ sync, async })) {
  const { chunks, concat, drop, filter, map, orderBy, take, thenBy, toArray, zip } = fp;

  describe(`${engine} data-last steps`, () => {
    forbidUnhandledRejections();

    it("can be used many times, also at once", async () => {
      const steps = [fp.distinct(), fp.enumerate(), take(2), zip("ab")];
      const [left, right] = [
        [5, 5, 6, 7],
        [5, 8],
      ].map((values) => pipe(values, ...steps));
      expect((await left.next()).value).to.eql([[0, 5], "a"]);
      expect(await toArray()(right)).to.eql([
        [[0, 5], "a"],
        [[1, 8], "b"],
      ]);
      expect(await toArray()(left)).to.eql([[[1, 6], "b"]]);
    });

    it("take only their source, so that they can be callbacks", async () => {
      expect(await Promise.all([[1, 2], [3]].map(fp.sum()))).to.eql([3, 3]);
      expect(await Promise.all([[1, 2], [3]].map(flow(fp.count())))).to.eql([2, 1]);
    });

    it("give an iterator that can be read once, if the last is lazy", async () => {
      const odd = pipe([1, 2, 3], filter(isOdd), map(String));
      expect([await toArray()(odd), await toArray()(odd)]).to.eql([["1", "3"], []]);
    });

    it("hand a plain function a real iterator, and go on from what it returns", async () => {
      const dropOne = (iterator) => {
        void iterator.next();
        return iterator;
      };
      expect(await pipe([1, 2, 3, 5], filter(isOdd), dropOne, map(String), toArray())).to.eql([
        "3",
        "5",
      ]);
      expect(await pipe([1, 2, 3], filter(isOdd), fp.into(dropOne), toArray())).to.eql([3]);
    });

    it("go on from a consumer's result", async () => {
      expect(await pipe([[1, 2, 3], [4]], fp.first(), filter(isOdd), fp.sum())).to.equal(4);
    });

    it("run by the thousand", async () => {
      const steps = Array.from({ length: 10_000 }, () => map((n) => n + 1));
      expect(await pipe([0], ...steps, toArray())).to.eql([10_000]);
    });

    describe("that sort", () => {
      const rows = Array.from({ length: 2000 }, (_, id) => ({ id, n: (id * 7919) % 1000 }));
      let comparisons;
      const compare = (left, right) => {
        comparisons++;
        return left - right;
      };
      const byN = orderBy("n", { compare });
      async function run(...steps) {
        comparisons = 0;
        return { result: await pipe(rows, ...steps), comparisons };
      }

      it("pick the first few without sorting the rest", async () => {
        const all = await run(byN, thenBy("id"), toArray());
        const picks = [
          [[byN, take(3), toArray()], all.result.slice(0, 3)],
          [[byN, thenBy("id"), drop(2), take(3), toArray()], all.result.slice(2, 5)],
          [[byN, flow(drop(2), flow(take(3))), toArray()], all.result.slice(2, 5)],
          [[orderBy([{ key: "n", compare }]), fp.first()], all.result[0]],
        ];
        for (const [steps, expected] of picks) {
          const { result, comparisons } = await run(...steps);
          expect(result).to.eql(expected);
          expect(comparisons).to.be.below(all.comparisons / 3);
        }
      });

      it("refine an ordering of the same pipe or an earlier one, and nothing else", async () => {
        const words = ["yam", "pear", "fig"];
        const byText = flow(thenBy(String), toArray());
        expect(await pipe(words, orderBy("length"), byText)).to.eql(["fig", "yam", "pear"]);
        expect(await byText(orderBy("length")(words))).to.eql(["fig", "yam", "pear"]);
        const source = tracked(words);
        const error = await failing(() => pipe(source, orderBy("length"), take(2), byText));
        expect(error.message).to.match(/^thenBy: source must be an ordering/);
        await closing();
        expectSettled(source);
      });
    });

    describe("that are refused", () => {
      const mistakes = {
        "an operator that is not called": [toArray, "pipe: call each step, as in toArray()"],
        "an uncalled one that takes sources": [concat, "pipe: call each step, as in concat()"],
        "a step that is no function": [undefined, "pipe: each step must be a function"],
        "a bad argument": [filter(42), "filter: predicate must be a function"],
        "a bad argument of a reader's step": [chunks("2"), "chunks: size must"],
        "a bad argument of a step outside the chain": [fp.span(42), "span: predicate must"],
      };
      for (const [title, [step, message]] of Object.entries(mistakes)) {
        it(`close every source of the pipe, for ${title}`, async () => {
          const sources = [tracked([1]), tracked([2]), tracked([3])];
          const [source, earlier, later] = sources;
          const error = await failing(() =>
            pipe(source, zip(earlier), step, concat(later), toArray()),
          );
          expect(error).to.be.instanceOf(TypeError);
          expect(error.message).to.include(message);
          await closing();
          expectSettled(...sources);
          expect(sources.map(({ pulls }) => pulls)).to.eql([0, 0, 0]);
        });
      }

      it("name the first step for a bad source, and close the others", async () => {
        const others = [tracked([1]), tracked([2])];
        const error = await failing(() => pipe(5, zip(others[0]), concat(others[1]), toArray()));
        expect(error.message).to.match(/^zip: source must be iterable/);
        await closing();
        expectSettled(...others);
      });

      it("have not called a source that is a function", async () => {
        let calls = 0;
        await failing(() => pipe(() => [calls++], chunks(2), filter(isOdd), take(-1), toArray()));
        expect(calls).to.equal(0);
      });

      it("are found when a flow is made, if they are no steps", async () => {
        const other = tracked([1]);
        expect(() => flow(concat(other), toArray)).to.throw(
          TypeError,
          "flow: call each step, as in toArray()",
        );
        expect(() => flow([take(1)])).to.throw(TypeError, "flow: each step must be a function");
        await closing();
        expectSettled(other);
      });

      it("leave open a source that keepOpen shields", async () => {
        const source = tracked([1]);
        await failing(() => pipe(source, fp.keepOpen(), filter(42), toArray()));
        await closing();
        expect(source.closes).to.equal(0);
      });
    });
  });
}

describe("pipe", () => {
  it("is one function in every entry", () => {
    expect([sync.pipe, async.pipe]).to.have.ordered.members([functions.pipe, functions.pipe]);
  });

  it("takes sync steps, async steps and the functions of iterwise/extensions together", async () => {
    const steps = [
      sync.filter(isOdd),
      functions.reverse,
      sync.map(String),
      async.map(async (text) => `${text}!`),
    ];
    expect(await pipe([1, 2, 3], ...steps, async.toArray())).to.eql(["3!", "1!"]);
  });

  it("says to go async when a sync step follows an async one", () => {
    expect(() => pipe([1], async.take(1), sync.toArray())).to.throw(TypeError, "an async iterable");
  });

  it("closes nothing when all its steps are plain functions", () => {
    const source = tracked([1]);
    expect(() => pipe(source, String, 5)).to.throw(TypeError);
    expect(source.closes).to.equal(0);
  });
});

describe("flow", () => {
  it("gives its source back if it has no steps", () => {
    const source = [1];
    expect(flow()(source)).to.equal(source);
  });

  it("joins any functions", () => {
    expect(flow(Number, (n) => n + 1, String)("1")).to.equal("2");
  });
});
