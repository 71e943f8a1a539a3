import { expect } from "chai";
import { ALL_MEMBERS, MEMBERS, onBareHost, syncOnly, withNeeds } from "./fixtures.mjs";

const resultOf = (snippet, input) => onBareHost(snippet, input).result;
const install = async (_, options) => (await import("iterwise")).installIntoGlobal(options);

describe("installIntoGlobal", () => {
  it("installs every member by default, and reports each once", () => {
    const report = resultOf(install);
    expect(report).to.have.all.keys("installed", "repaired", "kept", "blocked");
    expect(syncOnly(report.installed)).to.have.members(ALL_MEMBERS);
    expect(report.blocked).to.eql([]);
    const names = Object.values(report).flat();
    expect(new Set(names).size).to.equal(names.length);
  });

  for (const feature of Object.keys(MEMBERS)) {
    it(`installs ${feature} with only what it needs`, () => {
      const { installed } = resultOf(install, { features: [feature, feature] });
      expect(syncOnly(installed)).to.have.members(withNeeds(feature));
    });
  }

  it("installs nothing for no features", () => {
    expect(Object.values(resultOf(install, { features: [] })).flat()).to.eql([]);
  });

  for (const force of [false, true]) {
    for (const copy of ["the same", "another"]) {
      it(`changes nothing when ${copy} copy calls it again, with force: ${force}`, () => {
        const { first, second, changes, isSameCopy } = resultOf(
          async ({ changesOf, require }, { force, copy }) => {
            const esm = await import("iterwise");
            const other = copy === "another" ? require("iterwise") : esm;
            const first = esm.installIntoGlobal({ force });
            let second;
            const changes = await changesOf(() => (second = other.installIntoGlobal({ force })));
            return { first, second, changes, isSameCopy: other.Iterator === esm.Iterator };
          },
          { force, copy },
        );
        expect(isSameCopy).to.equal(copy === "the same");
        expect(changes).to.eql([]);
        expect(second.kept).to.have.members(Object.values(first).flat());
      });
    }
  }

  it("gives one helper prototype to features that come from two copies", () => {
    const count = resultOf(async ({ require }) => {
      require("iterwise/auto/helpers");
      await import("iterwise/auto");
      const helpers = [
        [].values().take(1),
        [].values().chunks(1),
        Iterator.zip([]),
        Iterator.concat(),
      ];
      return new Set(helpers.map(Object.getPrototypeOf)).size;
    });
    expect(count).to.equal(1);
  });

  describe("over methods that are already there", () => {
    async function installOverOthers({ changesOf, iteratorPrototype }, force) {
      const { installIntoGlobal, Iterator: Pure } = await import("iterwise");
      installIntoGlobal({ features: ["helpers"] });
      iteratorPrototype.toArray = function () {
        return Array.from({ [Symbol.iterator]: () => this });
      };
      iteratorPrototype.some = () => true;
      // Right, but for leaving the source open after a bad argument.
      iteratorPrototype.find = function (predicate) {
        if (typeof predicate !== "function") throw new TypeError("not a function");
        return Pure.prototype.find.call(this, predicate);
      };
      Iterator.range = (...args) => Pure.range(...args);
      let report;
      const features = ["helpers", "range"];
      const changes = await changesOf(() => (report = installIntoGlobal({ features, force })));
      const laterChanges = await changesOf(() => installIntoGlobal({ features, force }));
      let closes = 0;
      try {
        iteratorPrototype.find.call({ return: () => closes++ }, null);
      } catch {}
      const answers = [[1].values().some(() => false), [1, 2].values().find((x) => x > 1), closes];
      return { report, changes, laterChanges, answers };
    }
    const replaced = ["Iterator.prototype.some", "Iterator.prototype.find", "Iterator.range"];

    it("keeps what behaves, repairs what does not, and replaces Stage 2 members", () => {
      const { report, changes, laterChanges, answers } = resultOf(installOverOthers, false);
      expect(report.kept).to.include("Iterator.prototype.toArray");
      expect(report.repaired).to.have.members(replaced);
      expect(changes).to.have.members(replaced);
      expect(laterChanges).to.eql([]);
      expect(answers).to.eql([false, 2, 1]);
    });

    it("also replaces what behaves, with force", () => {
      const { report, changes } = resultOf(installOverOthers, true);
      expect(report.repaired).to.have.members([...replaced, "Iterator.prototype.toArray"]);
      expect(changes).to.have.members(report.repaired);
    });

    it("turns a data constructor and tag into accessors", () => {
      const { repaired, kinds } = resultOf(async ({ iteratorPrototype }) => {
        const keys = ["constructor", Symbol.toStringTag];
        for (const key of keys) iteratorPrototype[key] = "data";
        const { repaired } = (await import("iterwise")).installIntoGlobal({
          features: ["helpers"],
        });
        const kinds = keys.map(
          (key) => typeof Object.getOwnPropertyDescriptor(iteratorPrototype, key).get,
        );
        return { repaired, kinds };
      });
      expect(repaired).to.have.members([
        "Iterator.prototype.constructor",
        "Iterator.prototype[Symbol.toStringTag]",
      ]);
      expect(kinds).to.eql(["function", "function"]);
    });

    it("reports a locked member as blocked, and installs the rest", () => {
      const { blocked, installed } = resultOf(async ({ iteratorPrototype }) => {
        Object.defineProperty(iteratorPrototype, "join", { value: null });
        return (await import("iterwise")).installIntoGlobal();
      });
      expect(blocked).to.eql(MEMBERS.join);
      expect([...syncOnly(installed), ...blocked]).to.have.members(ALL_MEMBERS);
    });
  });

  for (const [options, message] of [
    [null, "options must be an object, got null"],
    [{ features: "zip" }, 'features must be an array, got "zip"'],
    [{ features: ["zip", "zap"] }, 'got "zap"'],
    [{ features: ["toString"] }, 'got "toString"'],
    [["zip"], "pass features as { features: [...] }"],
    [{ force: 1 }, "force must be a boolean, got 1"],
  ]) {
    it(`refuses ${JSON.stringify(options)} before it changes anything`, () => {
      const { error, changes } = resultOf(async ({ changesOf }, options) => {
        const { installIntoGlobal } = await import("iterwise");
        let error;
        const changes = await changesOf(() => {
          try {
            installIntoGlobal(options);
          } catch (thrown) {
            error = String(thrown);
          }
        });
        return { error, changes };
      }, options);
      expect(error)
        .to.match(/^TypeError: installIntoGlobal: /)
        .and.include(message);
      expect(changes).to.eql([]);
    });
  }
});
