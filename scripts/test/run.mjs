// Runs groups of tests, after installing the tools that they need.
import { installToolsOf } from "../install-tools.mjs";
import { toolsOf } from "./groups.mjs";
import { runCommands } from "./tally.mjs";

const commandsOf = ([group, commands]) =>
  typeof commands === "string"
    ? [[group, commands]]
    : Object.entries(commands).map(([name, command]) => [`${group}, ${name}`, command]);

/** Gives a result for each install that fails, so that the other groups still run. */
function installAll(folders) {
  const failures = [];
  for (const folder of new Set(folders)) {
    try {
      installToolsOf(folder);
    } catch (error) {
      console.error(error.message);
      failures.push({ title: `installing ${folder}`, passed: 0, failed: 1, skipped: [] });
    }
  }
  return failures;
}

/** Takes groups as groups.mjs has them, and gives their results for `tally`. */
export async function runGroups(groups, otherFolders = []) {
  const names = Object.keys(groups);
  // Done first, or two commands might install the same tools at once.
  const failures = installAll([...names.flatMap((name) => toolsOf[name] ?? []), ...otherFolders]);
  console.log(`Running ${names.join(", ")}. Each reports when it ends.`);
  const commands = Object.fromEntries(Object.entries(groups).flatMap(commandsOf));
  return [...failures, ...(await runCommands(commands))];
}
