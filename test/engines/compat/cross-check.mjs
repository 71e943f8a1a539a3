// Compares an install report with what core-js-compat expects of that engine.
import { onPrototype } from "../inside/members.mjs";
import { compareVersions, FEATURES, rightSince } from "./data.mjs";

const asyncDispose = "AsyncIterator.prototype[Symbol.asyncDispose]";

/** The members on which the two are known to disagree. docs/engines.md explains each. */
export const DISAGREEMENTS = {
  "node-24": onPrototype("map filter flatMap"),
  "bun-1.2.4": onPrototype("map filter forEach some every find"),
  "bun-latest": [asyncDispose],
  chromium: [asyncDispose],
};

function findDisagreements(compatName, version, { kept }) {
  const members = Object.values(FEATURES).flatMap((feature) => Object.entries(feature));
  return members
    .filter(([member, module]) => {
      const since = rightSince(compatName, [module]);
      const isRight = since !== undefined && compareVersions(version, since) >= 0;
      return isRight !== kept.includes(member);
    })
    .map(([member]) => member);
}

/** A browser is whatever version the system has, so a surprise there is only a remark. */
export function crossCheck({ name, compatName, isFromSystem }, version, report) {
  const found = compatName ? findDisagreements(compatName, version, report) : [];
  const known = DISAGREEMENTS[name] ?? [];
  const outcome = (member) => (report.kept.includes(member) ? "kept" : "not kept");
  const surprises = [
    ...found
      .filter((member) => !known.includes(member))
      .map((member) => `${member} is ${outcome(member)}, against core-js-compat's data`),
    ...known
      .filter((member) => !found.includes(member))
      .map((member) => `${member} is listed as a disagreement with core-js-compat, but is none`),
  ];
  return isFromSystem ? { problems: [], remarks: surprises } : { problems: surprises, remarks: [] };
}
