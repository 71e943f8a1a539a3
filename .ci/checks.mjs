import { engineCommand, slowGroups } from "../scripts/test/groups.mjs";
import { runGroups } from "../scripts/test/run.mjs";
import { runCommands, tally } from "../scripts/test/tally.mjs";

// These engines must be there. Any other that is missing is listed as skipped.
const required = ["node", "bun", "chromium"].map((name) => [
  name,
  `${engineCommand(name)} --no-skip`,
]);

const otherChecks = {
  ...slowGroups,
  engines: { ...slowGroups.engines, ...Object.fromEntries(required) },
  "test262 minified": "npm run -s test:262 -- --build minified --optional",
  lint: "npm run -s lint",
  format: "npm run -s format -- --check",
  // The build writes this page, which is committed for those who read it in the repository.
  "reference is committed": "git diff --exit-code docs/operators.md",
  typecheck: "npm run -s typecheck",
  "typecheck plugin": "npm run -s typecheck -- --project plugin",
};

// It runs alone, since it writes the build that all the others read.
console.log("Running npm test");
const quickResults = await runCommands({ "npm test": "npm test" });
tally([...quickResults, ...(await runGroups(otherChecks, ["plugin"]))]);
