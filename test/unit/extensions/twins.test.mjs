import { expect } from "chai";
import * as async from "iterwise/extensions/async";
import * as sync from "iterwise/extensions/sync";
import { functionNames } from "./cases.mjs";

function traitsOf({ definition: { kind, sources, advice, ordering, keepsOpen } }) {
  return {
    kind: kind === "step" ? "lazy" : kind,
    sources: sources?.name,
    advice,
    ordering,
    keepsOpen,
  };
}

it("gives each twin the kind and the traits of its operator", () => {
  for (const name of functionNames) {
    expect(traitsOf(async[name]), `Pass the same traits to both definitions of ${name}`).to.eql(
      traitsOf(sync[name]),
    );
  }
});
