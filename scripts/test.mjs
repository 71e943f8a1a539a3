// node scripts/test.mjs [--all] [GROUP...]: the quick groups, all of them, or those named.
import { parseArgs } from "node:util";
import { quickGroups, slowGroups } from "./test/groups.mjs";
import { runGroups } from "./test/run.mjs";
import { tally } from "./test/tally.mjs";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { all: { type: "boolean" } },
});
const groups = { ...slowGroups, ...quickGroups };
const known = Object.keys(groups);
const names = positionals.length > 0 ? positionals : Object.keys(values.all ? groups : quickGroups);

const unknown = names.find((name) => !known.includes(name));
if (unknown) throw new Error(`There is no group "${unknown}". Choose from: ${known.join(", ")}`);

const others = known.filter((name) => !names.includes(name));
tally(
  await runGroups(Object.fromEntries(names.map((name) => [name, groups[name]]))),
  others.length > 0 ? [`the groups ${others.join(", ")}, which \`npm run test:all\` runs too`] : [],
);
