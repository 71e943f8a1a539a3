// Real engines have their faults in groups, where one found would hide another missed. Here each is
// planted alone, on methods that are otherwise right.
import { fileURLToPath } from "node:url";
import { createContext, runInContext } from "node:vm";
import { expect } from "chai";
import { buildSync } from "esbuild";

/** `plant` runs in the realm, and makes a faulty method out of a right one. */
const PLANTS = [
  {
    fault: "ends silently when next is not callable",
    name: "filter",
    plant: (right) =>
      function (predicate) {
        return right.call(this.next === null ? [].values() : this, predicate);
      },
  },
  {
    fault: "leaves the source open after a bad argument",
    name: "some",
    plant: (right) =>
      function (predicate) {
        return right.call(typeof predicate === "function" ? this : {}, predicate);
      },
  },
  {
    fault: "lets an error from return hide a bad argument",
    name: "find",
    plant: (right) =>
      function (predicate) {
        if (typeof predicate === "function") return right.call(this, predicate);
        this.return();
        throw new TypeError();
      },
  },
  {
    fault: "takes the seed undefined for no seed",
    name: "reduce",
    plant: (right) =>
      function (reducer, seed) {
        return seed === undefined ? right.call(this, reducer) : right.call(this, reducer, seed);
      },
  },
  {
    fault: "accepts a limit of 2 ** 53",
    name: "take",
    plant: (right) =>
      function (limit) {
        return right.call(this, limit >= 2 ** 53 ? Infinity : limit);
      },
  },
  {
    fault: "throws when the source's return is null",
    name: "flatMap",
    plant: (right) =>
      function (mapper) {
        return right.call(this.return === null ? { ...this, return: 0 } : this, mapper);
      },
  },
  {
    fault: "throws when the source has no return",
    name: "flatMap",
    plant: (right) =>
      function (mapper) {
        return right.call(this.return === undefined ? { ...this, return: 0 } : this, mapper);
      },
  },
  {
    fault: "passes an argument to return",
    name: "flatMap",
    plant: (right) =>
      function (mapper) {
        const close = this.return && (() => this.return(undefined));
        return right.call({ next: () => this.next(), return: close }, mapper);
      },
  },
  {
    fault: "allows next() from inside return()",
    name: "filter",
    plant: (right) =>
      function (predicate) {
        const close = () => {
          Object.defineProperty(helper, "next", { value: () => ({ done: true }) });
          return this.return?.() ?? {};
        };
        const source = { next: () => this.next(), return: close };
        const helper = right.call(typeof predicate === "function" ? source : this, predicate);
        return helper;
      },
  },
  {
    fault: "reads the values that it skips",
    name: "drop",
    plant: (right) =>
      function (limit) {
        return right.call(
          { next: () => ({ ...this.next() }), return: () => this.return?.() ?? {} },
          limit,
        );
      },
  },
  {
    fault: "throws when the wrapped return is null",
    name: "Iterator.from",
    plant: (right) => (source) => right(source.return === null ? { ...source, return: 0 } : source),
  },
  {
    fault: "refuses a primitive from the wrapped next",
    name: "Iterator.from",
    plant: (right) => (source) => right({ ...source, next: () => Object.create(source.next()) }),
  },
  {
    fault: "closes a source whose next threw",
    name: "Iterator.concat",
    plant:
      (right) =>
      (...iterables) =>
        right(
          ...iterables.map((iterable) => {
            const source = iterable[Symbol.iterator]();
            const close = () => source.return?.() ?? {};
            const next = () => {
              try {
                return source.next();
              } catch (error) {
                close();
                throw error;
              }
            };
            return { [Symbol.iterator]: () => ({ next, return: close }) };
          }),
        ),
  },
];

const copy = buildSync({
  stdin: {
    contents:
      'export { installIntoGlobal } from "iterwise"; export * from "./test/engines/inside/faults.mjs";',
    resolveDir: fileURLToPath(new URL("../..", import.meta.url)),
  },
  bundle: true,
  globalName: "copy",
  tsconfigRaw: "{}",
  write: false,
}).outputFiles[0].text;

/** Runs code in a realm whose methods are right, and are not known to be ours. */
function realmWithNatives() {
  const context = createContext();
  const run = (code) => structuredClone(runInContext(code, context));
  run(
    `${copy}; copy.installIntoGlobal({ force: true }); delete globalThis[Symbol.for("iterwise")];`,
  );
  run(copy);
  return run;
}

describe("the probes", () => {
  const install = 'copy.installIntoGlobal({ features: ["helpers", "concat"] }).repaired';

  it("repair nothing where nothing is wrong", () => expect(realmWithNatives()(install)).to.eql([]));

  for (const { fault, name, plant } of PLANTS) {
    const member = name.includes(".") ? name : `Iterator.prototype.${name}`;
    it(`find that ${name} ${fault}`, () => {
      const run = realmWithNatives();
      run(`void (${member} = (${String(plant)})(${member}))`);
      expect(run("copy.findFaults()")).to.eql({ [fault]: [member] });
      expect(run(install)).to.eql([member]);
      expect(run("copy.findFaults()")).to.eql({});
    });
  }

  it("leave the work to a method whose only fault is its argument check", () => {
    const run = realmWithNatives();
    run(`var limits = [], right = Iterator.prototype.take;
      Iterator.prototype.take = function (limit) {
        limits.push(limit);
        return right.call(this, Math.min(limit, 9));
      };
      ${install}; limits = [];`);
    expect(run("[0, 2, Infinity].map((n) => [1, 2, 3].values().take(n).toArray().length)")).to.eql([
      0, 2, 3,
    ]);
    expect(() => run("[].values().take(2 ** 53)")).to.throw("limit must be below");
    expect(run("limits")).to.eql([0, 2, Infinity]);
  });
});
