import { expect } from "chai";
import { runChild } from "../../support/child.mjs";
import { ALL_MEMBERS, MEMBERS, onBareHost, syncOnly, withNeeds } from "./fixtures.mjs";

/** Loads an entry, and tells which members it has put in place and what a use of each feature gives. */
async function load({ require }, { entry, format }) {
  await (format === "require" ? require(entry) : import(entry));
  const uses = {
    helpers: () =>
      new Set([1, 2])
        .values()
        .map((x) => x * 2)
        .toArray(),
    concat: () => Iterator.concat([2], [4]).toArray(),
    zip: () => Iterator.zip([[2], [4]]).next().value,
    chunking: () => [2, 4].values().chunks(2).next().value,
    includes: () => [1].values().includes(1) && [2, 4],
    join: () => JSON.parse(`[${[2, 4].values().join()}]`),
    dispose: () => [].values()[Symbol.dispose]() ?? [2, 4],
    range: () => Iterator.range(2, 5, 2).toArray(),
  };
  const working = Object.keys(uses).filter((feature) => {
    try {
      return String(uses[feature]()) === "2,4";
    } catch {
      return false;
    }
  });
  return { working, present: (await import("iterwise")).installIntoGlobal().kept };
}

describe("the entries", () => {
  const features = Object.keys(MEMBERS);

  function expectToInstall(entry, members) {
    const complete = features.filter((feature) => members.includes(MEMBERS[feature][0]));
    for (const format of ["import", "require"]) {
      const { result, stderr } = onBareHost(load, { entry, format });
      expect(syncOnly(result.present), format).to.have.members(members);
      expect(result.working, format).to.eql(complete);
      expect(stderr).to.equal("");
    }
  }

  it("auto installs every feature", () => expectToInstall("iterwise/auto", ALL_MEMBERS));

  it("auto/standard leaves out the proposals", () => {
    const standard = ALL_MEMBERS.filter((name) => name !== "Iterator.range");
    expectToInstall("iterwise/auto/standard", standard);
  });

  for (const feature of features) {
    it(`auto/${feature} works alone`, () => {
      expectToInstall(`iterwise/auto/${feature}`, withNeeds(feature));
    });
  }

  it("the pure entry changes no global, when loaded or used", () => {
    const { result } = onBareHost(async ({ changesOf, require }) => ({
      pure: await changesOf(async () => {
        for (const { Iterator } of [await import("iterwise"), require("iterwise")]) {
          Iterator.from([1]).map(String).toArray();
        }
      }),
      auto: await changesOf(() => import("iterwise/auto")),
    }));
    expect(result.pure).to.eql([]);
    expect(result.auto).to.include("Iterator.prototype.map");
  });

  describe("with frozen built-ins", () => {
    it("auto warns once over all entries and copies, and reports what is blocked", () => {
      const { result, stderr } = onBareHost(async ({ iteratorPrototype, require }) => {
        Object.freeze(iteratorPrototype);
        await import("iterwise/auto");
        await import("iterwise/auto/zip");
        require("iterwise/auto");
        return (await import("iterwise")).installIntoGlobal().blocked;
      });
      expect(stderr.trim().split("\n")).to.have.length(1);
      expect(stderr).to.include("frozen").and.include('from "iterwise"');
      expect(result).to.include.members(ALL_MEMBERS.filter((name) => name.includes("prototype")));
    });

    it("auto goes on and the pure entry works, under --frozen-intrinsics", () => {
      const use = async () => {
        await import("iterwise/auto");
        const { Iterator } = await import("iterwise");
        return Iterator.zip([Iterator.range(0, 2), ["a", "b"]])
          .flatMap((row) => row)
          .join("");
      };
      expect(runChild(use, { flags: ["--frozen-intrinsics"] }).result).to.equal("0a1b");
    });

    it("an heir of a prototype frozen after the install can still be given a constructor", () => {
      const { result } = onBareHost(async ({ iteratorPrototype }) => {
        await import("iterwise/auto");
        const heir = Object.create(Object.freeze(iteratorPrototype));
        heir.constructor = "assigned";
        return heir;
      });
      expect(result).to.eql({ constructor: "assigned" });
    });
  });
});
