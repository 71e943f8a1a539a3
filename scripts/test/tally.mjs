// Runs commands on all the cores, and adds up the tests that they report.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { availableParallelism } from "node:os";
import { stripVTControlCharacters } from "node:util";

const lastNumber = (text, pattern) => Number([...text.matchAll(pattern)].at(-1)?.[1] ?? 0);

/** The output is held until the end, so that two commands never mix theirs. */
async function run(title, command) {
  const start = Date.now();
  const child = spawn(command, { shell: true, stdio: ["ignore", "pipe", "pipe"] });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (chunk) => (output += chunk));
  }
  const [status] = await once(child, "close");
  console.log(`\n== ${title} (${Math.round((Date.now() - start) / 1000)} s)\n${output.trimEnd()}`);
  const text = stripVTControlCharacters(output);
  // Our own runners end with "N passed, N failed", and mocha with "N passing" and "N failing".
  const passed = lastNumber(text, /^ *(\d+) pass(?:ed,|ing)/gm);
  const failed = lastNumber(text, /^(?: +|\d+ passed, )(\d+) fail(?:ed|ing)$/gm);
  const skipped = [...text.matchAll(/^SKIPPED: (.*)/gm)].map(([, what]) => `${title}: ${what}`);
  return { title, passed, failed: status === 0 ? failed : Math.max(failed, 1), skipped };
}

/**
 * Takes `{ title: command }`, and gives a result for each. A command that fails without saying how
 * many tests did counts as one. It tells what it skipped in lines that start with "SKIPPED: ".
 */
export async function runCommands(commands) {
  const waiting = Object.entries(commands);
  const results = [];
  async function work() {
    while (waiting.length > 0) results.push(await run(...waiting.shift()));
  }
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  return results;
}

/** Prints the totals and sets the exit code. `leftOut` has lines on what was not run. */
export function tally(results, leftOut = []) {
  const skipped = [...leftOut, ...results.flatMap((result) => result.skipped)];
  console.log(skipped.length > 0 ? ["\nSkipped:", ...skipped].join("\n  ") : "\nSkipped nothing.");
  const failures = results.filter(({ failed }) => failed > 0);
  if (failures.length > 0)
    console.log(`\nFailed: ${failures.map(({ title }) => title).join(", ")}`);
  const total = (key) => results.reduce((sum, result) => sum + result[key], 0);
  console.log(`\n${total("passed")} passed, ${total("failed")} failed`);
  process.exitCode = failures.length === 0 ? 0 : 1;
}
