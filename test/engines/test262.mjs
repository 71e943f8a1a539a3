// test262 after `iterwise/auto`, on an engine that test262-harness can drive as Node.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { TEST262_EXCEPTIONS } from "./exceptions.mjs";
import { here } from "./project.mjs";

/** A verdict as `judge` gives, with the number of files whose path includes `only`. */
export function runTest262(engine, hostPath, only) {
  const script = join(here, "../conformance/test262/run.mjs");
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [script, `--host-path=${hostPath}`, `--only=${only}`],
    // The flag is for making `document.all`. Unlike Node, Deno cannot set it while running.
    { encoding: "utf8", env: { ...process.env, DENO_V8_FLAGS: "--allow-natives-syntax" } },
  );
  const [, passed = 0, files = 0] = /(\d+) of (\d+) files pass/.exec(stdout) ?? [];
  const failures = new Map(
    Array.from(stdout.matchAll(/^FAIL (\S+)\n(.*)/gm), ([, file, message]) => [file, message]),
  );
  const problems = status !== 0 && failures.size === 0 ? [stdout + stderr] : [];
  const excused = [];
  for (const exception of TEST262_EXCEPTIONS) {
    if (exception.engine !== engine || !exception.file.includes(only)) continue;
    if (failures.delete(exception.file)) excused.push(exception);
    else problems.push(`${exception.file}: does not fail, but is listed as an exception`);
  }
  for (const [file, message] of failures) problems.push(`${file}:${message}`);
  return { passed: Number(passed), files: Number(files), excused, problems };
}
