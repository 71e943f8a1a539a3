// What installing must do to the members that a real engine came with.
import { expect } from "chai";
import { findFaults } from "./faults.mjs";
import {
  changedSince,
  iteratorPrototype,
  LAZY,
  lookUp,
  MEMBERS,
  snapshot,
  start,
} from "./members.mjs";

const { getPrototypeOf } = Object;

/** The engine as it is before any entry has loaded. */
export const natives = snapshot();
export const nativeFaults = findFaults();

const isNative = (member) => natives.get(member) !== undefined;
const faultsOf = (member) =>
  Object.keys(nativeFaults).filter((fault) => nativeFaults[fault].includes(member));

/** A `map` that is wrong beyond its argument check takes its helper prototype with it. */
const losesHelperPrototype = faultsOf("Iterator.prototype.map").some(
  (fault) => !fault.includes("bad argument"),
);

function mustBeReplaced(member, force) {
  return force || faultsOf(member).length > 0 || (losesHelperPrototype && LAZY.includes(member));
}

/** `install` repeats the install, where the way of loading has `installIntoGlobal`. */
export function installing({ force, install }) {
  describe("installing", () => {
    for (const member of MEMBERS.filter(isNative)) {
      const isReplaced = mustBeReplaced(member, force);
      it(`${isReplaced ? "replaces" : "keeps"} the engine's ${member}`, () => {
        expect(lookUp(member) !== natives.get(member)).to.equal(isReplaced);
      });
    }

    it("leaves no member missing", () => {
      expect(MEMBERS.filter((member) => typeof lookUp(member) !== "function")).to.eql([]);
    });

    it("leaves no known fault", () => expect(findFaults()).to.eql({}));

    it("gives all lazy helpers one prototype", () => {
      const prototypes = new Set(LAZY.map((member) => getPrototypeOf(start(member, [].values()))));
      expect([...prototypes].map(getPrototypeOf)).to.have.ordered.members([iteratorPrototype]);
    });

    it("chains the engine's helpers with ours", () => {
      const odd = Iterator.concat([1, 2, 3], [4, 5, 6, 7]).filter((n) => n % 2);
      const pairs = Iterator.zip([odd, Iterator.range(0, 9)])
        .drop(1)
        .flatMap((pair) => pair);
      expect(pairs.chunks(3).take(2).toArray()).to.eql([
        [3, 1, 5],
        [2, 7, 3],
      ]);
    });

    if (install === undefined) return;
    it("changes nothing the second time", () => {
      const before = snapshot();
      const { installed, repaired, blocked } = install({ force });
      expect([...installed, ...repaired, ...blocked, ...changedSince(before)]).to.eql([]);
    });
  });
}

export function reporting(report) {
  describe("the install report", () => {
    for (const member of MEMBERS) {
      it(`tells what became of ${member}`, () => {
        const changed = isNative(member) ? "repaired" : "installed";
        const lists = Object.keys(report).filter((list) => report[list].includes(member));
        expect(lists).to.eql([lookUp(member) === natives.get(member) ? "kept" : changed]);
      });
    }
  });
}
