// Runs commands one after another, and adds up the tests that they report.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { stripVTControlCharacters } from "node:util";

const lastNumber = (text, pattern) => Number([...text.matchAll(pattern)].at(-1)?.[1] ?? 0);

async function run(command) {
  const child = spawn(command, { shell: true, stdio: ["ignore", "pipe", "inherit"] });
  let output = "";
  child.stdout.on("data", (chunk) => {
    output += chunk;
    process.stdout.write(chunk);
  });
  const [status] = await once(child, "close");
  const text = stripVTControlCharacters(output);
  // Our own runners end with "N passed, N failed", and mocha with "N passing" and "N failing".
  const passed = lastNumber(text, /^ *(\d+) pass(?:ed,|ing)/gm);
  const failed = lastNumber(text, /^(?: +|\d+ passed, )(\d+) fail(?:ed|ing)$/gm);
  return { passed, failed: status === 0 ? failed : Math.max(failed, 1) };
}

/** Takes { title: command }. A command that fails without saying how many tests did counts as one. */
export async function tally(commands) {
  const total = { passed: 0, failed: 0 };
  const failedTitles = [];
  for (const [title, command] of Object.entries(commands)) {
    console.log(`\n== ${title}`);
    const { passed, failed } = await run(command);
    total.passed += passed;
    total.failed += failed;
    if (failed > 0) failedTitles.push(title);
  }
  if (failedTitles.length > 0) console.log(`\nFailed: ${failedTitles.join(", ")}`);
  console.log(`\n${total.passed} passed, ${total.failed} failed`);
  process.exitCode = total.failed === 0 ? 0 : 1;
}
